import { parsesNames } from "../dom/measure.js";
import type { Engine, Stage } from "../play/engine.js";
import { withResolvers } from "../with-resolvers.js";
import { drawNatively, endTogether } from "./draw-natively.js";
import { suitsPage } from "./host.js";
import type { PictureLate } from "./late-changes.js";
import { nameOldPage } from "./name-pages.js";
import { createNamer, measureAgain } from "./part.js";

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

function holdTransition(stage: Stage, onCaptured: () => void): HeldTransition {
  const captured = withResolvers();
  const committed = withResolvers();
  const transition = document.startViewTransition(() => {
    onCaptured();
    captured.resolve();
    return committed.promise;
  });
  endTogether(transition, stage);
  stage.defer(() => {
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
    return { pending: captured, ...drawNatively({ old, giveName, release, pictureLate }, stage) };
  };
