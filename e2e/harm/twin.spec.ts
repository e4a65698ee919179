// @wide @sampled @chromium
import fc from "fast-check";
import { expect, test } from "../support/test";
import { twinCase } from "./twin/draw";
import { play } from "./twin/play";

// One drawn app and one script of real input, with the library and without. The two must agree.

const isQuick = process.env.SUITE === "main";
const SEED = Number(process.env.SEED ?? (isQuick ? 1 : 2));
const RUNS = Number(process.env.RUNS ?? (isQuick ? 3 : 15));

/**
 * What the library may keep for good: its marks and listeners, each file of icons, and with
 * `swipeBack()` three pages with their pictures.
 */
function mostKept({ swipes }, requests: string[]) {
  const icons = requests.filter((each) => each.includes("icons")).length;
  return { nodes: 120 + 10 * icons + (swipes ? 2500 : 0), listeners: 50 + (swipes ? 500 : 0) };
}

async function compare(rig, drawn) {
  const swiped = [];
  const guest = await play(rig, drawn, !process.env.CONTROL, swiped);
  const alone = await play(rig, drawn, false, swiped);
  expect(guest.seen).toEqual(alone.seen);
  expect(guest.requests.sort()).toEqual(alone.requests.sort());

  for (const [kind, most] of Object.entries(mostKept(drawn.app, guest.requests))) {
    expect(guest.live[kind] - alone.live[kind], kind).toBeLessThanOrEqual(most);
  }
}

// To shrink a failure takes many more tries.
test.describe.configure({ mode: "parallel", timeout: 600_000 });

for (let number = 0; number < RUNS; number++) {
  test(`twin ${number} behaves as it does without the library`, async ({ tab, pages, cell }) => {
    const devtools = await tab.driver.page.context().newCDPSession(tab.driver.page);
    const property = fc.asyncProperty(twinCase, (drawn) =>
      compare({ tab, pages, devtools }, drawn),
    );
    await fc.assert(property, {
      // Each engine has apps of its own.
      seed: SEED * 100_000 + number * 2 + Number(cell.api),
      numRuns: 1,
      unbiased: true,
      endOnFailure: !!process.env.NO_SHRINK,
      interruptAfterTimeLimit: 120_000,
      includeErrorInReport: true,
    });
    await devtools.detach();
  });
}
