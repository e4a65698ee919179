// @wide
import { readdirSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import ts from "typescript";
import { expect, test } from "../support/test";

const PLUGIN = { values: "default", types: "SsgoiAutoKeyOptions" };

/** All that is public. Whatever stands here has to keep working in every later release. */
const SURFACE = {
  ".": {
    values:
      "Hero Ssgoi SsgoiTransition TransitionLink TransitionScope reflow transition useSsgoi useTransitionRule",
    types:
      "AnyRule Controls Effect ElementTransition HeroProps Navigation Override Phase ReflowOptions Rule SpringOptions SsgoiConfig " +
      "SsgoiHandle SsgoiProps SsgoiTransitionProps TransitionLinkProps TransitionRef",
  },
  "./next": { values: "Ssgoi", types: "" },
  "./react-router": { values: "Ssgoi", types: "" },
  "./sveltekit": { values: "createSsgoi", types: "SvelteKitOptions SvelteKitSsgoi" },
  "./tanstack-router": { values: "Ssgoi", types: "" },
  "./vue": { values: "Ssgoi useSsgoi", types: "SsgoiHandle" },
  "./solid-router": { values: "Ssgoi useSsgoi", types: "SsgoiHandle" },
  "./angular": { values: "provideSsgoi", types: "AngularOptions" },
  "./multi-page": { values: "startSsgoi", types: "MultiPageOptions" },
  "./core": {
    values: "createCoordinator interpolate spring",
    types:
      "AnyRule Controls Coordinator InterpolateOptions NavigateOptions Navigation Override Rule Spring SpringOptions SsgoiConfig",
  },
  "./view-transitions": {
    values:
      "auto axis blind defineTransition depth drill fade film hero instagram jaemin none pinterest " +
      "poses rotate scroll sheet slide snap strip swap",
    types:
      "AutoOptions AxisOptions BlindOptions DepthOptions DrillOptions Effect EffectOptions FilmOptions " +
      "GalleryOptions PagePose PageState PosesOptions ScrollOptions SheetOptions SlideOptions " +
      "SnapOptions TransitionDefinition",
  },
  "./transitions": {
    values: "blur bounce fade fly mask none recede rotate scale sheet slide zoom",
    types:
      "BlurOptions BounceOptions ElementEffect ElementEffectOptions FadeOptions FlyOptions MaskOptions " +
      "RotateOptions ScaleOptions SheetOptions SlideOptions ZoomOptions",
  },
  "./gestures": {
    values: "dragToDismiss swipeBack swipeTabs",
    types: "DismissOptions SwipeBackOptions SwipeTabsOptions",
  },
  "./features": { values: "early tabStacks titleBar", types: "EarlyOptions TabStacksOptions" },
  "./polyfill": { values: "", types: "" },
  "./next-plugin": { values: "withSsgoi", types: "SsgoiAutoKeyOptions" },
  "./unplugin/webpack": PLUGIN,
  "./unplugin/vite": PLUGIN,
  "./unplugin/rollup": PLUGIN,
  "./unplugin/esbuild": PLUGIN,
};

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const fileOf = (entry) =>
  resolve(exports[entry].import ?? exports[entry].default ?? exports[entry]);

/** These routers load only once their framework's compiler has run, as it does in their apps. */
const NEEDS_COMPILER = ["./solid-router", "./angular"];

async function valuesOf(entry) {
  if (!NEEDS_COMPILER.includes(entry))
    return Object.keys(await import(`ssgoi-vt${entry.slice(1)}`));
  return /^export \{ (.*) \}/m.exec(readFileSync(fileOf(entry), "utf8"))[1].split(", ");
}

test("each entry loads with no DOM, and exports what is listed here", async () => {
  const entries = Object.keys(exports).filter((entry) => !/\.js(on)?$/.test(entry));
  const typesOf = (entry) => fileOf(entry).replace(/\.(m?)js$/, ".d.$1ts");
  const program = ts.createProgram(entries.map(typesOf), { noResolve: true, types: [] });
  const checker = program.getTypeChecker();
  const found = {};
  for (const entry of entries) {
    const values = (await valuesOf(entry)).sort();
    const module = checker.getSymbolAtLocation(program.getSourceFile(typesOf(entry)));
    const names = module ? checker.getExportsOfModule(module).map(({ name }) => name) : [];
    expect(names, entry).toEqual(expect.arrayContaining(values));
    found[entry] = {
      values: values.join(" "),
      types: names
        .filter((name) => !values.includes(name))
        .sort()
        .join(" "),
    };
  }
  expect(found).toEqual(SURFACE);
});

test("a browser entry imports no package but its own framework", () => {
  const packagesOf = (file, seen = new Set()) =>
    seen.has(file) || !seen.add(file)
      ? []
      : ts
          .preProcessFile(readFileSync(file, "utf8"))
          .importedFiles.flatMap(({ fileName }) =>
            fileName.startsWith(".")
              ? packagesOf(resolve(dirname(file), fileName), seen)
              : fileName.split("/")[0],
          );
  const frameworks = {
    ".": "react",
    "./next": "next react",
    "./react-router": "react react-router",
    "./tanstack-router": "@tanstack react",
    "./vue": "vue vue-router",
    "./solid-router": "@solidjs solid-js",
    "./angular": "@angular",
  };
  for (const entry of Object.keys(SURFACE).filter((entry) => !entry.includes("plugin"))) {
    expect([...new Set(packagesOf(fileOf(entry)))].sort().join(" "), entry).toBe(
      frameworks[entry] ?? "",
    );
  }
});

test("no module that an app without React loads has a directive for bundlers to warn of", () => {
  const directed = readdirSync("dist/src", { recursive: true })
    .filter((name) => name.endsWith(".js") && !/^(bindings.react|adapters)/.test(name))
    .filter((name) => readFileSync(`dist/src/${name}`, "utf8").includes('"use client";'));
  expect(directed).toEqual([]);
  expect(readFileSync("dist/server/src/effects/plans/drill.js", "utf8")).toMatch(/^"use client"/);
});
