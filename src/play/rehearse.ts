import { findCandidates } from "../core/choose.js";
import type { Scope } from "../core/scope.js";
import { canAnimate } from "../dom/measure.js";
import { anyOf } from "../effects/any-of.js";
import type { Plan } from "../effects/effect.js";
import { arrange } from "./arrange.js";
import { planMotion, planShow, readSide } from "./plan.js";
import type { View } from "./view.js";

/** Where a browser cannot tell when it is idle, it is taken to be this long after loading, in ms. */
const IDLE_AFTER = 300;

/** The app's own effects are not called before they are due. */
const planAnything = (): Plan => ({
  old: (progress) => ({ filter: `brightness(${progress})`, opacity: progress }),
  new: (progress) => ({ transform: `translateX(${progress}px)` }),
});

type RehearseEngine = (view: View) => void;

/** Goes through a transition from a page to itself, and draws nothing. */
function rehearse(scope: Scope, rehearseEngine: RehearseEngine): void {
  const { transitions = [], defaultTransition } = scope.config;
  const { page = "" } = scope;
  findCandidates(transitions, { from: page, to: page });
  const effects = transitions.map((rule) => rule.transition).concat(defaultTransition ?? []);
  const effect = { ...anyOf(effects), plan: planAnything };
  const side = readSide(scope, effect, { settled: true });
  rehearseEngine(side.view);
  const arrangement = arrange(side.view, side.view);
  if (!arrangement) return;
  const motion = planMotion({ effect, reversed: false }, arrangement.box, side, side);
  const { frame, layers } = planShow(motion, arrangement, side, side);
  // The browser, too, is slow with the first keyframes that it reads.
  for (const keyframes of [[frame], ...layers.old.moving, ...layers.new.moving]) {
    new KeyframeEffect(null, keyframes);
  }
}

/**
 * Does once, in idle time, what would make the first transition start late: compiling the code, and
 * reading the rules and the style sheets. Nothing that is measured is kept, so nothing can go stale.
 */
export function rehearseWhenIdle(scopes: () => Scope[], rehearseEngine: RehearseEngine): void {
  const start = (): void => {
    const scope = scopes().find(({ config }) => config.transitions ?? config.defaultTransition);
    try {
      if (scope && canAnimate()) rehearse(scope, rehearseEngine);
    } catch {
      // A real transition meets the same fault, and reports it.
    }
  };
  if ("requestIdleCallback" in globalThis) requestIdleCallback(start);
  else setTimeout(start, IDLE_AFTER);
}
