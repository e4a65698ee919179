import { reversePlan } from "../effects/effect.js";
import type { Interrupted, Motion } from "../layout/storyboard.js";
import { turnCurve } from "../motion/turn.js";
import { shareOf } from "./playback.js";
import type { Timeline } from "./timeline.js";

/** What a transition takes over from the one that it interrupts. */
export interface Takeover {
  /** Replaces the new transition's own motion, given that motion's spring. */
  turn?: (motion: Motion) => Motion;
  interrupted?: Interrupted;
}

/**
 * The compositor goes on with the old transition until the new one's first frame, which may take this
 * long, in ms. So a turn begins by coasting through that much of the old motion, on the old clock.
 */
const COAST = 60;

/** Reads a transition's clock now, and returns what plans its turn later in the same task. */
function planTurn(timeline: Timeline, { plan, curve }: Motion): Takeover["turn"] {
  const clock = timeline.animations[0]?.animation;
  const played = shareOf(clock) * curve.duration;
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
 * Ends a transition that is playing, so that the next can start from what is on screen.
 *
 * To turn round takes nothing of its pictures: the page that it shows is in the DOM now, and the
 * page that it left is about to be. For a third page, its overlay plays on as the old page.
 */
export function interrupt(timeline: Timeline, turns: boolean): Takeover {
  const { motion, interrupted } = timeline.storyboard ?? {};
  const takeover: Takeover = {};
  if (turns && motion) {
    takeover.turn = planTurn(timeline, motion);
    takeover.interrupted = interrupted && swapLayer(interrupted);
  } else {
    const moveInto = timeline.capture?.handOver?.();
    takeover.interrupted = moveInto && { moveInto, layer: "old" };
  }
  timeline.end(turns ? "turned round" : "next page");
  return takeover;
}
