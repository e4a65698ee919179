// @wide @sampled
import { VIEWPORT } from "../browsers/driver";
import { CHROMIUM_ONLY } from "../support/kit";
import { smallestFailure, tryApp } from "../support/try-app";
import { drawApps } from "../support/ordinary-pages";
import { expect, test, turnOf } from "../support/test";

const isQuick = process.env.SUITE === "main";
const SEED = Number(process.env.SEED ?? (isQuick ? 1 : 2));
const RUNS = Number(process.env.RUNS ?? (isQuick ? 10 : 20));
const BATCH = 10;

// To shrink a failure takes up to fifty more tries.
test.describe.configure({ mode: "parallel", timeout: 600_000 });
test.beforeEach(({ open }) => open("react-19/ordinary"));
test.afterEach(({ driver }) => driver.page?.setViewportSize(VIEWPORT));

/** The apps of the fixed seeds that still have a wrong frame, by seed and browser. */
const KNOWN_WRONG = {
  // A header with no `z-index` moves with a positioned page that is scrolled over it.
  "2 chromium": [18],
  // So it does here. And the picture of data that comes late may miss its fixed backgrounds.
  "2 webkit": [10, 18],
  // A footer is a pixel off. The page's own glass stays where a script had first put it.
  "2 firefox": [2, 9],
};

const apps = drawApps(SEED, RUNS);
for (let from = 0; from < RUNS; from += BATCH) {
  test(
    `no frame is wrong in the apps drawn from number ${from} on`,
    { tag: turnOf(from / BATCH) },
    async ({ tab, cell }) => {
      const known = KNOWN_WRONG[`${SEED} ${cell.browser}`] ?? [];
      for (const [index, app] of [...apps.entries()].slice(from, from + BATCH)) {
        if (known.includes(index)) continue;
        const { fault } = await tryApp(tab, app);
        const failure = fault && { fault, app, smallest: await smallestFailure(tab, app) };
        expect(failure, `With SEED=${SEED}`).toBeUndefined();
      }
    },
  );
}

/** Up to one fresh app in twenty still has a wrong frame. Then five of twelve come once in 5,000 runs. */
const FRESH = { apps: 12, mayFail: 4 };

test(
  "apps that were never drawn before fail no more often than is known",
  { tag: CHROMIUM_ONLY.split(" ") },
  async ({ tab }) => {
    test.skip(isQuick || !!process.env.SEED, "The wide suite draws these");
    const seed = Date.now() % 1e9;
    const faults = [];
    for (const app of drawApps(seed, FRESH.apps)) faults.push((await tryApp(tab, app)).fault);
    const found = faults.filter(Boolean);
    expect(found.length, `With SEED=${seed} RUNS=${FRESH.apps}: ${found}`).toBeLessThanOrEqual(
      FRESH.mayFail,
    );
  },
);
