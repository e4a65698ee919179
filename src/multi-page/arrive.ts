import { choose, type Choice } from "../core/choose.js";
import type { Navigation } from "../core/config.js";
import { development } from "../core/development.js";
import { samePath } from "../core/match.js";
import type { Outcome } from "../core/outcome.js";
import type { Run } from "../core/player.js";
import { applyReducedMotion } from "../core/reduced-motion.js";
import { attempt } from "../errors.js";
import { drawNatively, endTogether } from "../native/draw-natively.js";
import { createNamer } from "../native/part.js";
import type { Engine } from "../play/engine.js";
import { startTransition } from "../play/transition.js";
import type { Departure } from "./departure.js";
import { cameBack, type DocumentEntry } from "./entry.js";
import { revive } from "./revive.js";
import type { Site } from "./site.js";

/** What is to play, or else why nothing is. */
function decide({ config }: Site, navigation: Navigation): Choice | Outcome {
  let refusal: Outcome = "no rule";
  const choice = choose(config, navigation, { onSkip: () => (refusal = "skip") });
  if (!choice) return refusal;
  if (!choice.effect.plan) return "none";
  return applyReducedMotion(config, choice) ?? "reduced motion";
}

/** Plays from the page that the last document has left to this one. Nothing if no effect is to. */
export function arrive(
  scope: Site,
  entry: DocumentEntry,
  transition: ViewTransition,
  departure: Departure,
): Run | undefined {
  let navigation: Navigation = {
    from: departure.path,
    to: location.pathname,
    direction: cameBack(entry, departure.entry) ? "back" : "forward",
  };
  if (samePath(navigation.from, navigation.to)) return;
  const choice = decide(scope, navigation);
  if (typeof choice === "string") {
    development?.explain({ scope, navigation, outcome: choice });
    return;
  }

  const { side, named: old } = revive(departure);
  const engine: Engine = (_old, stage) => {
    endTogether(transition, stage);
    stage.hold(document.documentElement, { viewTransitionName: "none" }).persist();
    const release = (): Promise<void> => transition.ready;
    // To picture what opens in mid-flight takes the polyfill engine, which is not worth its weight here.
    const pictureLate = (): undefined => undefined;
    return drawNatively({ old, giveName: createNamer(stage), release, pictureLate }, stage);
  };
  const onEnd = (outcome: Outcome): void => {
    development?.explain({ scope, navigation, outcome, choice });
    if (navigation.engine) attempt(() => scope.config.onEnd?.(navigation));
  };
  const run = startTransition({ scope, engine: "native", choice, onEnd }, engine, side);
  run?.play(() => {
    navigation = { ...navigation, engine: "native" };
    attempt(() => scope.config.onStart?.(navigation));
  });
  return run;
}
