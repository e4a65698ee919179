// @vitest-environment node
import { rmSync } from "node:fs";
import { basename } from "node:path";
import { ESLint } from "eslint";
import ts from "typescript-eslint";
import { expect, onTestFinished, test } from "vitest";
import { scratchFolder, writeFiles } from "./e2e/support/app.js";
import config from "./eslint.config.js";

/** Lints files as if they were the project's, and names those that a rule reports. */
async function reportedBy(rule, files) {
  const cwd = scratchFolder();
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFiles(cwd, { "package.json": "{}", ...files });
  const overrideConfig = [...config, ts.configs.disableTypeChecked];
  const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig });
  const results = await eslint.lintFiles(Object.keys(files));
  return results
    .filter(({ messages }) => messages.some(({ ruleId }) => ruleId === rule))
    .map(({ filePath }) => basename(filePath));
}

const linksTo = (file) => ({
  "an import": `import { value } from "${file}";`,
  "a bare import": `import "${file}";`,
  "a type import": `import type { Type } from "${file}";`,
  "an inline type import": `import { type Type } from "${file}";`,
  "a re-export": `export { value as again } from "${file}";`,
  "a re-exported type": `export type { Type as Again } from "${file}";`,
  "a re-export of all": `export * from "${file}";`,
});
const EXPORTS = "export const value = 1; export type Type = 1;";

test.each(Object.keys(linksTo("")))("a circle is reported where each link is %s", async (kind) => {
  const linkingTo = (file) => `${linksTo(file)[kind]} ${EXPORTS}`;
  const reported = await reportedBy("import-x/no-cycle", {
    "src/a.tsx": linkingTo("../polyfill/b.js"),
    "polyfill/b.ts": linkingTo("../next-plugin/c.js"),
    "next-plugin/c.ts": linkingTo("../src/a.js"),
    "src/outside.ts": linkingTo("./a.js"),
  });
  expect(reported.sort()).toEqual(["a.tsx", "b.ts", "c.ts"]);
});

test("import() in a type, which could hide a circle, is reported", async () => {
  const files = { "src/a.ts": 'export type Loaded = typeof import("./b.js");' };
  expect(await reportedBy("no-restricted-syntax", files)).toEqual(["a.ts"]);
});

test("an exported variable is reported, however it is exported", async () => {
  const reported = await reportedBy("import-x/no-mutable-exports", {
    "src/let.ts": "export let count = 0;",
    "polyfill/var.ts": "export var count = 0;",
    "next-plugin/list.ts": "let count = 0; export { count as total };",
    "src/constant.ts": "let count = 0; export const next = () => ++count;",
  });
  expect(reported.sort()).toEqual(["let.ts", "list.ts", "var.ts"]);
});
