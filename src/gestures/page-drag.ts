// What the gestures that drag a whole page have in common.
import { captureClones } from "../../polyfill/engine.js";
import { contains } from "../dom/element.js";
import { isResized, type Snapshot } from "../layout/snapshot.js";
import { createCurve, type Curve } from "../motion/curve.js";
import { browserEasing } from "../motion/keyframes.js";
import { resolveSpring, type ResolvedSpring } from "../motion/options.js";
import type { Point } from "../motion/rect.js";
import { mountedScopes, type Scope } from "../navigation/scope.js";
import { suppressEffects } from "../player/choose-effect.js";
import { divert } from "../timeline/divert.js";
import type { Capture, Timeline } from "../timeline/timeline.js";
import { isBarrier } from "./barrier.js";

/** A page this near its place, in px, is as good as there. */
export const NEAR = 8;

/** The curve of a motion that a finger plays. */
export const EVEN: Curve = { duration: 1000, at: (ms) => ms / 1000 };

/** Takes a page home for a press that was not meant to drag it, and that waits until it is there. */
export const HURRIED: Curve = { duration: 100, at: (ms) => 1 - Math.max(0, 1 - ms / 100) ** 2 };

/** One page may have a scrollbar where the other has none, of up to this many px. */
const SCROLLBAR = 20;

const timelines = new Set<Timeline>();
const clones = new WeakMap<Capture, Capture | undefined>();

/** Whether a gesture is moving a page. */
export const isScreenTaken = (): boolean => timelines.size > 0;

/** Makes a timeline the animation of whatever page change comes before its end. */
export function takeScreen(scope: Scope, timeline: Timeline, tick: () => void): void {
  timelines.add(timeline);
  timeline.defer(() => timelines.delete(timeline));
  timeline.defer(suppressEffects());
  timeline.endIfHiddenOrResized();
  const onFrame = (): void => {
    if (timeline.isOver) return;
    requestAnimationFrame(onFrame);
    if (mountedScopes.has(scope)) tick();
    else timeline.end("gesture");
  };
  requestAnimationFrame(onFrame);
}

/** Whether a press is on a scope's page, and not on a bar, a dialog or a barrier above that. */
export function isOnPage(snapshot: Snapshot, path: Element[]): boolean {
  const { host, bars } = snapshot;
  const isAbove = (element: Element): boolean =>
    bars.includes(element) || (!contains(element, host) && isBarrier(element, snapshot));
  return (path.includes(host) || (!!path[0] && contains(path[0], host))) && !path.some(isAbove);
}

/** Whether the picture of one page has the size of another. */
export const fits = (old: Snapshot, next: Snapshot): boolean =>
  !isResized(old.screen, next.screen) && !isResized(old.clip.open, next.clip.open, SCROLLBAR);

/** An old page in a form that can be drawn again. The browser's own pictures cannot. */
export function asClones(capture: Capture): Capture | undefined {
  if (capture.engine === "polyfill") return capture;
  if (!clones.has(capture)) clones.set(capture, captureClones(capture.snapshot));
  return clones.get(capture);
}

/** The curve on which a page that is let go covers `way` px, from `speed` px per ms. */
export function releaseCurve(way: number, speed: number, spring?: ResolvedSpring, rest = 0): Curve {
  const physics = spring && !("easing" in spring) ? spring : resolveSpring();
  const precision = 0.5 / Math.max(NEAR, Math.hypot(way, rest));
  const velocity = (speed * 1000) / (way || 1);
  return createCurve({ ...physics, velocity, precision, clamp: true }, browserEasing);
}

/**
 * Keeps a press on a moving page until the timeline is over. `aim` then says where on the live page
 * the user was pointing, if anywhere.
 */
export function deliverAfter(
  timeline: Timeline,
  press: PointerEvent,
  bars: Element[],
  aim: () => Point | undefined,
): void {
  const isInPage = (element: Element): boolean => !bars.some((bar) => contains(bar, element));
  const landing = timeline.finished.then(() => {
    const point = aim();
    const target = point && document.elementsFromPoint(point.x, point.y).find(isInPage);
    return target && { target, point };
  });
  divert(press, landing);
}
