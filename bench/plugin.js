// What `withSsgoi` adds to a cold build of the demo. Builds with and without it take turns.
import { rmSync } from "node:fs";
import { installAndBuild, root, run } from "../scripts/run.js";
import { summarise } from "./statistics.js";

const ROUNDS = 7;

function timeBuild(env) {
  rmSync(`${root}/demo/.next`, { recursive: true, force: true });
  const start = performance.now();
  run("npx next build demo", env);
  return performance.now() - start;
}

installAndBuild();
const pairs = Array.from({ length: ROUNDS }, () => [
  timeBuild({ WITHOUT_PLUGIN: "1" }),
  timeBuild(),
]);
console.table({
  "without, ms": summarise(pairs.map(([without]) => Math.round(without))),
  "added, ms": summarise(pairs.map(([without, used]) => Math.round(used - without))),
  "added, %": summarise(pairs.map(([without, used]) => +((used / without - 1) * 100).toFixed(1))),
});
