import { planShortFade } from "../effects/plans/fade.js";
import type { Choice } from "./choose.js";
import type { SsgoiConfig } from "./config.js";

/** What plays for a choice, given the user's setting for reduced motion. */
export function applyReducedMotion(config: SsgoiConfig, choice: Choice): Choice | undefined {
  if (config.reducedMotion === "ignore") return choice;
  if (!matchMedia("(prefers-reduced-motion)").matches) return choice;
  if (config.reducedMotion === "none") return;
  return {
    effect: { name: "fade", plan: planShortFade, flies: false, options: {} },
    reversed: false,
    route: choice.route,
    replaces: choice.effect,
  };
}
