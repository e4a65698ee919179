// @wide @crosswise
import fc from "fast-check";
import { reload, shownIn, test } from "../support/market";
import { isSwiping } from "../support/swipes";
import { expect } from "../support/test";

const TABS = ["feed", "search", "me"];
const move = fc.oneof(
  { weight: 5, arbitrary: fc.tuple(fc.constant("press"), fc.constantFrom(...TABS)) },
  { weight: 6, arbitrary: fc.constant(["push"]) },
  { weight: 3, arbitrary: fc.constant(["back()"]) },
  { weight: 2, arbitrary: fc.constant(["swipe"]) },
  { weight: 4, arbitrary: fc.tuple(fc.constant("go"), fc.constantFrom(-1, -1, 1)) },
  { weight: 1, arbitrary: fc.constant(["reload"]) },
);

/** History is a list of stacks, each of which begins with its tab's root. */
class Model {
  entries = [["/feed"]];
  index = 0;
  left = new Map();
  pushes = 0;

  get stack() {
    return this.entries[this.index];
  }

  push(stack) {
    this.entries.splice(++this.index, Infinity, stack);
  }

  back() {
    const below = this.stack.slice(0, -1);
    if (!below.length) return;
    if (String(this.entries[this.index - 1]) === String(below)) this.index--;
    else this.entries[this.index] = below;
  }

  press(root) {
    if (this.stack[0] !== root) this.push(this.left.get(root) ?? [root]);
    else if (this.stack.length > 1) this.push([root]);
  }
}

async function make([name, argument], model, { tab, finger }) {
  if (name === "press") {
    model.press(`/${argument}`);
    await tab.click(`#${argument}`);
  } else if (name === "push") {
    model.push([...model.stack, `/item/${++model.pushes}`]);
    await tab.push(model.stack.at(-1));
  } else if (name === "back()") {
    model.back();
    await tab.run(() => back());
  } else if (name === "go" && model.entries[model.index + argument]) {
    model.index += argument;
    await tab.run((steps) => history.go(steps), argument);
  } else if (name === "reload") {
    await reload(tab);
  } else if (name === "swipe") {
    // Only a page of which a picture is kept can be swiped to.
    await tab.run(() => void (app.swipesTabs = false));
    await finger.drag([10, 400], [450, 400]);
    const hasStarted = await isSwiping(tab);
    if (model.stack.length === 1) expect(hasStarted, "a swipe at a root").toBe(false);
    if (hasStarted) model.back();
    // Or the mouse would click the link that it has crossed.
    else await finger.move(450, 600);
    await finger.up();
    return hasStarted;
  }
}

/** Waits for a page, and skips whatever plays. */
const settleOn = (tab, page) =>
  tab.run(async (page) => {
    await probe.frames(2);
    await probe.until(() => document.querySelector("article").dataset.page === page);
    await probe.frames(2);
    await probe.until(() => {
      for (const track of probe.tracks) if (track.playState === "running") track.finish();
      return !probe.leftovers().length;
    });
  }, page);

for (const [words, browser] of Object.entries({
  own: "",
  "own-older": ", with no Navigation API",
})) {
  test(`seeded walks agree with a model of the stacks${browser}`, async ({
    tab,
    openMarket,
    hand,
    cell,
  }) => {
    test.setTimeout(240_000);
    const seed = Number(process.env.SEED ?? 1) + Number(cell.api) + words.length;
    const numRuns = Number(process.env.RUNS ?? 2);
    let swipes = 0;
    for (const moves of fc.sample(fc.array(move, { minLength: 25, maxLength: 25 }), {
      seed,
      numRuns,
    })) {
      await openMarket(words);
      const model = new Model();
      const finger = await hand(false);
      const made = [];
      // The first moves make sure of a swipe that crosses another tab's entry.
      for (const each of [["push"], ["press", "me"], ["press", "feed"], ["swipe"], ...moves]) {
        made.push(each.join(" "));
        model.left.set(model.stack[0], model.stack);
        if (await make(each, model, { tab, finger })) swipes++;
        if (each[0] === "reload") await hand(false);
        await settleOn(tab, model.stack.at(-1)).catch(() => {});
        expect(await shownIn(tab), made.join(", ")).toBe(model.stack.at(-1));
      }
      expect(await tab.errors()).toEqual([]);
    }
    expect(swipes).toBeGreaterThanOrEqual(numRuns);
  });
}
