import type { Outcome } from "../core/outcome.js";
import type { EngineName, Playback, Run, Shown } from "../core/player.js";
import { report } from "../errors.js";
import type { Capture, Show, Stage } from "./engine.js";
import { endIfHiddenOrResized } from "./hidden-or-resized.js";
import { routeInput } from "./input.js";
import type { Motion, Side } from "./plan.js";
import { createPlayback } from "./playback.js";
import { createStage } from "./stage.js";
import type { View } from "./view.js";

/** The old page, measured and captured. */
export interface OldPage {
  side: Side;
  capture: Capture;
}

/** A run, with all that the lazy part knows of it. */
export interface StagedRun extends Run {
  capturing?: Promise<void>;
  stage: Stage;
  old: OldPage;
  /** The page that is in the DOM. */
  view: View;
  /** Set once the new page is in the DOM. */
  committed?: boolean;
  motion?: Motion;
  show?: Show;
  superseded?: boolean;
  shown?: Shown;
  /** Why it has to end soon, if it has. */
  hurried?: Outcome;
}

/** What tells one kind of run from another. Either step may throw. */
interface Steps {
  engine: EngineName;
  /** Returns nothing if the page is too much for the engine. */
  captureOldPage(stage: Stage): OldPage | undefined;
  /** Ends the stage if there is nothing to draw. */
  draw(run: StagedRun, onStart: () => void): void;
  onEnd: (outcome: Outcome) => void;
}

/** The screen is frozen from the native capture to the commit, and for no more than this of idle time. */
const LONGEST_HOLD = 500;
/** Waits are taken in slices, so that a long task of the browser's does not use up React's time. */
const SLICE = 20;

/** Captures the old page. If anything fails, here or later, the run ends and the page shows. */
export function startRun(steps: Steps): StagedRun | undefined {
  const stage = createStage();
  const ended = new Promise<void>((resolve) => stage.defer(resolve));
  stage.defer(() => steps.onEnd(stage.outcome ?? "finished"));
  let timer: ReturnType<typeof setTimeout> | undefined;
  stage.defer(() => clearTimeout(timer));

  function endOnError<T>(step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      report(error);
      stage.end("mistake");
    }
  }

  const old = endOnError(() => steps.captureOldPage(stage));
  if (!old) {
    stage.end("too much");
    return;
  }

  const playback: Playback = createPlayback(() => run);
  const run: StagedRun = {
    engine: steps.engine,
    stage,
    old,
    ended,
    playback,
    view: old.side.view,
    end: stage.end,
    capturing: old.capture.pending?.then(() => {
      run.capturing = undefined;
      run.expectCommit(LONGEST_HOLD);
    }),
    expectCommit(ms) {
      clearTimeout(timer);
      if (stage.ended || run.committed) return;
      timer = setTimeout(() => {
        if (ms > SLICE) run.expectCommit(ms - SLICE);
        else stage.end("no commit");
      }, SLICE);
    },
    play(onStart) {
      run.committed = true;
      clearTimeout(timer);
      endOnError(() => steps.draw(run, onStart));
    },
    hurry(why) {
      run.hurried ??= why;
      if (stage.tracks.length) stage.hurry(why);
    },
    supersede() {
      run.superseded = true;
    },
  };
  endIfHiddenOrResized(stage);
  routeInput(run);
  return run;
}
