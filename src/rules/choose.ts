import type { Effect, Route } from "../effects/effect.js";
import { attempt, reject } from "../errors.js";
import type { Pair } from "../history/entry.js";
import { checkEffect, checkRule, checkSettings } from "./check.js";
import type { AnyRule, NavigationInfo, SsgoiConfig } from "./config.js";
import { fitRule, type RuleFit } from "./fit-rule.js";

/** An effect, and which way round it plays. */
export interface Choice {
  effect: Effect;
  reversed: boolean;
  /** Where it came from, if the config could not give it again. */
  source?: "next" | "component";
  /** `auto()` has picked it. */
  isPicked?: boolean;
  /** The rule that gave it, and its place among its kind. */
  rule?: Candidate;
  /** The page change that it was chosen for. For Back, that is the step which is undone. */
  route?: Route;
  /** Under reduced motion, the effect that it plays in place of. */
  replaces?: Effect;
}

/** A rule that fits a page change. */
export interface Candidate extends RuleFit {
  given: AnyRule;
  index: number;
  priority: number;
}

/** What a choice depends on beside the config. */
export interface Circumstances {
  /** The push that a move through history replays or undoes. */
  step?: Pair;
  /** What that push played, if it has a `source` or was picked. */
  played?: Choice;
  /** The effect given to `next()`. */
  override?: Effect;
  /** The rules of mounted components. */
  rules?: AnyRule[];
}

/** `"one-way"` counts only the rules that miss the opposite pair, as one for the way back alone does. */
type Kind = "any" | "one-way";

export const opposite = ({ from, to }: Pair): Pair => ({ from: to, to: from });

export function applyMiddleware(config: SsgoiConfig, { from, to }: Pair): Pair {
  const pair = config.middleware?.(from, to) ?? { from, to };
  if (typeof pair.from !== "string" || typeof pair.to !== "string") {
    reject("middleware's result", "{ from, to }", pair);
  }
  return pair;
}

/** The rules whose patterns fit a pair, the one that wins first. */
export function findCandidates(rules: readonly AnyRule[], pair: Pair): Candidate[] {
  const candidates: Candidate[] = [];
  rules.forEach((given, index) => {
    const fit = attempt(() => fitRule(checkRule(given, index), pair));
    if (fit) candidates.push({ ...fit, given, index, priority: given.priority ?? 0 });
  });
  return candidates.sort((a, b) => b.priority - a.priority || b.score - a.score);
}

/** The effect for a navigation: `next()`, then history, then a rule, then the default. */
export function choose(
  config: SsgoiConfig,
  navigation: NavigationInfo,
  { step, played, override, rules = [] }: Circumstances = {},
): Choice | undefined {
  /** The best of some rules that counts now. */
  function findRule(among: readonly AnyRule[], asked: NavigationInfo, pair: Pair, kind: Kind) {
    return findCandidates(among, pair).find(({ given }) => {
      if (kind === "one-way" && fitRule(given, opposite(pair))) return false;
      if (given.media && !matchMedia(given.media).matches) return false;
      return !given.when || given.when(asked);
    });
  }

  function byRules(asked: NavigationInfo, kind: Kind): Choice | undefined {
    const matched = applyMiddleware(config, asked);
    const route = { asked, matched };
    const written = checkSettings(config);
    const own = findRule(rules, asked, matched, kind);
    const rule = own ?? findRule(written, asked, matched, kind);
    if (rule) {
      const effect = checkEffect(`transitions[${rule.index}].transition`, rule.given.transition);
      return { effect, reversed: rule.reversed, source: own && "component", rule, route };
    }
    if (kind === "one-way" || !config.defaultTransition) return;
    const effect = checkEffect("defaultTransition", config.defaultTransition);
    return { effect, reversed: false, route };
  }

  if (override) {
    const effect = checkEffect("next()'s transition", override);
    const matched = effect.createPicker ? applyMiddleware(config, navigation) : navigation;
    const route = { asked: navigation, matched };
    return { effect, reversed: false, source: "next", route };
  }
  const isBack = navigation.direction === "back";
  // Where the step was never seen, Back undoes the opposite pair.
  if (isBack) step ??= opposite(navigation);
  if (step) played ??= byRules({ ...step, direction: "forward" }, "any");
  if (isBack && played?.source !== "next") {
    const wayBack = byRules(navigation, "one-way");
    const isOutranked = (played?.rule?.priority ?? -Infinity) > (wayBack?.rule?.priority ?? 0);
    if (wayBack && !isOutranked) return wayBack;
  }
  if (played) return { ...played, reversed: played.reversed !== isBack };
  return byRules(navigation, "any");
}

/** What has played for a choice, which only both pages together can tell. */
export interface Played {
  /** What was asked for, or else what `auto()` has picked. */
  choice: Choice;
  /** A gallery effect has found no pair, and fades instead. */
  isFallback?: boolean;
  /** It plays the transition that it has interrupted backwards, whatever the choice. */
  isTurn?: boolean;
}
