import { reversePlan, type Plan } from "../../effects/effect.js";
import { takeSnapshot } from "../../layout/snapshot.js";
import { planMotion, planStoryboard } from "../../layout/storyboard.js";
import { readTags } from "../../layout/tags.js";
import type { ResolvedSpring } from "../../motion/options.js";
import type { Point, Rect } from "../../motion/rect.js";
import type { Scope } from "../../navigation/scope.js";
import { applyReducedMotion } from "../../rules/decide.js";
import { aimAtNewPage } from "../../timeline/aim.js";
import type { Timeline } from "../../timeline/timeline.js";
import { EVEN, fits } from "../page-drag.js";
import type { Kept } from "./trail.js";

/** The transition that led to a page, standing still on a timeline. */
export interface Scrub {
  box: Rect;
  /** What stays live above it. */
  bars: Element[];
  spring: ResolvedSpring;
  /** Undoes a share of it, and shifts the page by some pixels on top of that. */
  draw: (share: number, x: number, y: number) => void;
  /** Where on the page, at rest, a point of the screen lies. Nothing if the page is not there. */
  aim: (point: Point) => Point | undefined;
  /** The page's transform at a share, where it is to be held under the finger. */
  transformAt?: (share: number) => DOMMatrix;
}

/** Whether a page came in from the side that a drag starts on, and so would move against it. */
export const entersAgainst = (plan: Plan, sign: number): boolean =>
  parseFloat(`${plan.new(0).transform}`.split("translateX(")[1]!) * sign < 0;

/** Shows a page over the picture of the one before. `sign` is the way of the drag, 0 for down. */
export function scrub(
  scope: Scope,
  { capture, choice: played }: Kept,
  sign: number,
  timeline: Timeline,
): Scrub | undefined {
  const choice = applyReducedMotion(scope.config, played);
  if (!choice) return;
  const old = capture.snapshot;
  const next = takeSnapshot(scope, { readTags: (pages) => readTags(pages, choice.effect) });
  const storyboard = planStoryboard(old, next, (box) => {
    const { plan, spring } = planMotion(choice, box, old, next);
    return { plan: entersAgainst(plan, sign) ? reversePlan(plan) : plan, spring, curve: EVEN };
  });
  if (!storyboard?.motion || !fits(old, next)) return;
  const {
    box,
    motion: { plan, spring },
  } = storyboard;
  // Only a page that lies on top can be pulled down.
  if (!sign && plan.front === "old") return;

  void timeline.draw(storyboard, capture);
  return {
    box,
    bars: next.bars,
    spring,
    aim: (point) => aimAtNewPage(timeline, storyboard, point),
    draw(share, x, y) {
      for (const { animation, track } of timeline.isOver ? [] : timeline.animations) {
        animation.pause();
        animation.currentTime = EVEN.duration * (1 - share);
        if (track === storyboard.layers.new) {
          ((animation.effect as KeyframeEffect).target as HTMLElement).style.translate =
            `${x}px ${y}px`;
        }
      }
    },
    transformAt:
      !sign && choice.effect.galleries
        ? (share) => new DOMMatrix(plan.new(1 - share).transform as string)
        : undefined,
  };
}
