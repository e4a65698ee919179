import { rectOf, viewport } from "../dom/measure.js";
import { overlaps } from "../motion/rect.js";
import type { Capture, Stage } from "../play/engine.js";
import { createAnnex, outliveParts } from "./annex.js";
import { drawShow } from "./draw-show.js";
import { prepareEffectParts } from "./effect-parts.js";
import { findGlassBars } from "./glass.js";
import { canLift, carriesFixedBars, hostWillDo, interleaves, makeRoomForFixed } from "./host.js";
import { followLateChanges, type PictureLate } from "./late-changes.js";
import { nameNewPage, type NamedOldPage } from "./name-pages.js";
import { measureAgain, type GiveName } from "./part.js";

/** Has a transition of the browser's end with a stage, and the stage with it. */
export function endTogether(transition: ViewTransition, stage: Stage): void {
  const onOver = (): void => stage.end("aborted");
  transition.ready.catch(onOver);
  transition.finished.then(onOver, onOver);
  stage.defer(() => transition.skipTransition());
}

/** A transition of the browser's that has its pictures of the old page, from this document or another. */
interface Captured {
  old: NamedOldPage;
  giveName: GiveName;
  /** Lets the browser capture the new page. Resolves once the pseudo-elements exist. */
  release: () => Promise<void>;
  pictureLate: PictureLate;
}

/** Names the new page, and plays a show on the pictures of both. */
export function drawNatively(
  { old, giveName, release, pictureLate }: Captured,
  stage: Stage,
): Capture {
  let needsRoot = false;
  return {
    widen(view, { box, moving }) {
      // Firefox leaves out an element that is wholly off screen.
      const isOffScreen = !overlaps(rectOf(view.host), viewport());
      needsRoot =
        isOffScreen ||
        findGlassBars(view).length > 0 ||
        carriesFixedBars(view) ||
        !canLift(view) ||
        interleaves(view, moving) ||
        !hostWillDo(view, box);
      return needsRoot ? viewport() : undefined;
    },
    async show(newPage, show, measure) {
      const { view } = newPage;
      const holder = needsRoot ? document.documentElement : view.host;
      const next = nameNewPage(newPage, holder, show, old, giveName, stage);
      makeRoomForFixed(view, stage);
      const annex = createAnnex(giveName, stage);
      const playParts = prepareEffectParts(show, annex, giveName, stage);
      outliveParts([...next.neighbours, ...next.still, ...next.flyers], annex, stage);
      followLateChanges({ first: view, measure, show, next, annex, pictureLate }, stage);
      await release();
      if (stage.ended) return;
      // Content may have arrived while the browser was capturing.
      measureAgain([next.page, ...next.neighbours]);
      drawShow(show, view, { old, next, annex }, stage);
      playParts?.();
    },
  };
}
