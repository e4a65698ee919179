import { runInBrowsers } from "./playwright.js";

process.env.MATCH = "bench/*.bench.ts";
await runInBrowsers("--project chromium-api --workers 1");
