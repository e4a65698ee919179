import type { CaptureRequest } from "../core/player.js";
import type { Picker } from "../effects/effect.js";
import { arrange } from "./arrange.js";
import type { Engine, Show, Stage } from "./engine.js";
import { interrupt, type Takeover } from "./interrupt.js";
import { pickEffect } from "./pick.js";
import { planMotion, planShow, readSide, type Side } from "./plan.js";
import { followTags } from "./re-aim.js";
import { startRun, type OldPage, type StagedRun } from "./run.js";
import { lendPictures } from "./stand-in.js";
import { measureView } from "./view.js";

/** One frame at 60 Hz, in ms. */
const FRAME = 16;

/** The screen shows the start of the motion already, so to draw that would only put the rest off. */
function skipFirstFrame({ tracks }: Stage): void {
  for (const { animation } of tracks) {
    if (animation.playState === "running" && animation.currentTime === 0) {
      animation.currentTime = FRAME;
    }
  }
}

/**
 * Starts the run of a transition: it captures the old page now, and plays after the commit. `gone`
 * is that page as it was measured, if it is no longer there to be.
 */
export function startTransition(
  request: CaptureRequest,
  engine: Engine,
  gone?: Side,
): StagedRun | undefined {
  const { scope, choice: asked } = request;
  // Every run comes from `startRun`.
  const earlier = request.interrupts as StagedRun | undefined;
  let takeover: Takeover = {};
  let picker: Picker | undefined;

  function captureOldPage(stage: Stage): OldPage | undefined {
    const { effect, route, replaces: meant = effect } = asked;
    picker = route && meant.createPicker?.(route, meant.options as never);
    if (request.resumesCover && earlier) {
      earlier.end("blank");
      return earlier.old;
    }
    if (earlier) takeover = interrupt({ ...earlier, ...earlier.old }, !!request.turnsRound);
    const side = gone ?? readSide(scope, effect);
    const capture = engine(side, stage);
    return capture && { side, capture };
  }

  function draw(run: StagedRun, onStart: () => void): void {
    const { stage } = run;
    const { side: old, capture } = run.old;
    const measured = readSide(scope, asked.effect, { settled: true });
    const { choice, next } = picker
      ? pickEffect(asked, picker, old, measured)
      : { choice: asked, next: measured };
    if (!choice.effect.plan) return stage.end("none");
    const snug = arrange(old.view, next.view);
    const wider = snug && capture.widen?.(next.view, snug);
    const arrangement = wider ? arrange(old.view, next.view, wider) : snug;
    if (!arrangement) return stage.end("nothing shown");
    const planned = planMotion(choice, arrangement.box, old, next);
    const motion = takeover.turn?.(planned) ?? planned;
    lendPictures([...old.tags, ...old.flyers], [...next.tags, ...next.flyers]);
    run.view = next.view;
    run.motion = motion;
    run.shown = { choice, isStandIn: motion.plan.isStandIn, isTurn: motion !== planned };
    run.show = { ...planShow(motion, arrangement, old, next), interrupted: takeover.interrupted };
    const drawn = capture.show(next, run.show, () => measureView(scope), stage);
    if (motion.since) {
      for (const { animation } of stage.tracks) animation.startTime = motion.since;
    }

    const planAgain = (): Show => {
      const moved = readSide(scope, choice.effect, { settled: true });
      const { plan } = planMotion(choice, arrangement.box, old, moved);
      return planShow({ ...motion, plan }, arrangement, old, moved);
    };
    if (motion === planned) followTags(old, next, run.show, planAgain, stage);

    const start = (): void => {
      if (stage.ended) return;
      for (const [ms, call] of motion.plan.cues ?? []) stage.cue(ms, call);
      if (run.hurried) stage.hurry(run.hurried);
      if (!stage.ended) onStart();
      if (!takeover.turn) skipFirstFrame(stage);
    };
    Promise.resolve(drawn).then(start, () => stage.end("aborted"));
  }

  return startRun({ engine: request.engine, captureOldPage, draw, onEnd: request.onEnd });
}
