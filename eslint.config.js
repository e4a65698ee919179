import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import hooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

const PURE = ["motion", "effects"];
const DRAWING = [...PURE, "dom", "play"];

/** The folders that each one may import from, types included. */
const IMPORTS = {
  "src/motion": [],
  "src/effects": ["motion"],
  "src/dom": PURE,
  "src/history": ["dom"],
  "src/core": [...PURE, "dom", "history"],
  "src/auto": [...PURE, "dom", "core"],
  "src/play": [...PURE, "dom", "core"],
  "src/native": DRAWING,
  polyfill: DRAWING,
  "src/gestures": [...DRAWING, "history", "core", "polyfill", "elements"],
  "src/elements": ["motion", "dom"],
  "src/multi-page": [...DRAWING, "history", "core", "native"],
  "src/no-framework": ["motion", "dom", "history", "core"],
  "src/react": ["dom", "core", "elements"],
  "src/adapters": ["dom", "history", "core", "react", "no-framework"],
  "next-plugin": [],
};

/** The folders that may use the document's one coordinator. The others are given what they need. */
const BINDINGS = ["src/no-framework", "src/react", "src/adapters"];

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
  if (!BINDINGS.includes(folder)) {
    patterns.push({ regex: "/runtime\\.js$", message: `${folder} may not use the runtime.` });
  }
  if (!["src/react", "src/adapters", "next-plugin"].includes(folder)) {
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
      "import-x/no-cycle": ["error", { includeTypes: true, ignoreExternal: true }],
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
