// Installs the peers into bench/, and runs the benchmark with the arguments given here.
import { ensureBrowsers } from "./browsers.js";
import { installAndBuild, run } from "./run.js";

installAndBuild();
await ensureBrowsers();
run("npm ci --prefix bench --ignore-scripts");
await import("../bench/run.js");
