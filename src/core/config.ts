import type { Effect } from "../effects/effect.js";
import type { Pair } from "../history/entry.js";

/** One page change. */
export interface Navigation extends Pair {
  /** `"back"` when it moves back through history. */
  direction: "forward" | "back";
  /** Set once it plays. */
  engine?: "native" | "polyfill";
}

/** Gives an effect to the page changes that match `from` and `to`. */
export interface Rule {
  /** A pattern: `/posts`, `/posts/:id`, `/posts/[id]`, `/posts/*` or `*`. */
  from: string;
  to: string;
  transition: Effect;
  /** Also plays the effect in reverse for the opposite pair. @default false */
  symmetric?: boolean;
  /** The rule counts only when this returns true. */
  when?: (navigation: Navigation) => boolean;
}

/** A gesture, as returned by `swipeBack()`. Its fields are private. */
export interface Gesture {
  /** @internal Fetches the player and the gesture as one chunk. */
  load: () => Promise<unknown>;
  /** @internal */
  options: object;
  /** The gesture's name, such as `"swipeBack"`. */
  readonly name: "swipeBack";
}

/** What a scope plays, and how. */
export interface SsgoiConfig {
  transitions?: readonly Rule[];
  /** Plays when no rule matches. Without it the pages swap instantly. */
  defaultTransition?: Effect;
  /** Returns the pair to match instead. */
  middleware?: (from: string, to: string) => Pair;
  /** Swaps instantly when this returns true. */
  skip?: (navigation: Navigation) => boolean;
  /** `"auto"` is native where the API exists and the commit can be held. @default "auto" */
  engine?: "auto" | "polyfill";
  /** What plays under `prefers-reduced-motion`. @default "fade" */
  reducedMotion?: "fade" | "none" | "ignore";
  /** A push starts at the top; Back and Forward restore the offset. @default true */
  scroll?: boolean;
  /** `swipeBack()`, from `ssgoi-vt/gestures`. */
  gesture?: Gesture;
  /** Called as a page is left. A promise delays the swap, for at most 2,000 ms, where it can. */
  onLeave?: (navigation: Navigation) => unknown;
  /** Called once as each transition starts to play. */
  onStart?: (navigation: Navigation) => void;
  /** Called once for each `onStart`, whether or not the transition was interrupted. */
  onEnd?: (navigation: Navigation) => void;
}
