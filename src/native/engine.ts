import { parsesNames } from "../dom/measure.js";
import type { Engine, Stage } from "../play/engine.js";
import { withResolvers } from "../with-resolvers.js";
import { drawShow } from "./draw-show.js";
import { nameNewPage, nameOldPage } from "./name-pages.js";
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

/** Starts a transition that ends with the stage, and ends the stage if it is over first. */
function holdTransition(stage: Stage, onCaptured: () => void): HeldTransition {
  const captured = withResolvers();
  const committed = withResolvers();
  const transition = document.startViewTransition(() => {
    onCaptured();
    captured.resolve();
    return committed.promise;
  });
  transition.ready.catch(stage.end);
  transition.finished.then(stage.end, stage.end);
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

/** Plays on `document.startViewTransition`. The root is left out, so the rest stays live. */
export const nativeEngine: Engine = (oldPage, stage) => {
  const giveName = createNamer(stage);
  const old = nameOldPage(oldPage, giveName, stage);
  const { captured, release } = holdTransition(stage, () => {
    // The page may have coasted since it was measured.
    measureAgain(old.parts);
    for (const { naming } of [...old.parts, ...old.flyers, ...old.bars]) naming.cancel();
  });

  return {
    pending: captured,
    async show(newPage, show) {
      old.trim?.cancel();
      const next = nameNewPage(newPage, show, old, giveName, stage);
      await release();
      if (stage.ended) return;
      // Content may have arrived while the browser was capturing.
      measureAgain(next.parts);
      drawShow(show, old, next, stage);
    },
  };
};
