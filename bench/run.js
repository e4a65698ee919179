// Measures the navigations, and writes tables and a plot into bench/results.
import { mkdirSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { root, run } from "../scripts/run.js";
import { CONTENDERS, SCENES } from "./cases.js";
import { measureNavigations } from "./navigations.js";
import { plot } from "./plot.js";
import { tabulate } from "./tables.js";

const known = { contenders: Object.keys(CONTENDERS), scenes: SCENES.map(({ id }) => id) };
const { values } = parseArgs({
  options: {
    contenders: { type: "string", default: known.contenders.join() },
    scenes: { type: "string", default: known.scenes.join() },
    rounds: { type: "string", default: "5" },
    built: { type: "boolean" },
  },
});

function chosen(option) {
  const names = values[option].split(",");
  const unknown = names.find((name) => !known[option].includes(name));
  if (unknown) throw new Error(`--${option} takes ${known[option].join(", ")}; got "${unknown}"`);
  return names;
}

const contenders = [...new Set(["none", ...chosen("contenders")])];
const scenes = chosen("scenes").map((wanted) => SCENES.find(({ id }) => id === wanted));
if (!(values.rounds >= 1))
  throw new Error(`--rounds takes a number from 1; got "${values.rounds}"`);
for (const name of values.built ? [] : contenders) run("npx next build bench", { CONTENDER: name });

const folder = `${root}/bench/results`;
let tables;
mkdirSync(folder, { recursive: true });
const version = await measureNavigations(contenders, scenes, +values.rounds, (samples) => {
  tables = tabulate(samples);
  writeFileSync(`${folder}/samples.json`, JSON.stringify(samples));
  writeFileSync(`${folder}/tables.md`, tables);
  writeFileSync(`${folder}/plot.svg`, plot(samples));
});
console.log(`\nChromium ${version}\n\n${tables}\n\nThe tables and a plot are in bench/results.`);
