import { MAY_USE_TRANSITION } from "./library.js";
import { nextIsBefore } from "./next-version.js";
import type { LoaderUse } from "./options.js";

type Rules = Record<string, unknown>;

/** Where Next's config holds Turbopack's. */
export interface TurbopackFields {
  turbopack?: { rules?: Rules };
  experimental?: { turbo?: { rules?: Rules } };
}

/**
 * The user's Turbopack rules, and one that runs the loader. Its glob is spelled as a brace list, so
 * that it stands beside a rule of theirs for `*.tsx` instead of replacing it.
 */
function withRule(rules: Rules = {}, use: LoaderUse): Rules {
  const { include, exclude } = use.options;
  if (!include.length) return rules;
  const glob = `{${include.map((extension) => `*${extension}`).join()}}`;
  const skipsPackages = exclude.includes("node_modules");
  const loaders = [use];
  // Conditions spare most files the trip to Node. Next 15 has only the older, keyed form.
  const mention = { content: MAY_USE_TRANSITION };
  const rule = nextIsBefore(16)
    ? { ...(skipsPackages && { foreign: false }), default: { loaders } }
    : { loaders, condition: skipsPackages ? { all: [{ not: "foreign" }, mention] } : mention };
  // Earlier rules' loaders run first, and keys count the lines of the file as it was written.
  return { [glob]: rule, ...rules };
}

/** The fields that run the loader under Turbopack. Before Next 15.3 they were experimental. */
export function turbopackFields(
  { turbopack, experimental }: TurbopackFields,
  use: LoaderUse,
): TurbopackFields {
  const rules = withRule(turbopack?.rules ?? experimental?.turbo?.rules, use);
  return nextIsBefore(15, 3)
    ? { experimental: { ...experimental, turbo: { ...experimental?.turbo, rules } } }
    : { turbopack: { ...turbopack, rules } };
}
