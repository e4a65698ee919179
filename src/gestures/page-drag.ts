// What the gestures that drag a whole page have in common.
import { polyfillEngine } from "../../polyfill/engine.js";
import type { GestureHost } from "../core/player.js";
import type { Scope } from "../core/scope.js";
import { contains } from "../dom/element.js";
import { createCurve, type Curve } from "../motion/curve.js";
import { browserEasing } from "../motion/keyframes.js";
import { resolveSpring, type ResolvedSpring } from "../motion/options.js";
import type { Point } from "../motion/rect.js";
import { divert } from "../play/divert.js";
import type { Capture, Stage } from "../play/engine.js";
import { endIfHiddenOrResized, isResized } from "../play/hidden-or-resized.js";
import type { Side } from "../play/plan.js";
import type { StagedRun } from "../play/run.js";
import type { View } from "../play/view.js";
import { isBarrier } from "./barrier.js";

/** A page this near its place, in px, is as good as there. */
export const NEAR = 8;

/** Takes a page home for a press that was not meant to drag it, and that waits until it is there. */
export const HURRIED: Curve = { duration: 100, at: (ms) => 1 - Math.max(0, 1 - ms / 100) ** 2 };

/** One page may have a scrollbar where the other has none, of up to this many px. */
const SCROLLBAR = 20;

const stages = new Set<Stage>();
const clones = new WeakMap<StagedRun, Capture | undefined>();

/** Whether a gesture is moving a page. */
export const isScreenTaken = (): boolean => stages.size > 0;

/** Makes a stage the animation of whatever page change comes before its end. */
export function takeScreen(host: GestureHost, scope: Scope, stage: Stage, tick: () => void): void {
  stages.add(stage);
  stage.defer(() => stages.delete(stage));
  stage.defer(host.suppress());
  endIfHiddenOrResized(stage);
  const onFrame = (): void => {
    if (stage.ended) return;
    requestAnimationFrame(onFrame);
    if (host.scopes().includes(scope)) tick();
    else stage.end("swipe");
  };
  requestAnimationFrame(onFrame);
}

/** Whether a press is on a scope's page, and not on a bar, a dialog or a barrier above that. */
export function isOnPage(view: View, path: Element[]): boolean {
  const { host, bars } = view;
  const isAbove = (element: Element): boolean =>
    bars.includes(element) || (!contains(element, host) && isBarrier(element, view));
  return (path.includes(host) || (!!path[0] && contains(path[0], host))) && !path.some(isAbove);
}

/** Whether the picture of one page has the size of another. */
export const fits = (old: Side, next: Side): boolean =>
  !isResized(old.view.clip.open, next.view.clip.open, SCROLLBAR);

/** A run's old page, in a form that can be shown again. The browser's own pictures cannot. */
export function cloneOldPage(run: StagedRun): Capture | undefined {
  if (run.engine === "polyfill") return run.old.capture;
  if (!clones.has(run)) clones.set(run, polyfillEngine(run.old.side, run.stage));
  return clones.get(run);
}

/** The curve on which a page that is let go covers `way` px, from `speed` px per ms. */
export function releaseCurve(way: number, speed: number, spring?: ResolvedSpring, rest = 0): Curve {
  const physics = spring && !("easing" in spring) ? spring : resolveSpring();
  const precision = 0.5 / Math.max(NEAR, Math.hypot(way, rest));
  const velocity = (speed * 1000) / (way || 1);
  return createCurve({ ...physics, velocity, precision, clamp: true }, browserEasing);
}

/**
 * Keeps a press on a moving page until the stage is over. `aim` then says where on the live page
 * the user was pointing, if anywhere.
 */
export function deliverAfter(
  stage: Stage,
  press: PointerEvent,
  bars: Element[],
  aim: () => Point | undefined,
): void {
  const ended = new Promise<void>((resolve) => stage.defer(resolve));
  const isInPage = (element: Element): boolean => !bars.some((bar) => contains(bar, element));
  const landing = ended.then(() => {
    const point = aim();
    const target = point && document.elementsFromPoint(point.x, point.y).find(isInPage);
    return target && { target, point };
  });
  divert(press, landing);
}
