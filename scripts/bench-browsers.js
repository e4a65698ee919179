// Times the benchmark's app in Firefox and WebKitGTK, on each engine and with no library.
import { runInBrowsers } from "./playwright.js";

process.env.MATCH = "bench/browsers.bench.ts";
const builds = ["none", "native", "polyfill"].map(
  (name) => `CONTENDER=${name} npx next build bench`,
);
await runInBrowsers("--project firefox-api --project webkit-api --workers 1", ...builds);
