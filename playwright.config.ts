import { readdirSync, readFileSync } from "node:fs";
import { defineConfig } from "@playwright/test";
import { DEMO, FIXTURE } from "./e2e/support/test";

const serve = (folder: string, url: string) => ({
  command: `npx next start ${folder} --port ${new URL(url).port}`,
  url,
  reuseExistingServer: !!process.env.REUSE_SERVERS,
});

/** Each spec, with the tags in its first line. docs/testing.md says what they mean. */
const SPECS = readdirSync("e2e")
  .flatMap((feature) => readdirSync(`e2e/${feature}`).map((name) => `e2e/${feature}/${name}`))
  .filter((file) => file.endsWith(".spec.ts"))
  .map((file) => {
    const tags = readFileSync(file, "utf8").split("\n")[0].split(" ");
    if (!tags.some((tag) => /^@(main|wide)/.test(tag))) {
      throw new Error(`${file} is in no suite. Begin it with "// @main" or "// @wide"`);
    }
    return { file, has: (tag: string) => tags.includes(tag) };
  });

const CROSSWISE = SPECS.filter(({ has }) => has("@crosswise"));

/** `npm test` and `npm run test:wide` share the specs out. Without SUITE, all of them run. */
function isInSuite({ has }, browser: string, api: boolean) {
  const { SUITE } = process.env;
  const isFirstCell = browser === "chromium" && api;
  const isMainCell = browser === "chromium" || (browser === "firefox") === api;
  const isMain = (has("@main") && isMainCell) || (has("@main-in-chromium") && isFirstCell);
  const isInBoth = has("@sampled") && isFirstCell;
  return !SUITE || isInBoth || isMain === (SUITE === "main");
}

function isInCell(spec, browser: string, api: boolean) {
  if (browser === "chromium") return true;
  // The specs of the API's polyfill take Chromium's own API for what is right.
  if (spec.has("@chromium") || (api && spec.has("@api-polyfill"))) return false;
  if (!spec.has("@crosswise") || process.env.EVERY_CELL || !process.env.SUITE) return true;
  return CROSSWISE.indexOf(spec) % 2 === ((browser === "firefox") === api ? 0 : 1);
}

function specsOf(browser: string, api: boolean, { ofPackage = false } = {}) {
  return SPECS.filter(({ file }) => file.startsWith("e2e/package/") === ofPackage)
    .filter((spec) => isInSuite(spec, browser, api) && isInCell(spec, browser, api))
    .map(({ file }) => file);
}

function leftOutOf(browser: string, api: boolean) {
  // A test that forces the polyfill engine, or uses no engine, needs one cell for each browser.
  const repeats = api ? /@polyfill/ : /@once/;
  return process.env.EVERY_CELL ? [repeats] : [repeats, new RegExp(`@not-${browser}`)];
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
      testMatch: process.env.MATCH ? [] : specsOf("chromium", true, { ofPackage: true }),
      timeout: 600_000,
    },
    ...["chromium", "firefox", "webkit"].flatMap((browser) =>
      [true, false].map((api) => ({
        name: `${browser}-${api ? "api" : "no-api"}`,
        testMatch: process.env.MATCH ?? specsOf(browser, api),
        grepInvert: leftOutOf(browser, api),
        use: { cell: { browser, api } },
      })),
    ),
  ],
});
