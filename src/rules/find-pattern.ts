import { applyMiddleware } from "./choose.js";
import type { SsgoiConfig } from "./config.js";
import { fit } from "./match.js";

function findClosest(patterns: readonly string[], path: string): string | undefined {
  const scores = patterns.map((pattern) => fit(pattern, path));
  return patterns[scores.indexOf(Math.max(...scores.filter((score) => !isNaN(score))))];
}

/** The pattern that fits a path best: as it is, or else as `middleware` gives it on the way `from` a page. */
export const findPattern = (
  config: SsgoiConfig,
  patterns: readonly string[],
  path: string,
  from = path,
): string | undefined =>
  findClosest(patterns, path) ??
  findClosest(patterns, applyMiddleware(config, { from, to: path }).to);
