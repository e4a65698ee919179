import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { defineConfig } from "tsdown";
import { writeServerEntries } from "./scripts/server-entries.js";
import { shortenNames } from "./scripts/shorten-names.js";

const shared = {
  target: "es2022",
  dts: true,
  logLevel: "warn",
  checks: { pluginTimings: false },
} as const;

/** Makes `require()` of a bundler's entry the plugin itself, with `default` too. */
function patchRequiredEntries(): void {
  const folder = "dist/next-plugin/unplugin";
  for (const name of readdirSync(folder).filter((name) => /\.c[jt]s$/.test(name))) {
    const code = readFileSync(`${folder}/${name}`, "utf8");
    writeFileSync(
      `${folder}/${name}`,
      name.endsWith(".cjs")
        ? code.replace(/^module\.exports = (?=\w+;)/m, "$&SsgoiAutoKey.default = ")
        : code.replace(
            /^export \{.*/m,
            "declare namespace SsgoiAutoKey { $& }\nexport = SsgoiAutoKey;",
          ),
    );
  }
}

export default defineConfig([
  {
    ...shared,
    entry: [
      "src/index.ts",
      "src/bindings/dom/index.ts",
      "src/view-transitions.ts",
      "src/elements/effects/index.ts",
      "src/gestures/index.ts",
      "src/features/index.ts",
      "polyfill/api/index.ts",
      "src/adapters/react-router.tsx",
      "src/adapters/sveltekit.ts",
      "src/adapters/tanstack-router.tsx",
      "src/adapters/vue.ts",
      "src/adapters/solid-router.ts",
      "src/adapters/angular.ts",
      "src/bindings/multi-page/index.ts",
      "src/adapters/next.tsx",
      "src/adapters/next-server.tsx",
    ],
    root: ".",
    // One output file per module keeps each "use client" where it was written.
    unbundle: true,
    // An inlined constant leaves a bare import behind, which esbuild warns of.
    inputOptions: { optimization: { inlineConst: false } },
    // For browsers the bundler would fix `process.env.NODE_ENV`, which is the app's to set.
    platform: "neutral",
    plugins: [shortenNames],
    hooks: { "build:done": writeServerEntries },
  },
  {
    ...shared,
    entry: { "multi-page": "src/bindings/multi-page/classic.ts" },
    outDir: "dist/classic",
    format: "iife",
    globalName: "ssgoi",
    outputOptions: { entryFileNames: "[name].js" },
    define: { "process.env.NODE_ENV": '"production"' },
    platform: "browser",
    plugins: [shortenNames],
    minify: true,
    dts: false,
  },
  {
    ...shared,
    entry: [
      "next-plugin/{index,loader}.ts",
      "next-plugin/unplugin/{webpack,vite,rollup,esbuild}.ts",
    ],
    outDir: "dist/next-plugin",
    // Next compiles next.config.ts to CommonJS.
    format: ["esm", "cjs"],
    platform: "node",
    hooks: { "build:done": patchRequiredEntries },
  },
]);
