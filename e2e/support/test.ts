import { test as base, expect } from "@playwright/test";
import { launch } from "../browsers/launch";
import { Tab } from "./tab";

export const FIXTURE = "http://localhost:4610";
export const DEMO = "http://localhost:4611";

/** Runs in each cell of the matrix. A test fails if its page logged an error that it did not take. */
export const test = base.extend({
  cell: [
    { browser: "chromium", api: true },
    { option: true, scope: "worker" },
  ],
  driver: [
    async ({ cell }, provide) => {
      const driver = await launch(cell.browser, cell.api);
      await provide(driver);
      await driver.close();
    },
    { scope: "worker" },
  ],
  /** The engine that should play a push in this cell. */
  engine: ({ cell }, provide) => provide(cell.api ? "native" : "polyfill"),
  pages: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern.
    async ({}, provide) => {
      const { servePages } = await import("./pages");
      const pages = await servePages();
      await provide(pages.origin);
      pages.close();
    },
    { scope: "worker" },
  ],
  /** Opens `<flavour>/<page>` of e2e/pages. */
  open: ({ tab, pages }, provide) =>
    provide(async (path) => {
      await tab.driver.goto(`${pages}/${path}`);
      await tab.attach({ ready: false });
    }),
  tab: async ({ driver }, provide) => {
    const tab = new Tab(driver, FIXTURE);
    await provide(tab);
    const errors = await tab.run(() => window.probe?.errors ?? []);
    await driver.goto("about:blank");
    expect(errors).toEqual([]);
  },
});

/** Expects each number in `wanted` to be matched within `tolerance`. */
export function expectNear(actual, wanted, tolerance = 1.5) {
  const near = Object.entries(wanted).map(([name, value]) => [
    name,
    Math.abs(actual?.[name] - value) <= tolerance ? value : actual?.[name],
  ]);
  expect(Object.fromEntries(near)).toEqual(wanted);
}

/**
 * The tag for one of a long row of like cases. Chromium runs them all, and Firefox and WebKit take
 * turns, unless EVERY_CELL is set.
 */
export const turnOf = (index: number) => (index % 2 ? "@not-firefox" : "@not-webkit");

/** With FRAMES set, saves pictures beside the test's other results. */
export async function keepFrames(frames) {
  for (const [name, pixels] of Object.entries(process.env.FRAMES ? frames : {})) {
    await pixels.image().toFile(test.info().outputPath(`${name}.png`));
  }
}

export { expect };
