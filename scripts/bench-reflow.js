// Installs the peers into bench/, and times `reflow()` beside AutoAnimate.
import { ensureBrowsers } from "./browsers.js";
import { installAndBuild, run } from "./run.js";

installAndBuild();
await ensureBrowsers();
run("npm ci --prefix bench --ignore-scripts");
await import("../bench/reflow.js");
