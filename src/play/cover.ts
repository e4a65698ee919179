import type { CoverRequest } from "../core/player.js";
import type { Region } from "../dom/region.js";
import { anyOf } from "../effects/any-of.js";
import type { Plan } from "../effects/effect.js";
import { arrange } from "./arrange.js";
import type { Engine, Stage } from "./engine.js";
import { planShow, readSide } from "./plan.js";
import { startRun, type OldPage, type StagedRun } from "./run.js";
import { measureView } from "./view.js";

/** A page that is still empty after this long, in ms, is meant to be. */
const LONGEST = 3000;

const STILL: Plan = { old: () => ({}), new: () => ({}), front: "old" };

function endWhenNotBlank(region: Region, stage: Stage): void {
  const observer = new MutationObserver(() => {
    if (measureView(region).pages.length) stage.end("blank");
  });
  observer.observe(region.contents().parent, { childList: true, subtree: true, attributes: true });
  const timer = setTimeout(() => stage.end("blank"), LONGEST);
  stage.defer(() => {
    observer.disconnect();
    clearTimeout(timer);
  });
}

/**
 * Keeps a picture of the old page over the empty one that a redirect commits first. It goes when
 * the page gets content after all, or when the user presses or scrolls.
 */
export function startCover(request: CoverRequest, engine: Engine): StagedRun | undefined {
  const { scope, effects } = request;
  const anyEffect = anyOf(effects);

  function captureOldPage(stage: Stage): OldPage | undefined {
    const side = readSide(scope, anyEffect);
    const capture = engine(side, stage);
    return capture && { side, capture };
  }

  function draw({ stage, old: { side: old, capture } }: StagedRun): void {
    const next = readSide(scope, anyEffect);
    const arrangement = arrange(old.view, next.view);
    if (!arrangement || next.view.pages.length) return stage.end("blank");

    const show = planShow(
      { plan: STILL, curve: { duration: 1, at: () => 0 } },
      arrangement,
      old,
      next,
    );
    const stillStage: Stage = { ...stage, play: (layer, { still }) => stage.hold(layer, still) };
    void capture.show(next, show, () => measureView(scope), stillStage);
    endWhenNotBlank(scope, stage);
  }

  const run = startRun({ engine: "polyfill", captureOldPage, draw, onEnd: request.onEnd });
  if (run) run.hurry = run.stage.end;
  return run;
}
