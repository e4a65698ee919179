import type { Pair } from "../history/entry.js";
import type { AnyRule, FamilyRule, OrderedRule, PairRule, Patterns } from "./config.js";
import { fit } from "./match.js";

/** How closely a rule fits a page change, and which way round its effect would play. */
export interface RuleFit {
  score: number;
  reversed: boolean;
}

/** Scores are whole numbers, so half a point puts a reverse behind its written equals alone. */
const REVERSE_PENALTY = 0.5;

const fitOf = (score: number, reversed: boolean): RuleFit | undefined =>
  isNaN(score) ? undefined : { score, reversed };

/** The closest of some patterns, and its score. That is NaN if none fits. */
function findClosest(patterns: readonly string[], path: string): { index: number; score: number } {
  let closest = { index: -1, score: NaN };
  patterns.forEach((pattern, index) => {
    const score = fit(pattern, path);
    if (isNaN(closest.score) || score > closest.score) closest = { index, score };
  });
  return closest;
}

const fitAny = (patterns: Patterns, path: string): number =>
  typeof patterns === "string" ? fit(patterns, path) : findClosest(patterns, path).score;

function fitBoth(rule: PairRule, from: string, to: string): number {
  const score = fitAny(rule.from, from);
  return isNaN(score) ? NaN : score + fitAny(rule.to, to);
}

function fitPair(rule: PairRule, { from, to }: Pair): RuleFit | undefined {
  const written = fitBoth(rule, from, to);
  const reverse = rule.symmetric ? fitBoth(rule, to, from) - REVERSE_PENALTY : NaN;
  return isNaN(written) || reverse > written ? fitOf(reverse, true) : fitOf(written, false);
}

/** It counts as a symmetric rule from `*`, so that a narrower family inside a wider one wins. */
function fitFamily({ on, except = [] }: FamilyRule, { from, to }: Pair): RuleFit | undefined {
  const scoreOf = (path: string): number => {
    const score = fitAny(on, path) + fit("*", path);
    return isNaN(score) || isNaN(fitAny(except, path)) ? score : NaN;
  };
  return fitOf(scoreOf(to), false) ?? fitOf(scoreOf(from) - REVERSE_PENALTY, true);
}

function fitOrder({ ordered }: OrderedRule, { from, to }: Pair): RuleFit | undefined {
  const start = findClosest(ordered, from);
  if (isNaN(start.score)) return;
  const end = findClosest(ordered, to);
  if (start.index === end.index) return;
  return fitOf(start.score + end.score, end.index < start.index);
}

/** How a checked rule's patterns fit a pair. Nothing if they miss it. */
export function fitRule(rule: AnyRule, pair: Pair): RuleFit | undefined {
  if (rule.ordered !== undefined) return fitOrder(rule, pair);
  return rule.on === undefined ? fitPair(rule, pair) : fitFamily(rule, pair);
}
