// @wide @chromium
import fc from "fast-check";
import { expect, test } from "../support/test";

const path = fc.constantFrom("/a", "/b", "/c", "/d", "/broken");
const how = fc.record({ urgent: fc.boolean(), wait: fc.constantFrom(0, 0, 0, 20, 150) });
const command = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(fc.constant("push"), path, how) },
  { weight: 1, arbitrary: fc.tuple(fc.constant("replace"), path, how) },
  { weight: 5, arbitrary: fc.tuple(fc.constant("go"), fc.constantFrom(-1, -1, -1, 1, 1, -2)) },
  {
    weight: 1,
    arbitrary: fc.tuple(fc.constant("fail"), fc.constantFrom("start", "end", "middleware", "")),
  },
  { weight: 1, arbitrary: fc.constant(["remount"]) },
);
/** Each command, with how many milliseconds pass before the next. */
const runs = fc.array(fc.tuple(command, fc.constantFrom(0, 5, 20, 40, 100)), {
  minLength: 3,
  maxLength: 12,
});

/** The model is a list of paths and a place in it. It drops the moves that would leave the list. */
function model(run) {
  const stack = ["/a"];
  let index = 0;
  const possible = run.filter(([[name, argument]]) => {
    if (name === "push") stack.splice(++index, Infinity, argument);
    if (name === "replace") stack[index] = argument;
    if (name !== "go") return true;
    return !!stack[index + argument] && ((index += argument), true);
  });
  return { possible, page: stack[index] };
}

async function play(commands, page) {
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  await probe.until(() => window.app);
  for (const [[name, ...args], gap] of commands) {
    if (name === "go") {
      history.go(...args);
      await new Promise((resolve) => addEventListener("popstate", resolve, { once: true }));
    } else if (name === "remount") {
      app.mount(false);
      await sleep(gap);
      app.mount(true);
    } else app[name](...args);
    if (gap) await sleep(gap);
  }
  const shown = () =>
    [...document.querySelectorAll("article")].filter((each) => each.checkVisibility());
  // Idle and on the right page, and still so some frames later.
  for (let steady = 0; steady < 5;) {
    const right = () =>
      shown()
        .map(({ dataset }) => dataset.path)
        .join() === page && !probe.leftovers().length;
    steady = right() ? steady + 1 : 0;
    await probe.until(right);
    await probe.frames(1);
  }
  return { calls, root: document.getElementById("root").children.length };
}

for (const flavour of ["react-19", "react-18-strict"]) {
  test(`random runs end idle on the right page, with callbacks in pairs (${flavour})`, async ({
    tab,
    open,
  }) => {
    test.setTimeout(240_000);
    let played = 0;
    await fc.assert(
      fc.asyncProperty(runs, async (run) => {
        const { possible, page } = model(run);
        await tab.driver.goto("about:blank");
        await open(`${flavour}/router`);
        const { calls, root } = await tab.run(play, possible, page);
        const errors = await tab.errors();
        expect(errors.filter((error) => !/on purpose|The above error/.test(error))).toEqual([]);
        expect(root).toBe(1);
        const starts = calls.filter(({ call }) => call === "start");
        expect(calls).toEqual(starts.flatMap((start) => [start, { ...start, call: "end" }]));
        played += starts.length;
      }),
      {
        seed: Number(process.env.SEED ?? 1),
        numRuns: Number(process.env.RUNS ?? 20),
        endOnFailure: true,
      },
    );
    expect(played).toBeGreaterThan(20);
  });
}
