import { runInBrowsers } from "./playwright.js";

process.env.MATCH = "bench/elements.bench.ts";
await runInBrowsers("--project chromium-api --workers 1");
