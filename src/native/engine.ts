// Plays on `document.startViewTransition`. The old page is a picture of the whole screen. Of the new
// one only the host is captured where that will do, so that the rest stays live.
import { parsesNames } from "../dom/screen.js";
import type { Snapshot } from "../layout/snapshot.js";
import type { Capture, Timeline } from "../timeline/timeline.js";
import { withResolvers } from "../timing.js";
import { createAnnex, prepareEffectParts } from "./annex.js";
import { drawLayers } from "./draw-layers.js";
import { createNamer, measureAgain, type GiveName } from "./group.js";
import { nameNewPage, nameOldPage, type Drawing, type NamedOldPage } from "./name-pages.js";
import { chooseSource, makeRoomForFixed, type Source } from "./obstacles.js";

/** The API's polyfills, ours included, have no pseudo-elements for this engine to style. */
export function hasNativeApi(): boolean {
  const { startViewTransition } = document as { startViewTransition?: unknown };
  if (typeof startViewTransition !== "function") return false;
  // Our own polyfill marks its function.
  return !("ssgoi" in startViewTransition) && parsesNames();
}

/** Has a transition of the browser's end with a timeline, and the timeline with it. */
export function endTogether(transition: ViewTransition, timeline: Timeline): void {
  const onOver = (): void => timeline.end("aborted");
  transition.ready.catch(onOver);
  transition.finished.then(onOver, onOver);
  timeline.defer(() => transition.skipTransition());
}

/** Keeps up with what the browser's own picture of the new page misses, as that changes. */
export type FollowLate = (drawing: Drawing, timeline: Timeline) => void;

/** A transition of the browser's that has its pictures of the old page, from this document or another. */
interface Captured {
  snapshot: Snapshot;
  old: NamedOldPage;
  giveName: GiveName;
  /** Lets the browser capture the new page. Resolves once the pseudo-elements exist. */
  letBrowserCapture: () => Promise<void>;
  followLate: FollowLate;
  /** That can draw the new page as clones, in its first frame. */
  canClone?: boolean;
}

export function toCapture(captured: Captured): Capture {
  const { snapshot, old, giveName, letBrowserCapture, followLate, canClone } = captured;
  let source: Source;
  return {
    engine: "native",
    snapshot,
    needsWholeScreen: (next, snug) => (source = chooseSource(next, snug, canClone)) === "root",
    draw(storyboard, timeline) {
      const annex = createAnnex(giveName, timeline);
      const next = nameNewPage(storyboard, source, annex, old, giveName, timeline);
      makeRoomForFixed(storyboard.next, timeline);
      const playParts = prepareEffectParts(storyboard, annex, giveName, timeline);
      const drawn = { storyboard, old, next, annex };
      const done = letBrowserCapture().then(() => {
        if (timeline.isOver) return;
        // Content may have arrived while the browser was capturing.
        measureAgain([next.page, ...next.neighbours]);
        drawLayers(drawn, timeline);
        playParts?.();
      });
      followLate({ ...drawn, done }, timeline);
      return done;
    },
  };
}

/** Starts a transition of the browser's, whose update waits for the commit. */
export function captureNatively(
  snapshot: Snapshot,
  timeline: Timeline,
  followLate: FollowLate,
  canClone: boolean,
): Capture {
  const giveName = createNamer(timeline);
  const old = nameOldPage(snapshot, giveName, timeline);
  const captured = withResolvers();
  const hasNewPage = withResolvers();
  const transition = document.startViewTransition(() => {
    // The page may have coasted since it was measured.
    measureAgain(old.bars);
    for (const animation of old.forCapture) animation.cancel();
    captured.resolve();
    return hasNewPage.promise;
  });
  endTogether(transition, timeline);
  timeline.defer(() => {
    captured.resolve();
    hasNewPage.resolve();
  });
  const letBrowserCapture = (): Promise<void> => {
    hasNewPage.resolve();
    return transition.ready;
  };
  return {
    ...toCapture({ snapshot, old, giveName, letBrowserCapture, followLate, canClone }),
    pending: captured.promise,
  };
}
