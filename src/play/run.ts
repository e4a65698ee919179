import { attempt } from "../errors.js";
import type { Choice } from "../core/choose.js";
import type { Navigation } from "../core/config.js";
import type { Capture, Engine, Show, Stage } from "./engine.js";
import type { Takeover } from "./interrupt.js";
import { routeInput } from "./input.js";
import { lendPictures } from "./stand-in.js";
import { planMotion, planShow, readSide, type Motion, type Side } from "./plan.js";
import { setPlaying } from "../core/playing.js";
import type { Scope } from "../core/scope.js";
import { createStage } from "./stage.js";
import { endIfHiddenOrResized } from "./hidden-or-resized.js";
import { measureView, stageBox, type View } from "./view.js";

/** One animated navigation, from the capture of the old page to the clean-up. */
export interface Run {
  scope: Scope;
  navigation: Navigation;
  engine: "native" | "polyfill";
  stage: Stage;
  old: Side;
  capture: Capture;
  /** The page that is in the DOM. */
  view: View;
  /** Present while the commit has to wait for the capture. */
  pending?: Promise<void>;
  /** Set once the new page is in the DOM. */
  committed?: boolean;
  motion?: Motion;
  show?: Show;
  /** Set once a later page change is on its way. */
  superseded?: boolean;
  hurried?: boolean;
  ended: Promise<void>;
  /** Gives the screen back unless the commit comes within `ms`. */
  expectCommit: (ms: number) => void;
  /** Measures the new page, plans and plays. */
  play(): void;
  /** Has the motion end in a moment, with no jump. */
  hurry(): void;
}

/** The screen is frozen from the native capture to the commit, and for no more than this of idle time. */
const LONGEST_HOLD = 500;
const SLICE = 20;

/** Captures the old page. If anything fails, here or later, the run ends and the page shows. */
export function startRun(
  scope: Scope,
  navigation: Navigation,
  choice: Choice,
  engine: Engine,
  takeover?: Takeover,
): Run | undefined {
  const stage = createStage();
  /** Takes one step, and ends the run unless the step returns something. */
  const step = <T>(action: () => T): T | undefined => attempt(action) || void stage.end();
  let timer: ReturnType<typeof setTimeout>;
  stage.defer(() => clearTimeout(timer));

  const started = (run: Run): void => {
    if (stage.ended) return;
    setPlaying(run);
    stage.defer(() => {
      setPlaying(undefined);
      queueMicrotask(() => attempt(() => scope.config.onEnd?.(navigation)));
    });
    for (const [ms, call] of run.motion!.plan.cues ?? []) stage.cue(ms, call);
    if (run.hurried) stage.hurry();
    attempt(() => scope.config.onStart?.(navigation));
  };

  return step(() => {
    const old = readSide(scope, choice.effect);
    const capture = engine(old, stage);
    if (!capture) return;
    const run: Run = {
      scope,
      navigation,
      engine: navigation.engine!,
      stage,
      old,
      capture,
      view: old.view,
      ended: new Promise((resolve) => stage.defer(resolve)),
      pending: capture.pending?.then(() => {
        run.pending = undefined;
        run.expectCommit(LONGEST_HOLD);
      }),
      expectCommit(ms) {
        clearTimeout(timer);
        if (stage.ended || run.committed) return;
        // In slices, so that a long task of the browser's does not use up React's time.
        timer = setTimeout(() => (ms > SLICE ? run.expectCommit(ms - SLICE) : stage.end()), SLICE);
      },
      play() {
        run.committed = true;
        clearTimeout(timer);
        void step(() => {
          const next = readSide(scope, choice.effect);
          const box = stageBox(old.view, next.view);
          if (!box) return;
          const motion = planMotion(choice, box, old, next);
          lendPictures([...old.tags, ...old.flyers], [...next.tags, ...next.flyers]);
          run.view = next.view;
          run.motion = takeover?.turn?.(motion) ?? motion;
          run.show = {
            ...planShow(run.motion, box, old, next),
            interrupted: takeover?.interrupted,
          };
          const shown = capture.show(next, run.show, () => measureView(scope), stage);
          const { since } = run.motion;
          if (since) for (const { animation } of stage.tracks) animation.startTime = since;
          return Promise.resolve(shown).then(() => started(run), stage.end);
        });
      },
      hurry() {
        run.hurried = true;
        if (stage.tracks.length) stage.hurry();
      },
    };
    endIfHiddenOrResized(stage);
    routeInput(run);
    return run;
  });
}
