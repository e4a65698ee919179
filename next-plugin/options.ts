import { reject } from "../src/errors.js";

/** Which files get automatic keys. */
export interface SsgoiAutoKeyOptions {
  /** File extensions. @default [".tsx", ".jsx", ".js"] */
  include?: readonly string[];
  /** Substrings of the path, or regular expressions. @default ["node_modules"] */
  exclude?: readonly (string | RegExp)[];
}

/** Checked options, as plain JSON, which is all that Turbopack passes to a loader. */
export type Settings = {
  include: string[];
  exclude: (string | { source: string; flags: string })[];
};

/** A loader with its options. */
export interface LoaderUse {
  loader: string;
  options: Settings;
}

function listOf<T>(
  field: string,
  expected: string,
  value: unknown,
  read: (item: unknown) => T,
): T[] {
  if (!Array.isArray(value)) reject(`option ${field}`, `an array, each item ${expected}`, value);
  return value.map(
    (item, index) => read(item) || reject(`option ${field}[${index}]`, expected, item),
  );
}

export function checkOptions(options: SsgoiAutoKeyOptions = {}): Settings {
  if (!options || typeof options !== "object" || Array.isArray(options)) {
    reject("the auto-key options", "an object with include and exclude", options);
  }
  const { include = [".tsx", ".jsx", ".js"], exclude = ["node_modules"], ...rest } = options;
  for (const name of Object.keys(rest)) reject("each option", '"include" or "exclude"', name);
  return {
    include: listOf("include", 'an extension such as ".tsx"', include, (item) =>
      typeof item === "string" && /^\.?\w+(\.\w+)*$/.test(item) ? item.replace(/^\.?/, ".") : "",
    ),
    exclude: listOf("exclude", "a part of a path, or a regular expression", exclude, (item) => {
      // These two flags would make a pattern remember its last match.
      if (item instanceof RegExp)
        return { source: item.source, flags: item.flags.replace(/[gy]/g, "") };
      return typeof item === "string" ? item.replaceAll("\\", "/") : "";
    }),
  };
}

/** Whether the options take in a file, given by its absolute path. */
export function covers({ include, exclude }: Settings, file: string): boolean {
  const path = file.replaceAll("\\", "/");
  return (
    include.some((extension) => path.endsWith(extension)) &&
    !exclude.some((each) =>
      typeof each === "string"
        ? path.includes(each)
        : new RegExp(each.source, each.flags).test(path),
    )
  );
}
