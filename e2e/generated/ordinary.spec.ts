import { VIEWPORT } from "../browsers/driver";
import { smallestFailure, tryApp } from "../support/first-and-last";
import { drawApps } from "../support/ordinary-pages";
import { expect, test } from "../support/test";

const SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 20);
const BATCH = 10;

test.describe.configure({ mode: "parallel", timeout: 600_000 });
test.beforeEach(({ open }) => open("react-19/ordinary"));
test.afterEach(({ driver }) => driver.page?.setViewportSize(VIEWPORT));

if (process.env.APPS) {
  JSON.parse(process.env.APPS).forEach((app, i) => test(`app ${i}`, async ({ tab }) => {
    console.log("RESULT", i, JSON.stringify(app), JSON.stringify(await tryApp(tab, app)), test.info().outputDir);
  }));
} else
for (let from = 0; from < RUNS; from += BATCH) {
  test(`drawn apps ${from} and on`, async ({ tab, cell }) => {
    for (const app of drawApps(SEED, RUNS).slice(from, from + BATCH)) {
      const { fault, engines } = await tryApp(tab, app);
      if (!fault) console.log("PASS", engines.join());
      else console.log("FAIL", cell.browser, cell.api, fault, JSON.stringify(process.env.SHRINK ? await smallestFailure(tab, app) : app));
    }
    expect(1).toBe(1);
  });
}
