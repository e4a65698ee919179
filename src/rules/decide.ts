import { prefersReducedMotion } from "../dom/screen.js";
import { planShortFade } from "../effects/plans/fade.js";
import { choose, type Choice, type Circumstances } from "./choose.js";
import type { NavigationInfo, SsgoiConfig } from "./config.js";

/** What the config gives a navigation, and what is to play of that or else why nothing is. */
export type Decision = { choice?: Choice } & (
  | { plays: Choice; refusal?: undefined }
  | { plays?: undefined; refusal: "skip" | "no rule" | "none" | "reduced motion" }
);

/** What plays for a choice, given the user's setting for reduced motion. */
export function applyReducedMotion(config: SsgoiConfig, choice: Choice): Choice | undefined {
  if (config.reducedMotion === "ignore" || !prefersReducedMotion()) return choice;
  if (config.reducedMotion === "none") return;
  return {
    effect: { name: "fade", plan: planShortFade, flies: false, options: {} },
    reversed: false,
    route: choice.route,
    replaces: choice.effect,
  };
}

export function decide(config: SsgoiConfig, info: NavigationInfo, known?: Circumstances): Decision {
  if (config.skip?.(info)) return { refusal: "skip" };
  const choice = choose(config, info, known);
  if (!choice) return { refusal: "no rule" };
  if (!choice.effect.plan) return { choice, refusal: "none" };
  const plays = applyReducedMotion(config, choice);
  return plays ? { choice, plays } : { choice, refusal: "reduced motion" };
}
