import { reversePlan } from "../effects/effect.js";
import { turnCurve } from "../motion/turn.js";
import type { Capture, Interrupted, Show, Stage } from "./engine.js";
import type { Motion } from "./plan.js";

/** What an interruption needs of the run that is playing. */
export interface InterruptedRun {
  stage: Stage;
  capture: Capture;
  motion?: Motion;
  show?: Show;
}

/** What a run takes over from the one that it interrupts. */
export interface Takeover {
  /** Replaces the new run's own motion, given that motion's spring. */
  turn?: (motion: Motion) => Motion;
  /** For the new run's show. */
  interrupted?: Interrupted;
}

/**
 * The compositor goes on with the old run until the new one's first frame, which may take this
 * long, in ms. So a turn begins by coasting through that much of the old motion, on the old clock.
 */
const COAST = 60;

/** Reads a run's clock now, and returns what plans its turn later in the same task. */
function planTurn(stage: Stage, { plan, curve }: Motion): Takeover["turn"] {
  const clock = stage.tracks[0]?.animation;
  const played = (clock?.effect?.getComputedTiming().progress ?? 0) * curve.duration;
  const hasStarted = clock && clock.startTime !== null;
  const rate = hasStarted ? clock.playbackRate : 0;
  const readAt = Number(document.timeline.currentTime);
  return ({ spring }) => {
    const now = performance.now();
    /** The progress of the reversed plan, `ms` from now, if the old motion went on. */
    const coastAt = (ms: number): number => 1 - curve.at(played + rate * (now - readAt) + ms);
    const coastTime = COAST * rate;
    const position = coastAt(coastTime);
    const velocity = (coastAt(coastTime + 1) - position) * 1000;
    const turn = turnCurve(spring, [position, velocity]);
    return {
      plan: reversePlan(plan),
      spring,
      since: rate ? now : undefined,
      curve: {
        duration: coastTime + turn.duration,
        // Momentum must not carry it past the end that it was heading for.
        at: (ms) => Math.max(0, ms < coastTime ? coastAt(ms) : turn.at(ms - coastTime)),
      },
    };
  };
}

/** In a turn the pages swap layers, and what plays on inside one of them goes with its page. */
const swapLayer = ({ moveInto, layer }: Interrupted): Interrupted => ({
  moveInto,
  layer: layer === "old" ? "new" : "old",
});

/**
 * Ends a run that is playing, so that the next can start from what is on screen.
 *
 * To turn round takes nothing of its pictures: the page that it shows is in the DOM now, and the
 * page that it left is about to be. For a third page, its overlay plays on as the old page.
 */
export function interrupt(run: InterruptedRun, turns: boolean): Takeover {
  const { motion, show, capture, stage } = run;
  const takeover: Takeover = {};
  if (turns && motion) {
    takeover.turn = planTurn(stage, motion);
    if (show?.interrupted) takeover.interrupted = swapLayer(show.interrupted);
  } else {
    const moveInto = capture.handOver?.();
    if (moveInto) takeover.interrupted = { moveInto, layer: "old" };
  }
  stage.end(turns ? "turned round" : "next page");
  return takeover;
}
