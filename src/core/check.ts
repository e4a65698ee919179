import type { Effect } from "../effects/effect.js";
import { oneOf, reject } from "../errors.js";
import type { AnyRule, SsgoiConfig } from "./config.js";

/** The fields that say which form a rule has. */
const FORMS = [["from", "to"], ["on", "except"], ["ordered"]] as const;

export const checkEffect = (field: string, effect: Effect | undefined): Effect =>
  effect?.plan === undefined ? reject(field, "a called effect, as in drill()", effect) : effect;

const isText = (value: unknown): boolean => typeof value === "string";
const isListOfTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isText);

function checkOneForm(rule: Partial<AnyRule>, index: number): void {
  let first: string | undefined;
  for (const fields of FORMS) {
    const given = fields.find((field) => rule[field] !== undefined);
    if (first && given) {
      throw new TypeError(
        `[ssgoi] transitions[${index}] mixes "${first}" with "${given}". Give each form a rule of its own`,
      );
    }
    first ??= given;
  }
}

/** Checks all of a rule but its effect, which is checked when it is chosen. */
export function checkRule(given: AnyRule | undefined, index: number): AnyRule {
  const rule: Partial<AnyRule> = given ?? {};
  const refuse = (field: keyof AnyRule, expected: string): never =>
    reject(`transitions[${index}].${field}`, expected, rule[field]);
  const checkPatterns = (field: keyof AnyRule): void => {
    if (!isText(rule[field]) && !isListOfTexts(rule[field])) {
      refuse(field, 'a pattern such as "/posts/*"');
    }
  };

  checkOneForm(rule, index);
  if (rule.ordered !== undefined) {
    if (!isListOfTexts(rule.ordered)) refuse("ordered", "an array of patterns");
  } else if (rule.on !== undefined || rule.except !== undefined) {
    checkPatterns("on");
    if (rule.except !== undefined) checkPatterns("except");
  } else {
    checkPatterns("from");
    checkPatterns("to");
  }
  if (!Number.isFinite(rule.priority ?? 0)) refuse("priority", "a finite number");
  if (!isText(rule.media ?? "")) refuse("media", 'a query such as "(min-width: 900px)"');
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
