import type { Effect } from "./effect.js";

/** Stands for an effect that is not known yet. It asks for the tags of each one that it may be. */
export const anyOf = (effects: Effect[]): Effect => ({
  name: "",
  plan: null,
  flies: effects.find((effect) => effect.flies)?.flies,
  galleries: [...new Set(effects.flatMap((effect) => effect.galleries ?? []))],
  options: {},
});
