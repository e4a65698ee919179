import { applyReducedMotion } from "../../core/reduced-motion.js";
import type { Stage } from "../../play/engine.js";
import { planMotion, planShow, readSide } from "../../play/plan.js";
import type { Scope } from "../../core/scope.js";
import { isResized } from "../../play/hidden-or-resized.js";
import { arrange } from "../../play/arrange.js";
import { measureView } from "../../play/view.js";
import { viewport } from "../../dom/measure.js";
import { reversePlan, type Plan } from "../../effects/effect.js";
import type { ResolvedSpring } from "../../motion/options.js";
import type { Point, Rect } from "../../motion/rect.js";
import { aimAtNewPage } from "../../play/aim.js";
import { fits } from "../page-drag.js";
import type { Kept } from "./trail.js";

/** The transition that led to a page, standing still on a stage. */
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

const DURATION = 1000;

/** Whether a page came in from the side that a drag starts on, and so would move against it. */
export const entersAgainst = (plan: Plan, sign: number): boolean =>
  parseFloat(`${plan.new(0).transform}`.split("translateX(")[1]!) * sign < 0;

/** Shows a page over the picture of the one before. `sign` is the way of the drag, 0 for down. */
export function scrub(
  scope: Scope,
  { old, capture, size, choice: played }: Kept,
  sign: number,
  stage: Stage,
): Scrub | undefined {
  const choice = applyReducedMotion(scope.config, played);
  if (!choice) return;
  const next = readSide(scope, choice.effect);
  const arrangement = arrange(old.view, next.view);
  if (!arrangement || isResized(size, viewport())) return;
  const { box } = arrangement;
  if (!fits(old, next)) return;
  const motion = planMotion(choice, box, old, next);
  const plan = entersAgainst(motion.plan, sign) ? reversePlan(motion.plan) : motion.plan;
  // Only a page that lies on top can be pulled down.
  if (!sign && plan.front === "old") return;

  const curve = { duration: DURATION, at: (ms: number) => ms / DURATION };
  const show = planShow({ ...motion, plan, curve }, arrangement, old, next);
  void capture.show(next, show, () => measureView(scope), stage);
  return {
    box,
    bars: next.view.bars,
    spring: motion.spring,
    aim: (point) => aimAtNewPage(stage, show, point),
    draw(share, x, y) {
      for (const { animation, layer } of stage.ended ? [] : stage.tracks) {
        animation.pause();
        animation.currentTime = DURATION * (1 - share);
        if (layer === show.layers.new) {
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
