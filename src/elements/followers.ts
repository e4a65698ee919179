import { matches, unshadowed } from "../dom/element.js";
import { styleOf } from "../dom/measure.js";
import { isPainted, TOP_LAYER } from "../dom/screen.js";
import { attempt } from "../errors.js";
import type { Pose } from "../motion/keyframes.js";
import { clamp } from "../motion/mix.js";
import type { ElementTransition, Follower } from "./phase.js";

export const BACKDROP = "::backdrop";

/** The transition of each element that has one, and of each copy that leaves for such an element. */
export const transitions = /* @__PURE__ */ new WeakMap<Element, ElementTransition<never>>();

/** The backdrop of an open dialog or popover fades with it, if one is to be seen. */
function findBackdrop(target: Element): Follower[] {
  if (!matches(target, TOP_LAYER)) return [];
  const { opacity, backdropFilter } = styleOf(target, BACKDROP);
  if (!isPainted(target, BACKDROP) && !backdropFilter?.includes("(")) return [];
  // A fade of the app's own may just have begun.
  const own = Number(opacity) || 1;
  const pose: Pose = (progress) => ({ opacity: own * clamp(progress) });
  return [{ target, pseudoElement: BACKDROP, pose }];
}

/** All that moves in step with an element. */
export function followersOf(element: Element): Follower[] {
  const { gesture, behind } = transitions.get(element) ?? {};
  const overlay = attempt(() => gesture?.findFollowers?.()) ?? [];
  const receding = attempt(() => behind?.findFollowers?.(element, overlay)) ?? [];
  return [...findBackdrop(element), ...overlay, ...receding];
}

export const animateFollower = (
  { target, pseudoElement }: Follower,
  keyframes: Keyframe[] | null,
  timing: KeyframeAnimationOptions,
): Animation => unshadowed(target).animate(keyframes, { ...timing, pseudoElement });
