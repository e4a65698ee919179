import { parsesNames, rectOf, viewport } from "../dom/measure.js";
import { overlaps } from "../motion/rect.js";
import type { Engine, Stage } from "../play/engine.js";
import { withResolvers } from "../with-resolvers.js";
import { createAnnex, outliveParts } from "./annex.js";
import { drawShow } from "./draw-show.js";
import { findGlassBars } from "./glass.js";
import {
  canLift,
  carriesFixedBars,
  hostWillDo,
  interleaves,
  makeRoomForFixed,
  suitsPage,
} from "./host.js";
import { followLateChanges, type PictureLate } from "./late-changes.js";
import { nameNewPage, nameOldPage } from "./name-pages.js";
import { createNamer, measureAgain } from "./part.js";
import { prepareEffectParts } from "./effect-parts.js";

/** The API's polyfills, ours included, have no pseudo-elements for this engine to style. */
export function hasNativeApi(): boolean {
  const { startViewTransition } = document as { startViewTransition?: unknown };
  if (typeof startViewTransition !== "function") return false;
  // Our own polyfill marks its function.
  return !("ssgoi" in startViewTransition) && parsesNames();
}

/** A transition of the browser's whose update waits for the commit. */
interface HeldTransition {
  /** Resolves once the browser has its pictures of the old page. */
  captured: Promise<void>;
  /** Lets the browser capture the new page. Resolves once the pseudo-elements exist. */
  release: () => Promise<void>;
}

/** Starts a transition that ends with the stage, and ends the stage if it is over first. */
function holdTransition(stage: Stage, onCaptured: () => void): HeldTransition {
  const captured = withResolvers();
  const committed = withResolvers();
  const transition = document.startViewTransition(() => {
    onCaptured();
    captured.resolve();
    return committed.promise;
  });
  const onOver = (): void => stage.end("aborted");
  transition.ready.catch(onOver);
  transition.finished.then(onOver, onOver);
  stage.defer(() => {
    transition.skipTransition();
    captured.resolve();
    committed.resolve();
  });
  return {
    captured: captured.promise,
    release() {
      committed.resolve();
      return transition.ready;
    },
  };
}

/**
 * Plays on `document.startViewTransition`. The old page is a picture of the whole screen. Of the new
 * one only the host is captured where that will do, so that the rest stays live.
 */
export const createNativeEngine =
  (pictureLate: PictureLate): Engine =>
  (oldPage, stage) => {
    if (!suitsPage(oldPage)) return;
    const giveName = createNamer(stage);
    const old = nameOldPage(oldPage, giveName, stage);
    const { captured, release } = holdTransition(stage, () => {
      // The page may have coasted since it was measured.
      measureAgain(old.bars);
      for (const animation of old.holds) animation.cancel();
    });
    let needsRoot = false;

    return {
      pending: captured,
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
  };
