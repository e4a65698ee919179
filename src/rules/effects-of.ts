import type { Effect } from "../effects/effect.js";
import type { SsgoiConfig } from "./config.js";

/** Every effect that a config names. */
export const effectsOf = ({ transitions = [], defaultTransition }: SsgoiConfig): Effect[] =>
  transitions.map((rule) => rule.transition).concat(defaultTransition ?? []);

/** For a page that is measured before its effect is known. It asks for the tags of all that it may be. */
export function anyEffectOf(config: SsgoiConfig): Effect {
  const effects = effectsOf(config);
  const flies = effects.find((effect) => effect?.flies)?.flies;
  const galleries = [...new Set(effects.flatMap((effect) => effect?.galleries ?? []))];
  return { name: "", plan: null, flies, galleries, options: {} };
}
