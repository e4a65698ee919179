// What `withSsgoi` adds to a cold build of an app whose files hold Tailwind's `transition` class.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { installAndBuild, root, run } from "../scripts/run.js";
import { summarise } from "./statistics.js";

const ROUNDS = Number(process.env.ROUNDS ?? 7);
const COMPONENTS = 200;
const folder = `${root}/bench/results/app`;

const component = (index) => `"use client";
import * as React from "react";
export default function Card${index}({ className }) {
  const [count, setCount] = React.useState(0);
  return <button className={["rounded transition hover:shadow", className].join(" ")} onClick={() => setCount(count + 1)}>{count}</button>;
}`;

const KEYED = `"use client";
import { transition } from "ssgoi-vt";
import { fade } from "ssgoi-vt/transitions";
export default function Card0() {
  return <p ref={transition(fade())} />;
}`;

function writeApp({ callsTransition }) {
  const indexes = [...Array(COMPONENTS).keys()];
  const files = {
    "next.config.mjs": `import { withSsgoi } from "ssgoi-vt/next-plugin";
      export default process.env.WITHOUT_PLUGIN ? {} : withSsgoi({});`,
    "app/layout.jsx": "export default ({ children }) => <html><body>{children}</body></html>;",
    "app/page.jsx": `${indexes.map((index) => `import Card${index} from "./card-${index}";`).join("\n")}
      export default () => <main>${indexes.map((index) => `<Card${index} />`).join("")}</main>;`,
    ...Object.fromEntries(indexes.map((index) => [`app/card-${index}.jsx`, component(index)])),
    ...(callsTransition && { "app/card-0.jsx": KEYED }),
  };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(`${folder}/${name}`), { recursive: true });
    writeFileSync(`${folder}/${name}`, text);
  }
}

function timeBuild(env) {
  rmSync(`${folder}/.next`, { recursive: true, force: true });
  const start = performance.now();
  run(`npx next build "${folder}"`, env);
  return performance.now() - start;
}

/** Builds with the plugin and without take turns. */
function compareBuilds() {
  const pairs = Array.from({ length: ROUNDS }, () => [
    timeBuild({ WITHOUT_PLUGIN: "1" }),
    timeBuild(),
  ]);
  return {
    "without, ms": summarise(pairs.map(([without]) => Math.round(without))),
    "added, ms": summarise(pairs.map(([without, used]) => Math.round(used - without))),
    "added, %": summarise(pairs.map(([without, used]) => +((used / without - 1) * 100).toFixed(1))),
  };
}

installAndBuild();
const tables = [false, true].map((callsTransition) => {
  writeApp({ callsTransition });
  return compareBuilds();
});
rmSync(folder, { recursive: true });
for (const [index, title] of ["No call of transition()", "One call"].entries()) {
  console.log(`\n${title}`);
  console.table(tables[index]);
}
