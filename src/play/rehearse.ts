import type { Scope } from "../core/scope.js";
import { canAnimate } from "../dom/measure.js";
import type { Effect } from "../effects/effect.js";
import { arrange } from "./arrange.js";
import type { Engine } from "./engine.js";
import { planMotion, planShow, readSide } from "./plan.js";
import { createStage } from "./stage.js";

/** Where a browser cannot tell when it is idle, it is taken to be this long after loading, in ms. */
const IDLE_AFTER = 300;

/** The app's own effects are not called before they are due. */
const ANY_EFFECT: Effect = {
  name: "",
  options: {},
  plan: () => ({ old: (progress) => ({ opacity: progress }), new: () => ({}) }),
};

/** Goes through a transition from a page to itself, and draws nothing. */
function rehearse(scope: Scope, engine: Engine): void {
  const side = readSide(scope, ANY_EFFECT, { settled: true });
  const stage = createStage();
  engine(side, stage);
  stage.end("finished");
  const arrangement = arrange(side.view, side.view);
  if (!arrangement) return;
  const motion = planMotion({ effect: ANY_EFFECT, reversed: false }, arrangement.box, side, side);
  planShow(motion, arrangement, side, side);
}

/**
 * Does once, in idle time, what would make the first transition start late: compiling the code, and
 * reading the style sheets. Nothing that is measured is kept, so nothing can go stale. `engine` must
 * capture without changing the screen.
 */
export function rehearseWhenIdle(scopes: () => Scope[], engine: Engine): void {
  const start = (): void => {
    const scope = scopes().find(({ config }) => config.transitions ?? config.defaultTransition);
    try {
      if (scope && canAnimate()) rehearse(scope, engine);
    } catch {
      // A real transition meets the same fault, and reports it.
    }
  };
  if ("requestIdleCallback" in globalThis) requestIdleCallback(start);
  else setTimeout(start, IDLE_AFTER);
}
