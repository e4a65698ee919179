// @wide
import { rmSync } from "node:fs";
import { join } from "node:path";
import { exact, pack, scratchFolder, shell, withNext, writeFiles } from "../support/app";
import { withFiles } from "../support/files";
import { expect, expectNear, test } from "../support/test";
import { APP } from "./next-app";

const KEY = "app/client.tsx:8:50:a";
const IMPORT = 'import { withSsgoi } from "ssgoi-vt/next-plugin";';
const THEIRS = `turbopack: { rules: { "*.tsx": { loaders: ["./their-loader.cjs"] } } }`;
const WRAP = `const wrap = (config) => ({ ...config, webpack(given, context) {
  given.module.rules.push({ test: /client\\.tsx$/, loader: process.cwd() + "/their-loader.cjs" });
  return config.webpack ? config.webpack(given, context) : given;
} });`;

const setUps = {
  16: {
    "build, Turbopack, next.config.ts, cacheComponents, React Compiler": {
      command: "build --turbopack",
      theirs: true,
      "next.config.ts": `${IMPORT} import type { NextConfig } from "next";
        const config: NextConfig = { cacheComponents: true, reactCompiler: true, ${THEIRS} };
        export default withSsgoi(config);`,
    },
    "build, webpack, CommonJS, static export, basePath, trailingSlash": {
      command: "build --webpack",
      base: "/base",
      theirs: true,
      "next.config.js": `const { withSsgoi } = require("ssgoi-vt/next-plugin"); ${WRAP}
        module.exports = withSsgoi(async () => wrap({ output: "export", basePath: "/base", trailingSlash: true }));`,
    },
    "build, webpack, the unplugin entry": {
      command: "build --webpack",
      "next.config.ts": `import SsgoiAutoKey from "ssgoi-vt/unplugin/webpack";
        export default { webpack: (config: any) => (config.plugins.push(SsgoiAutoKey()), config) };`,
    },
    "dev, Turbopack, next.config.mjs": {
      command: "dev --turbopack",
      "next.config.mjs": `${IMPORT} export default withSsgoi(() => ({ devIndicators: false }));`,
    },
    "dev, webpack, inside another wrapper": {
      command: "dev --webpack",
      theirs: true,
      "next.config.mjs": `${IMPORT} ${WRAP} export default wrap(withSsgoi({ devIndicators: false }));`,
    },
  },
  15: {
    "build, webpack": {
      command: "build",
      "next.config.mjs": `${IMPORT} export default withSsgoi();`,
    },
    "dev, Turbopack": {
      command: "dev --turbopack",
      "next.config.ts": `${IMPORT} export default withSsgoi({ devIndicators: false });`,
    },
  },
};

/** There and back twice on each engine, which under cacheComponents shows hidden routes again. */
async function tour(tab) {
  await tab.scrollTo(700);
  for (const engine of ["native", "polyfill"]) {
    if (engine === "polyfill") await tab.run(() => void (document.startViewTransition = undefined));
    for (const page of ["item", "photo", "item", "photo"]) {
      expect((await tab.begin(() => tab.click(`#to-${page}`))).engine).toBe(engine);
      const [, next] = await tab.layers();
      expectNear(next, page === "item" ? { x: 500 } : { scaleX: 0.25 }, 0.01);
      await tab.finish();
      expect(await tab.scrollTop()).toBe(0);
      expect((await tab.complete(tab.back)).engine).toBe(engine);
      expect(await tab.scrollTop()).toBe(700);
    }
  }
  expect(await tab.calls()).toHaveLength(32);
}

for (const [major, variants] of Object.entries(setUps)) {
  test.describe(`Next ${major}`, () => {
    let folder, app;
    test.beforeAll(() => {
      folder = scratchFolder();
      app = join(folder, "app");
      const others = [
        "react",
        "react-dom",
        "@types/react",
        "@types/node",
        "babel-plugin-react-compiler",
      ].map(exact);
      // Next 15 writes a tsconfig.json that TypeScript 6 rejects.
      const versions =
        major === "16" ? [exact("next"), exact("typescript")] : ["next@15", "typescript@5"];
      writeFiles(app, { "package.json": "{}" });
      shell(
        `npm install --prefer-offline "${pack(folder)}" ${[...versions, ...others].join(" ")}`,
        app,
      );
    });
    test.afterAll(() => rmSync(folder, { recursive: true }));

    for (const [name, { command, base, theirs, ...config }] of Object.entries(variants)) {
      test(name, async ({ tab }) => {
        for (const old of [
          ".next",
          "next-env.d.ts",
          "tsconfig.json",
          ...["ts", "js", "mjs"].map((end) => `next.config.${end}`),
        ]) {
          rmSync(join(app, old), { recursive: true, force: true });
        }
        writeFiles(app, { ...APP, ...config });
        const dev = command.startsWith("dev");
        const check = async (origin) => {
          const html = async (path) => (await fetch(`${origin}${path}${base ? "/" : ""}`)).text();
          // In development this also compiles each page ahead of the tour.
          for (const path of ["/item/1", "/photo"]) await html(path);
          expect(await html("/list")).toContain(`title="${KEY}">${theirs ? "theirs" : "first"}<`);
          await tab.goto(`${origin}/list/`);
          await tour(tab);
          // Rendered on the client by now, except under cacheComponents.
          expect(await tab.run(() => document.querySelector("output").title)).toBe(KEY);
          if (dev) {
            await tab.run(() => void (window.calls = []));
            writeFiles(app, { "app/edited.jsx": APP["app/edited.jsx"].replace("old", "new") });
            await tab.arrive("#new");
            expect(await tab.calls()).toEqual([]);
          }
          expect(await tab.errors()).toEqual([]);
          await tab.driver.goto("about:blank");
        };
        if (!dev) shell(`npx next ${command}`, app);
        if (base) await withFiles(join(app, "out"), base, check);
        else await withNext(app, dev ? command.split(" ") : ["start"], check);
      });
    }
  });
}
