// @wide
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { samplesOf } from "../support/docs";
import { expect, test } from "../support/test";
import { typeErrors } from "../support/type-check";

const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

/** Angular, Solid, Docusaurus and VitePress have compilers of their own, which other specs run. */
const BUILT_ELSEWHERE = /^(app\.config|solid-|src\/theme|\.vitepress)/;

/** Writes a file inside the package, from where `ssgoi-vt` is its own build. */
function write(name: string, text: string) {
  const path = test.info().outputPath(name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

test("every code sample type-checks against the built package", () => {
  const files = PAGES.flatMap((page) =>
    samplesOf(page)
      .filter(({ language, file }) => /^[jt]sx?$/.test(language) && !BUILT_ELSEWHERE.test(file))
      .map(({ language, code, file }, index) =>
        write(`${basename(page, ".md")}/${file ?? `${index}.${language}`}`, code),
      ),
  );
  expect(files.length).toBeGreaterThan(15);
  const typed = files.filter((file) => /\.tsx?$/.test(file));
  const wrong = write("wrong.ts", `import { drill } from "ssgoi-vt/view-transitions"; drill(1);`);
  // As Next's own types do.
  const css = write("css.d.ts", `declare module "*.css";`);
  expect(typeErrors([...typed, css, wrong])).toEqual([
    expect.stringContaining("wrong.ts: Type '1'"),
  ]);

  const untyped = files.filter((file) => !typed.includes(file));
  expect(typeErrors(untyped, { checkJs: true, noImplicitAny: false })).toEqual([]);
});

test("an effect that has not been called fails the type check", () => {
  const uncalled = write(
    "uncalled.ts",
    `import type { SsgoiConfig } from "ssgoi-vt"; import { drill } from "ssgoi-vt/view-transitions";
    export const config: SsgoiConfig = { defaultTransition: drill };`,
  );
  expect(typeErrors([uncalled])).toEqual([expect.stringContaining("not assignable")]);
});

test("the modals' samples type-check with React 18's types too", () => {
  const files = samplesOf("docs/modals.md").map(({ code, file }) => write(file, code));
  const types = resolve("e2e/react-18/node_modules/@types/react");
  const paths = { react: [types], "react/jsx-runtime": [`${types}/jsx-runtime.d.ts`] };
  expect(readFileSync(`${types}/package.json`, "utf8")).toContain('"version": "18.');
  expect(typeErrors(files, { paths })).toEqual([]);
});

test("every link and picture leads somewhere", () => {
  const anchorsOf = (path: string) =>
    [...readFileSync(path, "utf8").matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = PAGES.flatMap((page) =>
    [...readFileSync(page, "utf8").matchAll(/\]\((?!http)([^)#]*)(?:#([^)]*))?\)/g)]
      .filter(([, target, anchor]) => {
        const path = target ? join(dirname(page), target) : page;
        return !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
