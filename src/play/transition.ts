import type { CaptureRequest } from "../core/player.js";
import { arrange } from "./arrange.js";
import type { Engine, Show, Stage } from "./engine.js";
import { interrupt, type Takeover } from "./interrupt.js";
import { planMotion, planShow, readSide } from "./plan.js";
import { followTags } from "./re-aim.js";
import { startRun, type OldPage, type StagedRun } from "./run.js";
import { lendPictures } from "./stand-in.js";
import { measureView } from "./view.js";

/** Starts the run of a transition: it captures the old page now, and plays after the commit. */
export function startTransition(request: CaptureRequest, engine: Engine): StagedRun | undefined {
  const { scope, choice } = request;
  // Every run comes from `startRun`.
  const earlier = request.interrupts as StagedRun | undefined;
  let takeover: Takeover = {};

  function captureOldPage(stage: Stage): OldPage | undefined {
    if (request.resumesCover && earlier?.handOverPage) {
      earlier.end();
      return earlier.handOverPage(choice.effect);
    }
    if (earlier) takeover = interrupt({ ...earlier, ...earlier.old }, !!request.turnsRound);
    const side = readSide(scope, choice.effect);
    const capture = engine(side, stage);
    return capture && { side, capture };
  }

  function draw(run: StagedRun, onStart: () => void): boolean {
    const { stage } = run;
    const { side: old, capture } = run.old;
    const next = readSide(scope, choice.effect, { settled: true });
    const snug = arrange(old.view, next.view);
    const wider = snug && capture.widen?.(next.view, snug);
    const arrangement = wider ? arrange(old.view, next.view, wider) : snug;
    if (!arrangement) return false;
    const planned = planMotion(choice, arrangement.box, old, next);
    const motion = takeover.turn?.(planned) ?? planned;
    lendPictures([...old.tags, ...old.flyers], [...next.tags, ...next.flyers]);
    run.view = next.view;
    run.motion = motion;
    run.show = { ...planShow(motion, arrangement, old, next), interrupted: takeover.interrupted };
    const shown = capture.show(next, run.show, () => measureView(scope), stage);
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
      if (run.hurried) stage.hurry();
      if (!stage.ended) onStart();
    };
    Promise.resolve(shown).then(start, stage.end);
    return true;
  }

  return startRun({ engine: request.engine, captureOldPage, draw, onEnd: request.onEnd });
}
