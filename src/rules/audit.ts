import { development } from "../dev/development.js";
import type { Effect } from "../effects/effect.js";
import { none } from "../effects/none.js";
import { attempt, reject } from "../errors.js";
import { parseEasing } from "../motion/css-easing.js";
import { createCurve } from "../motion/curve.js";
import { resolveSpring } from "../motion/options.js";
import { rect } from "../motion/rect.js";
import { checkEffect, checkRule, checkSettings } from "./check.js";
import type { Feature, SsgoiConfig } from "./config.js";
import { effectsOf } from "./effects-of.js";

/** Those of one field's values that are gestures or features. Each of the others is logged. */
function keepCalled<Name>(
  field: string,
  example: string,
  given: Feature<Name> | readonly Feature<Name>[] | undefined,
): Feature<Name>[] | undefined {
  const check = (each: Feature<Name>): Feature<Name> =>
    isClientReference(each) || (each as Partial<Feature> | undefined)?.load
      ? each
      : reject(field, `a called ${example}`, each);
  const called = [given || []].flat().flatMap((each) => attempt(() => check(each)) ?? []);
  return called.length ? called : undefined;
}

/** What a Server Component has imported from a `"use client"` module. Only the browser can look inside. */
const isClientReference = (value: unknown): boolean =>
  typeof value === "function" && "$$typeof" in value;

/** Plans an effect on an empty scene, which is what checks its options. */
function checkOptions({ plan, options }: Effect): void {
  plan?.({ box: rect(0, 0, 1, 1), rtl: false }, options as never);
  const spring = resolveSpring(options.spring);
  if ("easing" in spring) createCurve(spring, parseEasing);
}

/**
 * Logs every mistake in the shape of a config, without waiting for a navigation to meet it.
 * Returns the config with an instant swap in place of each value that is not an effect.
 */
export function auditShape(config: SsgoiConfig): SsgoiConfig {
  const sound = (field: string, effect: Effect | undefined): Effect =>
    isClientReference(effect) ? effect! : (attempt(() => checkEffect(field, effect)) ?? none());
  const rules = attempt(() =>
    checkSettings(Object(config) === config ? config : reject("config", "an object", config)),
  );
  if (!rules) return {};
  return {
    ...config,
    transitions: rules.flatMap((given, index) => {
      const rule = attempt(() => checkRule(given, index));
      return rule
        ? { ...rule, transition: sound(`transitions[${index}].transition`, rule.transition) }
        : [];
    }),
    defaultTransition:
      config.defaultTransition && sound("defaultTransition", config.defaultTransition),
    gesture: keepCalled("gesture", "gesture, as in swipeBack()", config.gesture),
    features: keepCalled("each of features", "feature, as in [early()]", config.features),
  };
}

/** Logs every mistake in a config, those in its effects' options included. */
export function audit(config: SsgoiConfig): void {
  for (const effect of effectsOf(auditShape(config))) attempt(() => checkOptions(effect));
  development?.checkConfig(config);
}
