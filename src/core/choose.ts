import type { Effect } from "../effects/effect.js";
import { attempt, reject } from "../errors.js";
import type { Pair } from "../history/entry.js";
import { checkEffect, checkRule, checkSettings } from "./check.js";
import type { Navigation, Rule, SsgoiConfig } from "./config.js";
import { fit } from "./match.js";

/** An effect, and which way round it plays. */
export interface Choice {
  effect: Effect;
  reversed: boolean;
  /** Where it came from, if the config could not give it again. */
  source?: "next" | "component";
}

/** What a choice depends on beside the config. */
export interface Circumstances {
  /** The push that a move through history replays or undoes. */
  step?: Pair;
  /** What that push played, if it has a `source`. */
  played?: Choice;
  /** The effect given to `next()`. */
  override?: Effect;
  /** The rules of mounted components. */
  rules?: Rule[];
}

/** `"one-way"` counts only the rules that miss the opposite pair, as one for the way back alone does. */
type Kind = "any" | "one-way";

/** Scores are whole numbers, so half a point puts a reverse behind its written equals alone. */
const REVERSE_PENALTY = 0.5;

function applyMiddleware(config: SsgoiConfig, navigation: Navigation): Pair {
  const pair = config.middleware?.(navigation.from, navigation.to) ?? navigation;
  if (typeof pair.from !== "string" || typeof pair.to !== "string") {
    reject("middleware's result", "{ from, to }", pair);
  }
  return pair;
}

/** The closest rule of a config for a navigation. */
function findRule(config: SsgoiConfig, navigation: Navigation, kind: Kind): Choice | undefined {
  const { from, to } = applyMiddleware(config, navigation);
  let best: { rule: Rule; index: number; score: number; reversed: boolean } | undefined;
  for (const [index, given] of checkSettings(config).entries()) {
    const rule = attempt(() => checkRule(given, index));
    if (!rule) continue;
    const written = fit(rule.from, from) + fit(rule.to, to);
    const opposite = fit(rule.from, to) + fit(rule.to, from);
    if (kind === "one-way" && (rule.symmetric || !isNaN(opposite))) continue;
    const reverse = rule.symmetric ? opposite - REVERSE_PENALTY : NaN;
    for (const score of [written, reverse]) {
      const isCloser = score > (best?.score ?? -Infinity);
      if (isCloser && (!rule.when || rule.when(navigation))) {
        best = { rule, index, score, reversed: score === reverse };
      }
    }
  }
  if (!best) return;
  const effect = checkEffect(`transitions[${best.index}].transition`, best.rule.transition);
  return { effect, reversed: best.reversed };
}

/** The effect for a navigation: `skip`, then `next()`, then history, then a rule, then the default. */
export function choose(
  config: SsgoiConfig,
  navigation: Navigation,
  { step, played, override, rules = [] }: Circumstances = {},
): Choice | undefined {
  function byRule(asked: Navigation, kind: Kind): Choice | undefined {
    if (rules.length) {
      const own = findRule({ ...config, transitions: rules }, asked, kind);
      if (own) return { ...own, source: "component" };
    }
    return findRule(config, asked, kind);
  }

  function byRuleOrDefault(asked: Navigation): Choice | undefined {
    const choice = byRule(asked, "any");
    if (choice || !config.defaultTransition) return choice;
    return { effect: checkEffect("defaultTransition", config.defaultTransition), reversed: false };
  }

  if (config.skip?.(navigation)) return;
  if (override) {
    const effect = checkEffect("next()'s transition", override);
    return { effect, reversed: false, source: "next" };
  }
  const isBack = navigation.direction === "back";
  if (isBack && played?.source !== "next") {
    const wayBack = byRule(navigation, "one-way");
    if (wayBack) return wayBack;
  }
  // Where the step was never seen, Back undoes the opposite pair.
  if (isBack) step ??= { from: navigation.to, to: navigation.from };
  if (step) played ??= byRuleOrDefault({ ...step, direction: "forward" });
  if (played) return { ...played, reversed: played.reversed !== isBack };
  return byRuleOrDefault(navigation);
}
