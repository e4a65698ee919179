import type { Effect } from "../effects/effect.js";
import { attempt, reject, report, warn } from "../errors.js";
import type { Choice } from "../rules/choose.js";
import { featuresOf, type AnyRule, type SsgoiConfig } from "../rules/config.js";
import { hasQueryOrHash } from "../rules/match.js";
import { nearestName } from "./nearest-name.js";

// A mistyped name does nothing, and so is hard to find. TypeScript misses it too, in an object that
// is not written where it is used.

const CONFIG =
  "transitions defaultTransition middleware skip engine reducedMotion scroll focus " +
  "experimentalPreserveScroll gesture features debug onLeave onStart onEnd";
const RULE = "from to on except ordered transition symmetric when priority media";
const SPRING =
  "stiffness damping tension friction mass velocity clamp precision doubleSpring duration easing";
const PAGE_STATE = "opacity transform delay spring onStart onRest";
const FEATURES: Record<string, string> = {
  early: "after",
  tabStacks: "tabs navigate",
  swipeBack: "enabled edge",
  swipeTabs: "tabs replace enabled navigate",
};

/** The options of each effect that has more than `spring`. */
const OPTIONS: Record<string, string> = {
  auto: "push tabs other",
  axis: "axis",
  blind: "direction count color",
  custom: "old new front parts",
  depth: "direction",
  drill: "direction opacity",
  film: "borderColor",
  instagram: "blur",
  pinterest: "blur",
  poses: "enter usual leave mode",
  scroll: "direction",
  sheet: "direction blur",
  slide: "direction",
  snap: "direction",
};

/** SSGOI's names that look nothing like ours. */
const RENAMED = new Map([
  ["physics", "spring"],
  ["skipOnIosSwipe", "skip"],
  ["preserveScroll", "scroll"],
  ["paths", "ordered"],
]);

const fieldsOf = (value: unknown): Record<string, unknown> =>
  typeof value === "object" && value ? (value as Record<string, unknown>) : {};

function checkNames(owner: string, value: unknown, names: string): void {
  const known = names.trim().split(" ");
  for (const name of Object.keys(fieldsOf(value)).filter((each) => !known.includes(each))) {
    const nearest = known.find((each) => each === RENAMED.get(name)) ?? nearestName(name, known);
    const advice = `Did you mean "${nearest}"? It takes ${known.join(", ")}`;
    report(new TypeError(`[ssgoi] ${owner} has no "${name}". ${advice}`));
  }
}

function checkOptions(owner: string, options: unknown, names: string): void {
  checkNames(owner, options, names);
  checkNames(`${owner}'s spring`, fieldsOf(options).spring, SPRING);
}

function checkEffect(effect: unknown): void {
  const { name, options } = fieldsOf(effect) as Partial<Effect>;
  if (!name) return;
  const owner = `${name === "custom" ? "defineTransition" : name}()`;
  checkOptions(owner, options, `${OPTIONS[name] ?? ""} spring`);
  const given = fieldsOf(options);
  if (name === "auto") [given.push, given.tabs, given.other].forEach(checkEffect);
  for (const state of name === "poses" ? ["enter", "usual", "leave"] : []) {
    checkOptions(`${owner} ${state}`, given[state], PAGE_STATE);
  }
}

function checkPatterns(owner: string, rule: AnyRule | undefined): void {
  for (const field of ["from", "to", "on", "except", "ordered"] as const) {
    for (const pattern of [rule?.[field]].flat()) {
      if (typeof pattern !== "string" || !hasQueryOrHash(pattern)) continue;
      warn(
        `${owner}.${field} is "${pattern}", but a pattern's query and hash are ignored. To play ` +
          "on a change of query, name each page with <SsgoiTransition id>, as in /search/page-1",
      );
    }
  }
}

function checkRule(owner: string, rule: AnyRule | undefined): void {
  checkNames(owner, rule, RULE);
  checkPatterns(owner, rule);
  checkEffect(rule?.transition);
  const media = rule?.media;
  if (typeof media !== "string" || typeof matchMedia === "undefined") return;
  if (matchMedia(media).media === "not all") {
    attempt(() => reject(`${owner}.media`, 'a query such as "(min-width: 900px)"', media));
  }
}

/** Logs each name in a config that means nothing, with the nearest one that does. */
export function checkConfig(config: SsgoiConfig): void {
  checkNames("The config", config, CONFIG);
  const { transitions, defaultTransition, scroll = true, focus = true } = fieldsOf(config);
  if (typeof scroll === "object" && scroll) checkNames("scroll", scroll, "remember");
  else if (typeof scroll !== "boolean" && scroll !== "remember") {
    attempt(() => reject("scroll", 'true, false, "remember" or { remember: patterns }', scroll));
  }
  if (typeof focus !== "boolean") attempt(() => reject("focus", "true or false", focus));
  const rules = Array.isArray(transitions) ? (transitions as AnyRule[]) : [];
  rules.forEach((rule, index) => checkRule(`transitions[${index}]`, rule));
  checkEffect(defaultTransition);
  for (const feature of featuresOf(fieldsOf(config))) {
    const names = FEATURES[feature?.name];
    if (names) checkNames(`${feature.name}()`, feature.options, names);
  }
}

/** The same for what a link or a component has given, which no config holds. */
export function checkChoice({ source, rule, effect }: Choice): void {
  if (source === "component") checkRule("useTransitionRule()'s rule", rule?.given);
  if (source === "next") checkEffect(effect);
}
