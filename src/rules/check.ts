import type { Effect } from "../effects/effect.js";
import { oneOf, reject } from "../errors.js";
import { isListOf, isText } from "../shapes.js";
import type { AnyRule, SsgoiConfig } from "./config.js";

export function checkEffect(field: string, effect: Effect | undefined): Effect {
  if (effect?.plan !== undefined) return effect;
  const expected =
    "out" in Object(effect)
      ? 'a page effect from "ssgoi-vt/view-transitions", not an element effect from "ssgoi-vt/transitions"'
      : "a called effect, as in drill()";
  return reject(field, expected, effect);
}

const isListOfTexts = (value: unknown): boolean => isListOf(value, isText);

const isPatterns = (value: unknown): boolean => isText(value) || isListOfTexts(value);

const PATTERN = 'a pattern such as "/posts/*"';

/** The fields that say which form a rule has. */
const FORMS = [["from", "to"], ["on", "except"], ["ordered"]] as const;

function refuseMixedForms(rule: Partial<AnyRule>, index: number): never {
  const given = FORMS.flatMap((fields) => fields.find((field) => rule[field] !== undefined) ?? []);
  throw new TypeError(
    `[ssgoi] transitions[${index}] mixes "${given.join('" with "')}". Give each form a rule of its own`,
  );
}

/** Checks all of a rule but its effect, which is checked when it is chosen. */
export function checkRule(given: AnyRule | undefined, index: number): AnyRule {
  const rule: Partial<AnyRule> = given ?? {};
  const { from, to, on, except, ordered, priority, media } = rule;
  const refuse = (field: keyof AnyRule, expected: string): never =>
    reject(`transitions[${index}].${field}`, expected, rule[field]);

  const isPair = (from ?? to) !== undefined;
  const isFamily = (on ?? except) !== undefined;
  if (ordered !== undefined) {
    if (isPair || isFamily) refuseMixedForms(rule, index);
    if (!isListOfTexts(ordered)) refuse("ordered", "an array of patterns");
  } else if (isFamily) {
    if (isPair) refuseMixedForms(rule, index);
    if (!isPatterns(on)) refuse("on", PATTERN);
    if (except !== undefined && !isPatterns(except)) refuse("except", PATTERN);
  } else {
    if (!isPatterns(from)) refuse("from", PATTERN);
    if (!isPatterns(to)) refuse("to", PATTERN);
  }
  if (!Number.isFinite(priority ?? 0)) refuse("priority", "a finite number");
  if (!isText(media ?? "")) refuse("media", 'a query such as "(min-width: 900px)"');
  return rule as AnyRule;
}

export function checkSettings(config: SsgoiConfig): readonly AnyRule[] {
  const { transitions = [], engine = "auto", reducedMotion = "fade" } = config;
  oneOf("engine", engine, ["auto", "polyfill"]);
  oneOf("reducedMotion", reducedMotion, ["fade", "none", "ignore"]);
  return Array.isArray(transitions)
    ? (transitions as AnyRule[])
    : reject("transitions", "an array", transitions);
}
