import { reversePlan } from "../effects/effect.js";
import { turnCurve } from "../motion/turn.js";
import type { Show } from "./engine.js";
import type { Motion } from "./plan.js";
import type { Run } from "./run.js";

/** What a run takes over from the one that it interrupts. */
export interface Legacy {
  /** Replaces the new run's own motion, given that motion's spring. */
  turn?: (motion: Motion) => Motion;
  remains: Show["remains"];
}

/**
 * The compositor goes on with the old run until the new one's first frame, which may take this
 * long, in ms. So a turn begins with that much of the old motion, on the old clock.
 */
const LEAD = 60;

/** Reads a run's clock now, and returns what plans its turn later in the same task. */
function planTurn({ stage }: Run, { plan, curve }: Motion): Legacy["turn"] {
  const clock = stage.tracks[0]?.animation;
  const played = (clock?.effect!.getComputedTiming().progress ?? 0) * curve.duration;
  const rate = clock?.startTime == null ? 0 : clock.playbackRate;
  const readAt = +document.timeline.currentTime!;
  return ({ spring }) => {
    const now = performance.now();
    const coast = (ms: number): number => 1 - curve.at(played + rate * (now - readAt) + ms);
    const lead = LEAD * rate;
    const turn = turnCurve(spring, [coast(lead), (coast(lead + 1) - coast(lead)) * 1000]);
    return {
      plan: reversePlan(plan),
      spring,
      since: rate ? now : undefined,
      curve: {
        duration: lead + turn.duration,
        // Momentum must not carry it past the end that it was heading for.
        at: (ms) => Math.max(0, ms < lead ? coast(ms) : turn.at(ms - lead)),
      },
    };
  };
}

/**
 * Ends a run that is playing, so that the next can start from what is on screen.
 *
 * To turn round takes nothing of its pictures: the page that it shows is in the DOM now, and the
 * page that it left is about to be. For a third page, its overlay plays on as the old page.
 */
export function interrupt(run: Run, turns: boolean): Legacy {
  const { motion, show, capture, stage } = run;
  const turn = turns && motion ? planTurn(run, motion) : undefined;
  const [carried, side] = show?.remains ?? [];
  const remains = turn ? carried : capture.handOver?.();
  stage.end();
  return { turn, remains: remains && [remains, turn && !side ? 1 : 0] };
}
