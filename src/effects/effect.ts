import { reject } from "../errors.js";
import type { Pose } from "../motion/keyframes.js";
import type { SpringOptions } from "../motion/options.js";
import type { Rect } from "../motion/rect.js";
import type { Tuning } from "../motion/tunings.js";

/** What every effect takes. */
export interface EffectOptions {
  /** Merged over the effect's default. */
  spring?: SpringOptions;
}

/** A tagged element that is on screen, in viewport coordinates. */
export interface Tag {
  role: "gallery" | "detail" | "flyer";
  /** The name of the gallery effect that it is tagged for. */
  gallery?: string;
  key: string;
  element: Element;
  box: Rect;
  /** Among tags with one key, the highest is meant: the activated one, or else the most seen. */
  rank: number;
  /** The address of its image, if that has loaded. */
  source?: string;
  /** Its image, if that has not. */
  loading?: Element;
  /** The part of it that its ancestors let show. */
  seen: Rect;
  /** Whether a bar of its own page lies over its top. */
  covered?: boolean;
  /** Where its whole picture lies, before any crop. Its own box if it holds no picture. */
  picture: Rect;
  /** Its corners, in the order of the `border-radius` shorthand. */
  radii: number[];
}

/** What the gallery does behind the page that opens. */
export interface Behind {
  zooms: boolean;
  blur: number;
}

/** All that an effect knows of one navigation. */
export interface Scene {
  /** The scope's box, in viewport coordinates. */
  box: Rect;
  rtl: boolean;
  /** The plan is going to be played in reverse, unless it is `symmetric`. */
  reversed?: boolean;
  /** Plans a gallery effect on its pair of tags. It is present if both pages have any tags. */
  openTile?: (behind: Behind) => Plan | undefined;
}

/** What an engine plays. Each pose styles a layer the size of the scope's box. */
export interface Plan {
  old: Pose;
  new: Pose;
  /** Plain boxes above both layers, which are that size too unless their poses say otherwise. */
  parts?: Pose[];
  /** What shows where neither layer does. By default, the backgrounds behind the page. */
  backdrop?: string;
  /** The layer on top. @default "new" */
  front?: "old" | "new";
  tuning?: Tuning;
  /** Replaces the effect's spring, in a plan that times its layers itself. */
  spring?: SpringOptions;
  /** Functions to call, each some milliseconds into the motion. */
  cues?: [ms: number, call: () => void][];
  /** It is its own reverse, or has been planned as the reverse. */
  symmetric?: boolean;
  /** It plays in place of the effect, whose tags are not on screen. */
  isFallback?: boolean;
}

/** A page change, as the router has it and as `middleware` has left it. */
export interface Route {
  asked: { from: string; to: string };
  matched: { from: string; to: string };
}

/** A link, by its path, or a side bar, by its tag. No scrolling down changes these. */
export interface Landmark {
  name: string;
  left: number;
  width: number;
}

/** A page as the user leaves it. */
export interface Leaving {
  /** The link or the button that the user has activated is inside it. */
  isByOwnLink: boolean;
  landmarks: Landmark[];
}

/** What is on screen of one page. */
export interface SeenPage {
  box: Rect;
  host: Element;
  pages: Element[];
  clip: { open: Rect };
  tags?: { all: Tag[] };
  /** Present for a page of another document, which can no longer be looked at. */
  leaving?: Leaving;
}

/**
 * Picks the effect that plays in place of another, once the new page is in the DOM. `replaces` is
 * present under reduced motion. It returns nothing to leave the choice as it is.
 */
export type Picker = (
  next: SeenPage,
  asked: { reversed: boolean; replaces?: Effect },
) => { effect: Effect; reversed: boolean; isPicked: true } | undefined;

/**
 * A page effect, as returned by `drill()` and its kin. Its fields are private.
 *
 * A Server Component gets its functions as client references, and so can pass it as a prop.
 */
export interface Effect {
  /** @internal Absent for an instant swap. */
  plan: ((scene: Scene, options: never) => Plan) | null;
  /** @internal The gallery effects whose tiles and detail pages it pairs, by attributes with their names. */
  galleries?: string[];
  /** @internal Present if it stands for other effects. It is called before the DOM changes. */
  createPicker?: (route: Route, options: never, old: SeenPage) => Picker;
  /** @internal The attribute of the elements that fly, beside those with a `view-transition-name`. */
  flies?: string | false;
  /** @internal */
  options: EffectOptions;
  /** An effect has to be called: `drill()`, not `drill`. */
  readonly call?: never;
  /** The effect's name, such as `"drill"`. */
  readonly name: string;
}

/** An opacity that hides a layer at the very start, and for no more than a pixel or two of its way. */
export const appear = (progress: number): number => Math.min(1, progress * 200);

/** The shadow of a page that lies over another. Its light line is the edge of a dark page. */
export const RAISED = "0 0 0 1px #ffffff28,0 0 24px #0003";

/** The same poses from 1 to 0. */
export const reversePlan = (plan: Plan): Plan => ({
  ...plan,
  cues: undefined,
  old: (progress) => plan.new(1 - progress),
  new: (progress) => plan.old(1 - progress),
  parts: plan.parts?.map((pose) => (progress) => pose(1 - progress)),
  front: plan.front === "old" ? "new" : "old",
});

export function checkBlur(effect: string, blur = 0): number {
  const isValid = Number.isFinite(blur) && blur >= 0;
  return isValid ? blur : reject(`${effect}() blur`, "a number of pixels >= 0", blur);
}
