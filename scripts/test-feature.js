// Runs the specs of some folders of e2e in Chromium, as in `npm run test:feature -- gestures`.
import { existsSync } from "node:fs";
import { runInBrowsers } from "./playwright.js";
import { root } from "./run.js";

const folders = process.argv.slice(2).map((feature) => `e2e/${feature}/`);
if (!folders.length || !folders.every((folder) => existsSync(`${root}/${folder}`))) {
  console.error("Name one or more folders of e2e, as in: npm run test:feature -- gestures");
  process.exit(1);
}
await runInBrowsers(`${folders.join(" ")} --project "chromium-*" --project package`);
