import type { Pose } from "../motion/keyframes.js";
import type { SpringOptions } from "../motion/options.js";

/** How an element enters or leaves. Progress is 0 when it is absent and 1 when it is present. */
export interface Phase {
  spring?: SpringOptions;
  /** Milliseconds to wait first. @default 0 */
  delay?: number;
  /** A style for each progress value, played on the Web Animations API. */
  css?: Pose;
  /** Called on each frame, for targets that are not styles. */
  tick?: (progress: number) => void;
  /** Called as the motion begins, after the delay. */
  onStart?: () => void;
  /** Called when it has come to rest. A phase that is turned round never does. */
  onEnd?: () => void;
}

/** What {@link transition} takes, and what `fade()` and its kin return. */
export interface ElementTransition<Target extends Element = HTMLElement> {
  /** The element's identity: removed and added again in mid-flight, it turns round. */
  key?: string | number;
  in?: (element: Target) => Phase;
  out?: (element: Target) => Phase;
  /** `"local"` keeps still when its `TransitionScope` mounts or unmounts. @default "global" */
  scope?: "global" | "local";
  /** `dragToDismiss()`, from `ssgoi-vt/gestures`. */
  gesture?: ElementGesture;
}

/** A gesture, as returned by `dragToDismiss()`. Its fields are private. */
export interface ElementGesture {
  /** @internal Called each time that the element is given a transition with the gesture. */
  attach: (element: Element, latest: () => ElementTransition<never> | undefined) => void;
  /** @internal */
  onDismiss: () => unknown;
  readonly name: "dragToDismiss";
}

/** Poses whose numbers are linear in progress, so that two keyframes and an easing are exact. */
export const straightPoses = /* @__PURE__ */ new WeakSet<Pose>();

export const straight = (pose: Pose): Pose => (straightPoses.add(pose), pose);
