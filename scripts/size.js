// What each way of importing the built package adds to an app: minified by esbuild, then gzipped.
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { root } from "./run.js";

const scenarios = {
  "Next, four effects": `export { Ssgoi } from "ssgoi-vt/next";
    export { drill, slide, pinterest, instagram } from "ssgoi-vt/view-transitions";`,
  "Next, four effects, swipeBack": `export { Ssgoi } from "ssgoi-vt/next";
    export { drill, slide, pinterest, instagram } from "ssgoi-vt/view-transitions";
    export { swipeBack } from "ssgoi-vt/gestures";`,
  "Next, drill": `export { Ssgoi } from "ssgoi-vt/next";
    export { drill } from "ssgoi-vt/view-transitions";`,
  "transition(), fade": `export { transition } from "ssgoi-vt";
    export { fade } from "ssgoi-vt/transitions";`,
  "the API polyfill": `import "ssgoi-vt/polyfill";`,
  "spring()": `export { spring } from "ssgoi-vt/core";`,
};

/** Lazy modules are left out, or else bundled in. */
async function measure(contents, withLazy) {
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
    external: ["react", "react-dom", "next"],
    define: { "process.env.NODE_ENV": '"production"' },
    plugins: withLazy ? [] : [{ name: "skip-lazy", setup: skipLazy }],
    logLevel: "error",
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

const table = {};
for (const [name, code] of Object.entries(scenarios)) {
  table[name] = {
    "first load": await measure(code, false),
    "with the polyfill engine": await measure(code, true),
  };
}
console.table(table);
