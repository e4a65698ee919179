import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import hooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

/** The folders that each one may import values from. Types may come from anywhere. */
const IMPORTS = {
  "src/motion": [],
  "src/dom": ["motion"],
  "src/effects": ["motion"],
  "src/native": ["motion", "dom"],
  polyfill: ["motion", "dom"],
  // The core reaches `play` through `import()` alone, which keeps it out of the first load.
  "src/core": ["motion", "dom", "effects"],
  "src/play": ["motion", "dom", "effects", "core", "native", "polyfill"],
  "src/gestures": ["motion", "dom", "effects", "core", "play"],
  "src/elements": ["motion", "dom", "core"],
  "src/react": ["motion", "dom", "core", "elements"],
  "src/adapters": ["core", "react"],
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
      allowTypeImports: true,
      message: `${folder} may import from: ${allowed.join(", ") || "no other folder"}.`,
    },
  ];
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
  { files: ["e2e/**"], languageOptions: { globals: { probe: "readonly" } } },
);
