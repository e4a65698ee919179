import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";

/** The code blocks of a Markdown file. One whose first line is a comment may name its file there. */
export const samplesOf = (path: string) =>
  [...readFileSync(path, "utf8").matchAll(/^```(\w+)\n(.*?)^```/gms)].map(([, language, code]) => ({
    language,
    code,
    file: /^(?:---\n)?(?:\/\/|\/\*|<!--) ([\w./+[\]-]+\.\w+)/.exec(code)?.[1],
  }));

/** The code block of a page in docs/ that names `file`. */
export function sample(page: string, file: string) {
  const found = samplesOf(`docs/${page}.md`).find((each) => each.file === file);
  if (!found) throw new Error(`docs/${page}.md has no sample named ${file}`);
  return found.code;
}

/** A TypeScript sample, for an app that has no TypeScript. */
export const withoutTypes = (code: string) =>
  transformSync(code, { loader: "tsx", jsx: "preserve" }).code;
