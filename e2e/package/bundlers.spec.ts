// @wide
import { readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import react from "@vitejs/plugin-react";
import * as esbuild from "esbuild";
import { rollup } from "rollup";
import * as vite from "vite";
import webpack from "webpack";
import { scratchFolder, writeFiles } from "../support/app";
import { expect, test } from "../support/test";

const require = createRequire(import.meta.url);
const external = ["ssgoi-vt", "react/jsx-runtime", "react/jsx-dev-runtime"];
const compile = (code) => esbuild.transformSync(code, { loader: "tsx", jsx: "automatic" }).code;

let root, entry;
test.beforeEach(() => {
  root = scratchFolder();
  entry = join(root, "src/list.tsx");
  writeFiles(root, {
    "src/list.tsx": `import { transition } from "ssgoi-vt";
export const List = ({ ids, fade }: any) =>
  ids.map((id: string) => <li key={id} ref={transition(fade())} />);`,
    "compile.cjs": `module.exports = (code) =>
      require(${JSON.stringify(require.resolve("esbuild"))}).transformSync(code, { loader: "tsx" }).code;`,
  });
});
test.afterEach(() => rmSync(root, { recursive: true }));

async function withVite(plugins) {
  const lib = { entry, formats: ["es"], fileName: "out" };
  const build = { write: false, minify: false, lib, rollupOptions: { external } };
  const [{ output }] = await vite.build({
    root,
    configFile: false,
    logLevel: "error",
    plugins,
    build,
  });
  return output[0].code;
}

const builds = {
  async webpack(plugin) {
    const config = {
      mode: "none",
      context: root,
      entry,
      output: { path: join(root, "dist") },
      externals: external,
      module: { rules: [{ test: /\.tsx$/, loader: join(root, "compile.cjs") }] },
      plugins: [plugin],
    };
    const stats = await new Promise((resolve) => webpack(config, (_, stats) => resolve(stats)));
    expect(stats.compilation.errors).toEqual([]);
    return readFileSync(join(root, "dist/main.js"), "utf8");
  },
  "vite, ahead of the React plugin": (plugin) => withVite([plugin, react()]),
  "vite, behind the React plugin": (plugin) =>
    withVite([
      react({ babel: { plugins: [require.resolve("babel-plugin-react-compiler")] } }),
      plugin,
    ]),
  async rollup(plugin) {
    const plugins = [{ name: "compile", transform: compile }, plugin];
    const { output } = await (await rollup({ input: entry, external, plugins })).generate({});
    return output[0].code;
  },
  async esbuild(plugin) {
    const options = { absWorkingDir: root, entryPoints: [entry], write: false, plugins: [plugin] };
    return (await esbuild.build(options)).outputFiles[0].text;
  },
};

for (const [name, build] of Object.entries(builds)) {
  test(`a build has the keys: ${name}`, async () => {
    const specifier = `ssgoi-vt/unplugin/${name.split(",")[0]}`;
    const loaded = [
      (await import(specifier)).default,
      require(specifier),
      require(specifier).default,
    ];
    // Rollup's root is the working directory.
    const folder = process.cwd();
    for (const create of loaded) {
      if (name === "rollup") process.chdir(root);
      const plugin = create();
      process.chdir(folder);
      expect(await build(plugin)).toContain('key: "src/list.tsx:3:45:" + id');
    }
    expect(await build(loaded[0]({ exclude: [/list/] }))).not.toContain("list.tsx:3");
  });
}
