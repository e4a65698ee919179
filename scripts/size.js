// What each way of importing the built package adds to an app: minified by esbuild, then gzipped.
// It fails if a figure has grown past the one that docs/size.md gives.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { root } from "./run.js";

const PEERS = Object.keys(
  JSON.parse(readFileSync(`${root}/package.json`, "utf8")).peerDependencies,
);

const from = (entry, names) => `export { ${names} } from "ssgoi-vt${entry}";`;
const drill = from("/view-transitions", "drill");
const four =
  from("/next", "Ssgoi") + from("/view-transitions", "drill, slide, pinterest, instagram");

const SCENARIOS = {
  "Next, with drill, slide, pinterest and instagram": four,
  "The same with `swipeBack`": four + from("/gestures", "swipeBack"),
  "The same with `swipeTabs`": four + from("/gestures", "swipeTabs"),
  "Next, with drill alone": from("/next", "Ssgoi") + drill,
  "Next, with `auto()`": from("/next", "Ssgoi") + from("/view-transitions", "auto"),
  "React Router, with drill": from("/react-router", "Ssgoi") + drill,
  "TanStack Router, with drill": from("/tanstack-router", "Ssgoi") + drill,
  "Vue, with drill": from("/vue", "Ssgoi") + drill,
  "Solid Router, with drill": from("/solid-router", "Ssgoi") + drill,
  "Angular, with drill": from("/angular", "provideSsgoi") + drill,
  "A multi-page site, with drill": from("/multi-page", "startSsgoi") + drill,
  "The classic script, with every effect": `import "ssgoi-vt/multi-page.js";`,
  "`createCoordinator`, with drill": from("/core", "createCoordinator") + drill,
  "`transition()` with `fade`": from("", "transition") + from("/transitions", "fade"),
  "`transition()` with `zoom` and `dragToDismiss`":
    from("", "transition") + from("/transitions", "zoom") + from("/gestures", "dragToDismiss"),
  "`reflow()`": from("", "reflow"),
  "`spring()`": from("/core", "spring"),
  "`ssgoi-vt/polyfill`": `import "ssgoi-vt/polyfill";`,
};

/** Lazy modules are left out, or else bundled in. */
async function bundle(contents, withLazy) {
  const skipLazy = (bundler) =>
    bundler.onResolve({ filter: /./ }, ({ kind }) =>
      kind === "dynamic-import" ? { external: true } : undefined,
    );
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    write: false,
    format: "esm",
    external: PEERS,
    define: { "process.env.NODE_ENV": '"production"' },
    plugins: withLazy ? [] : [{ name: "skip-lazy", setup: skipLazy }],
    logLevel: "error",
  });
  return outputFiles[0].text;
}

/** Versions of zlib differ by a few bytes. */
const SLACK = 1.005;

const rows = readFileSync(`${root}/docs/size.md`, "utf8").split("\n");
const table = {};
for (const [name, code] of Object.entries(SCENARIOS)) {
  const texts = [await bundle(code, false)];
  if (texts[0].includes("import(")) texts.push(await bundle(code, true));
  const sizes = texts.map((text) => gzipSync(text, { level: 9 }).length);
  table[name] = { "first load": sizes[0], "in all": sizes.at(-1) };

  const row = rows.find((line) => line.startsWith(`| ${name} `)) ?? "";
  const stated = [...row.matchAll(/([\d,]+) B/g)].map(([, bytes]) => +bytes.replace(",", ""));
  if (!sizes.every((size, index) => size <= stated[index] * SLACK)) {
    console.error(
      `${name}: ${sizes.join(" B and ")} B is more than docs/size.md gives. Make it smaller, or state the new size there.`,
    );
    process.exitCode = 1;
  }
  if (/nothing played|Did you mean/.test(texts.at(-1))) {
    console.error(`${name}: it holds messages that are for development alone.`);
    process.exitCode = 1;
  }
  const hasEveryEffect = code.includes("multi-page.js");
  if (!hasEveryEffect && !code.includes("auto") && texts.at(-1).includes("tablist")) {
    console.error(`${name}: it holds auto() without importing it.`);
    process.exitCode = 1;
  }
  if (!code.includes("/gestures") && texts.at(-1).includes("no-swipe")) {
    console.error(`${name}: it holds the gesture without importing it.`);
    process.exitCode = 1;
  }
}
console.table(table);
