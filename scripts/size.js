// What each way of importing the built package adds to an app: split and minified by esbuild, then
// gzipped file by file. It fails if a budget is broken, or a figure outgrows the one in docs/size.md.
import { readFileSync } from "node:fs";
import { join } from "node:path";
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
  "The same with `early`": four + from("/features", "early"),
  "The same with `tabStacks`": four + from("/features", "tabStacks"),
  "The same with `titleBar`": four + from("/features", "titleBar"),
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

/** In bytes: the first load, all that is fetched before the first press, and all. */
const BUDGETS = {
  "Next, with drill, slide, pinterest and instagram": [11_000, 32_400, 60_700],
  "`ssgoi-vt/polyfill`": [23_500],
};

/** The sizes of a scenario in those three senses, or its one size if it loads nothing later. */
async function measure(contents, splitting = true) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: root },
    absWorkingDir: root,
    outdir: "out",
    bundle: true,
    splitting,
    minify: true,
    metafile: true,
    write: false,
    format: "esm",
    external: PEERS,
    define: { "process.env.NODE_ENV": '"production"' },
    logLevel: "error",
  });
  const textOf = (file) => outputFiles.find(({ path }) => path === join(root, file)).text;
  const importsOf = (file, wanted) =>
    metafile.outputs[file].imports
      .filter(({ kind, external }) => kind === wanted && !external)
      .map(({ path }) => path);
  const withImports = (file) => [file, ...importsOf(file, "import-statement").flatMap(withImports)];
  const sizeOf = (files) =>
    [...new Set(files)].reduce((sum, file) => sum + gzipSync(textOf(file), { level: 9 }).length, 0);
  const withLazy = (files) => [
    ...new Set([
      ...files,
      ...files.flatMap((file) => importsOf(file, "dynamic-import")).flatMap(withImports),
    ]),
  ];

  const first = withImports("out/stdin.js");
  // What the first load asks for is fetched as a scope mounts. What that asks for can wait.
  const atMount = withLazy(first);
  const all = withLazy(withLazy(atMount));
  const isLazy = atMount.some((file) => !first.includes(file));
  // esbuild makes chunks for the `import()` of a module that it has dropped, too.
  if (!isLazy && splitting) return measure(contents, false);
  return {
    sizes: (isLazy ? [first, atMount, all] : [first]).map(sizeOf),
    text: all.map(textOf).join(),
  };
}

/** A text that only each feature's code has. */
const FEATURES = { early: "ssgoi-placeholder", tabStacks: "ssgoi-tabs", titleBar: "ssgoi-title" };

/** Versions of zlib differ by a few bytes. */
const SLACK = 1.005;

const rows = readFileSync(`${root}/docs/size.md`, "utf8").split("\n");
const table = {};
for (const [name, code] of Object.entries(SCENARIOS)) {
  const { sizes, text } = await measure(code);
  table[name] = {
    "first load": sizes[0],
    "with the player": sizes[1] ?? "",
    "in all": sizes.at(-1),
  };
  if (BUDGETS[name]?.some((budget, index) => sizes[index] > budget)) {
    console.error(
      `${name}: ${sizes.join(", ")} B breaks the budget of ${BUDGETS[name].join(", ")} B.`,
    );
    process.exitCode = 1;
  }

  const row = rows.find((line) => line.startsWith(`| ${name} `)) ?? "";
  const stated = [...row.matchAll(/([\d,]+) B/g)].map(([, bytes]) => +bytes.replace(",", ""));
  if (!sizes.every((size, index) => size <= stated[index] * SLACK)) {
    console.error(
      `${name}: ${sizes.join(" B and ")} B is more than docs/size.md gives. Make it smaller, or state the new size there.`,
    );
    process.exitCode = 1;
  }
  if (/nothing played|Did you mean/.test(text)) {
    console.error(`${name}: it holds messages that are for development alone.`);
    process.exitCode = 1;
  }
  const hasEveryEffect = code.includes("multi-page.js");
  if (!hasEveryEffect && !code.includes("auto") && text.includes("tablist")) {
    console.error(`${name}: it holds auto() without importing it.`);
    process.exitCode = 1;
  }
  for (const [feature, mark] of Object.entries(FEATURES)) {
    if (code.includes(feature) || !text.includes(mark)) continue;
    console.error(`${name}: it holds ${feature}() without importing it.`);
    process.exitCode = 1;
  }
  if (!code.includes("/gestures") && text.includes("no-swipe")) {
    console.error(`${name}: it holds the gesture without importing it.`);
    process.exitCode = 1;
  }
}
console.table(table);
