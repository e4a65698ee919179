import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** The package's own name. It is read from a manifest only to recognise an alias. */
const NAME = "ssgoi-vt";

/**
 * Matches every file that imports `transition`, or takes it from a namespace. It does not match
 * the class of that name, which most files of a Tailwind app hold.
 */
export const MAY_USE_TRANSITION = new RegExp(
  [
    // In the braces of an import or of a destructuring, with any comments after it.
    String.raw`\btransition\b(?:[^{}/]|//.*\n|/\*(?:[^*]|\*+[^*/])*\*+/)*\}\s*(?:from\s*["'/]|[=:]|/[*/])`,
    String.raw`\.\s*transition\b`,
    String.raw`\[\s*["']transition["']\s*\]`,
  ].join("|"),
);

/** Whether the package that `specifier` finds from a folder is this one, under an alias. */
function isAlias(specifier: string, folder: string): boolean {
  const manifest = join(folder, "node_modules", specifier, "package.json");
  if (!existsSync(manifest))
    return dirname(folder) !== folder && isAlias(specifier, dirname(folder));
  try {
    return (JSON.parse(readFileSync(manifest, "utf8")) as { name?: string }).name === NAME;
  } catch {
    return false;
  }
}

/**
 * The specifiers of this library's root entry that a file seems to import. It goes by the text
 * alone, so that other files are never parsed.
 */
export function findLibrary(code: string, file: string): Set<string> {
  const found = new Set<string>();
  if (!MAY_USE_TRANSITION.test(code)) return found;
  const imports = /\bfrom\s*(?:\/\*[^]*?\*\/\s*)?["']((?:@[\w.~-]+\/)?\w[\w.~-]*)["']/g;
  for (const specifier of new Set([...code.matchAll(imports)].map((match) => match[1]!))) {
    if ([NAME, "@ssgoi/react"].includes(specifier) || isAlias(specifier, dirname(file))) {
      found.add(specifier);
    }
  }
  return found;
}
