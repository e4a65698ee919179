import { VIEWPORT } from "../browsers/driver";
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

const apps = drawApps(SEED, RUNS);
for (let from = 0; from < RUNS; from += BATCH) {
  test(
    `no frame is wrong in the apps drawn from number ${from} on`,
    { tag: turnOf(from / BATCH) },
    async ({ tab }) => {
      for (const app of apps.slice(from, from + BATCH)) {
        const { fault } = await tryApp(tab, app);
        const failure = fault && { fault, app, smallest: await smallestFailure(tab, app) };
        expect(failure, `With SEED=${SEED}`).toBeUndefined();
      }
    },
  );
}
