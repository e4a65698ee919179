import { ensureBrowsers } from "./browsers.js";
import { installAndBuild, run } from "./run.js";

/** Installs and builds all that Playwright needs. The `first` commands run ahead of the apps' builds. */
export async function prepare(...first) {
  installAndBuild();
  await ensureBrowsers();
  for (const command of first) run(command);
  run("npx next build e2e/app");
  run("npx next build demo");
}

/** Runs Playwright, on a fresh build. */
export async function runInBrowsers(args) {
  await prepare();
  run(`npx playwright test ${args}`);
}
