import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import hooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

const PURE = ["motion", "effects"];
const DRAWING = [...PURE, "dom", "rules", "layout", "timeline"];
const CORE = [...DRAWING, "history", "navigation", "player", "dev"];

/** The folders that each one may import from, types included. */
const IMPORTS = {
  "src/motion": [],
  "src/effects": ["motion"],
  "src/dom": PURE,
  "src/rules": [...PURE, "dom", "history", "dev"],
  "src/history": ["motion", "dom"],
  "src/auto": [...PURE, "dom", "rules"],
  "src/layout": [...PURE, "dom"],
  "src/timeline": [...PURE, "dom", "layout"],
  "src/native": DRAWING,
  polyfill: DRAWING,
  "src/navigation": CORE,
  "src/bookmarks": CORE,
  "src/player": [...CORE, "native", "polyfill", "bookmarks"],
  "src/dev": CORE,
  "src/gestures": [...CORE, "polyfill", "elements"],
  "src/features": [...CORE, "polyfill", "elements", "gestures", "bookmarks"],
  "src/elements": ["motion", "dom"],
  "src/bindings": [...CORE, "native", "elements"],
  "src/adapters": ["dom", "history", "rules", "navigation", "bindings"],
  "next-plugin": [],
};

const nameOf = (folder) => folder.split("/").at(-1);

const importRules = Object.entries(IMPORTS).map(([folder, allowed]) => {
  const barred = Object.keys(IMPORTS)
    .map(nameOf)
    .filter((name) => name !== nameOf(folder) && !allowed.includes(name));
  const patterns = [
    {
      regex: `^(\\.\\./)+(src/)?(${barred.join("|")})/`,
      message: `${folder} may import from: ${allowed.join(", ") || "no other folder"}.`,
    },
  ];
  if (!["src/bindings", "src/adapters", "next-plugin"].includes(folder)) {
    patterns.push({ regex: "^[^.]", message: `${folder} depends on no package.` });
  }
  return {
    files: [`${folder}/**/*.{ts,tsx}`],
    ignores: ["**/*.test.*"],
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
  };
});

export default defineConfig(
  globalIgnores(["dist", "**/.next", "**/next-env.d.ts", "test-results"]),
  {
    files: ["**/*.{js,mjs,jsx,ts,tsx}"],
    extends: [js.configs.recommended, ts.configs.recommended, hooks.configs.flat.recommended],
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }] },
  },
  {
    files: ["{src,polyfill,next-plugin}/**/*.{ts,tsx}"],
    ignores: ["**/*.test.*"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  importRules,
  {
    files: ["{src,polyfill,next-plugin}/**/*.{ts,tsx}"],
    plugins: { "import-x": importX },
    settings: {
      // Without these it follows no import of a TypeScript file, and so finds no circle.
      "import-x/extensions": [".ts", ".tsx"],
      "import-x/resolver-next": [
        createNodeResolver({ extensionAlias: { ".js": [".ts", ".tsx", ".js"] } }),
      ],
    },
    rules: {
      // A lazy chunk may use the code that has loaded it, which has run by then.
      "import-x/no-cycle": [
        "error",
        { includeTypes: true, ignoreExternal: true, allowUnsafeDynamicCyclicDependency: true },
      ],
      "import-x/no-self-import": "error",
      "import-x/no-mutable-exports": "error",
      "no-restricted-syntax": [
        "error",
        {
          selector: "TSImportType",
          message: "The check for circles misses `import()` in a type. Write `import type`.",
        },
      ],
    },
  },
  {
    // Solid's `use` functions are not React's hooks.
    files: ["src/adapters/solid-router.ts"],
    rules: { "react-hooks/rules-of-hooks": "off", "react-hooks/immutability": "off" },
  },
  { files: ["e2e/**"], languageOptions: { globals: { probe: "readonly", twin: "readonly" } } },
);
