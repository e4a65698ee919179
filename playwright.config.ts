import { readdirSync } from "node:fs";
import { defineConfig } from "@playwright/test";
import { DEMO, FIXTURE } from "./e2e/support/test";

const serve = (folder: string, url: string) => ({
  command: `npx next start ${folder} --port ${new URL(url).port}`,
  url,
  reuseExistingServer: !!process.env.REUSE_SERVERS,
});

/** The folders of e2e that a browser runs. Those that need Chromium's DevTools protocol are in `chromium`. */
function foldersOf(browser: string, api: boolean) {
  const everywhere = ["specs", "navigation", "fidelity", "walks", "generated", "harm"];
  // The specs of the API's polyfill take Chromium's own API for what is right.
  if (!api || browser === "chromium") everywhere.push("api");
  return browser === "chromium" ? [...everywhere, "chromium", "endurance", "twin"] : everywhere;
}

/** `npm test` and `npm run test:wide` share the specs out. Without SUITE, all of them run. */
const isWide = (browser: string, folder: string) =>
  folder !== "specs" && (browser !== "chromium" || !["chromium", "navigation"].includes(folder));

function matching(browser: string, folders: string[]) {
  const { SUITE } = process.env;
  const files = folders
    .filter((folder) => !SUITE || isWide(browser, folder) === (SUITE === "wide"))
    .map((folder) => `e2e/${folder}/*.spec.ts`);
  // Both suites draw apps, each from a seed of its own.
  const drawsToo = SUITE === "main" && browser === "chromium" && folders.includes("generated");
  return drawsToo ? [...files, "e2e/generated/ordinary.spec.ts", "e2e/twin/*.spec.ts"] : files;
}

function leftOutOf(browser: string, api: boolean) {
  // A test that forces the polyfill engine, or uses no engine, needs one cell for each browser.
  const repeats = api ? /@polyfill/ : /@once/;
  return process.env.EVERY_CELL ? [repeats] : [repeats, new RegExp(`@not-${browser}`)];
}

/** These specs run in two of the four cells of Firefox and WebKit: each browser, and each engine, once. */
const CROSSWISE = [
  ...readdirSync("e2e/navigation")
    .filter((name) => name !== "multi-page.spec.ts")
    .sort()
    .map((name) => `navigation/${name}`),
  ...["demo", "late-changes", "more-effects", "tags"].map((name) => `fidelity/${name}.spec.ts`),
  "generated/known.spec.ts",
];

function runElsewhere(browser: string, api: boolean) {
  if (browser === "chromium" || process.env.EVERY_CELL || !process.env.SUITE) return [];
  const turn = (browser === "firefox") === api ? 0 : 1;
  return CROSSWISE.filter((_, index) => index % 2 !== turn).map((file) => `e2e/${file}`);
}

// Films and benchmarks use the same browsers, and name their files in MATCH.
export default defineConfig({
  testDir: "e2e",
  // Much of the wide suite waits: for installs, for servers and for frames.
  workers: process.env.SUITE === "wide" ? 3 : 2,
  timeout: 60_000,
  forbidOnly: !!process.env.CI,
  reporter: "dot",
  webServer: [serve("e2e/app", FIXTURE), serve("demo", DEMO)],
  projects: [
    {
      name: "package",
      testMatch: process.env.MATCH ? [] : matching("chromium", ["package"]),
      timeout: 600_000,
    },
    ...["chromium", "firefox", "webkit"].flatMap((browser) =>
      [true, false].map((api) => ({
        name: `${browser}-${api ? "api" : "no-api"}`,
        testMatch: process.env.MATCH ?? matching(browser, foldersOf(browser, api)),
        testIgnore: runElsewhere(browser, api),
        grepInvert: leftOutOf(browser, api),
        use: { cell: { browser, api } },
      })),
    ),
  ],
});
