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

/** An element at one instant of a flight. Velocity is in progress per second. */
export interface Moment {
  progress: number;
  velocity: number;
  /** Kept through a turn, because the other phase may look different at the same progress. */
  css?: Pose;
}

/** One element on its way in or out. */
export interface Flight {
  /** What moves the element itself. */
  animation: Animation;
  /** What moves its followers. */
  followers?: Animation[];
  /** Takes the flight's styles off the element, and says where it was. */
  stop(): Moment;
}

/** Starts a planned flight. Once `landed` is called, it holds its last pose until it is stopped. */
export type Launch = (landed: () => void) => Flight;

/** Something that moves in step with an element, such as its backdrop. */
export interface Follower {
  target: Element;
  pseudoElement?: string;
  pose: Pose;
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
  /** `recede()`, from `ssgoi-vt/transitions`. */
  behind?: Behind;
}

/** What happens behind an element, as returned by `recede()`. Its fields are private. */
export interface Behind {
  /** @internal */
  findFollowers: (element: Element, others: Follower[]) => Follower[];
  readonly name: "recede";
}

/** A gesture, as returned by `dragToDismiss()`. Its fields are private. */
export interface ElementGesture {
  /** @internal Called each time that the element is given a transition with the gesture. */
  attach: (element: Element) => void;
  /** @internal */
  onDismiss?: () => unknown;
  /** @internal */
  findFollowers?: () => Follower[];
  /** @internal Present where the element does not come in all the way. */
  planEntrance?: (element: Element, phase: Phase, from?: Moment) => Launch | undefined;
  readonly name: "dragToDismiss";
}

/** Poses whose numbers are linear in progress, so that two keyframes and an easing are exact. */
export const straightPoses = /* @__PURE__ */ new WeakSet<Pose>();

export const straight = (pose: Pose): Pose => (straightPoses.add(pose), pose);
