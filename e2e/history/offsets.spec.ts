// @wide
import fc from "fast-check";
import { addressOf, pageNamed } from "../support/routers";
import { expect, FIXTURE, test, turnOf } from "../support/test";

// The same seeded walk through an app, with the library and without it. After each step the offset
// is compared with the one that a visitor would want: the top after a link, and otherwise the
// offset that the entry was left at. With the library it must never be further off.

const SEED = Number(process.env.SEED ?? 1);
const WALKS = Number(process.env.RUNS ?? 1);
const MOVES = 10;

/** Moves that stay inside the history, each to another page, with a scroll before most. */
function drawWalk(seed, { pages, reloads }) {
  const kinds = ["push", "push", "push", "replace", "back", "back", "back", "forward", "forward"];
  const draws = fc.sample(
    fc.noBias(
      fc.record({
        kind: fc.constantFrom(...kinds, ...(reloads ? ["reload"] : [])),
        page: fc.constantFrom(...pages),
        scroll: fc.constantFrom(undefined, 300, 900, 1700, 2200),
      }),
    ),
    { seed, numRuns: MOVES * 20 },
  );
  const stack = ["a"];
  let index = 0;
  const walk = [];
  for (const { kind, page, scroll } of draws) {
    if (kind === "push" || kind === "replace") {
      if (page === stack[index]) continue;
      if (kind === "push") stack.splice(++index, Infinity, page);
      else stack[index] = page;
    } else if (kind !== "reload") {
      const target = index + (kind === "back" ? -1 : 1);
      if (!stack[target] || stack[target] === stack[index]) continue;
      index = target;
    }
    walk.push({ kind, scroll, index, page: stack[index] });
  }
  return walk.slice(0, MOVES);
}

/** Runs in the page. Resolves with the offset once a page shows, and nothing has moved for a while. */
async function offsetAtRest(selector) {
  const read = () =>
    (document.querySelector("[data-scroller]") ?? document.documentElement).scrollTop;
  const isIdle = () =>
    window.router && document.querySelector(selector) && !document.getAnimations().length;
  let last;
  for (let steady = 0, frames = 0; steady < 8; frames++) {
    if (frames > 300) throw new Error(`${selector} never came to rest`);
    await new Promise(requestAnimationFrame);
    steady = isIdle() && read() === last ? steady + 1 : 0;
    last = read();
  }
  return last;
}

/** Takes a walk, and returns how far off the offset was after each move. */
async function take(tab, walk, url, pathTo) {
  // After a reload, a browser may load a new document for Back, under a script that is waiting.
  const rest = async (page) => {
    let offset;
    await expect(async () => {
      offset = await tab.run(offsetAtRest, pageNamed(page));
    }).toPass({ timeout: 20_000 });
    return offset;
  };
  await tab.driver.goto("about:blank");
  await tab.driver.goto(url);
  let here = { page: "a", index: 0 };
  let offset = await rest("a");
  const leftAt = [];
  const errors = [];
  for (const move of walk) {
    if (move.scroll) {
      await tab.run((top) => {
        (document.querySelector("[data-scroller]") ?? window).scrollTo(0, top);
      }, move.scroll);
      offset = await rest(here.page);
    }
    leftAt[here.index] = offset;
    const isLink = move.kind === "push" || move.kind === "replace";
    if (isLink) await tab.run((kind, path) => router[kind](path), move.kind, pathTo(move.page));
    else if (move.kind === "reload") await tab.driver.reload();
    else {
      const delta = move.index - here.index;
      await tab.run((delta) => (router.go ? router.go(delta) : history.go(delta)), delta);
    }
    offset = await rest(move.page);
    errors.push(Math.abs(offset - (isLink ? 0 : leftAt[move.index])));
    here = move;
  }
  return errors;
}

/** `takeWith` takes a walk with the library or without it. */
async function compare(name, options, takeWith) {
  const ownSeed = [...name].reduce((seed, letter) => (seed * 31 + letter.charCodeAt(0)) | 0, SEED);
  for (let run = 0; run < WALKS; run++) {
    const walk = drawWalk(ownSeed + run, options);
    const without = await takeWith(walk, false);
    const withIt = await takeWith(walk, true);
    const rows = walk.map((move, at) => ({ ...move, with: withIt[at], without: without[at] }));
    const table = rows.map((row) => JSON.stringify(row)).join("\n");
    expect(
      rows.filter((row) => row.with > row.without + 1),
      table,
    ).toEqual([]);
    // Until a reload, which is the browser's to restore, it is not off at all.
    const firstReload = walk.findIndex(({ kind }) => kind === "reload");
    // A link to the virtual list is left out: it scrolls itself, and so has the last word.
    const exact = rows
      .slice(0, firstReload < 0 ? undefined : firstReload)
      .filter(({ kind, page }) => page !== "virtual" || kind === "back" || kind === "forward");
    expect(
      exact.filter((row) => row.with > 1),
      table,
    ).toEqual([]);
  }
}

const pagesOf = (kind, shell) =>
  ["a", "b", "c", "short"].concat(shell === "window" && kind !== "no-framework" ? ["virtual"] : []);

test.describe("@once", () => {
  test.describe.configure({ mode: "parallel", timeout: 60_000 * (WALKS + 1) });

  const KINDS =
    "data restoring declarative hash-data hash-declarative hash-links memory-data memory-declarative " +
    "string-state array-state intercept no-framework";
  KINDS.split(" ").forEach((named, index) => {
    // Each kind gets both shells over two seeds.
    const shell = (index + SEED) % 2 ? "window" : "pane";
    test(
      `${named}, where the ${shell} scrolls`,
      { tag: turnOf(Math.floor(index / 2)) },
      async ({ tab, pages }) => {
        await tab.driver.goto(`${pages}/page.css`);
        const canIntercept = await tab.run(() => !!window.navigation);
        const kind = named === "intercept" && !canIntercept ? "string-state" : named;
        const options = { pages: pagesOf(kind, shell), reloads: !kind.startsWith("memory") };
        await compare(named, options, async (walk, isOn) => {
          await tab.driver.goto(`${pages}/page.css`);
          await tab.run((isOn) => {
            sessionStorage.clear();
            if (!isOn) sessionStorage.withoutSsgoi = "yes";
          }, isOn);
          return take(tab, walk, `${pages}/${addressOf(kind, shell)}`, (page) => `/${page}`);
        });
      },
    );
  });

  for (const [kind, shell] of [
    ["with", "window"],
    ["with", "pane"],
    ["suspense", "window"],
  ]) {
    test(`Next, ${kind}, where the ${shell} scrolls`, ({ tab }) =>
      compare(kind + shell, { pages: pagesOf(kind, shell), reloads: true }, (walk, isOn) => {
        const base = `/sized/${isOn ? kind : "without"}-${shell}`;
        return take(tab, walk, `${FIXTURE}${base}/a`, (page) => `${base}/${page}`);
      }));
  }
});
