import type { Effect } from "../effects/effect.js";
import type { Pair } from "../history/entry.js";

/** One page change, as the app is told of it. */
export interface NavigationInfo extends Pair {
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
  when?: (navigation: NavigationInfo) => boolean;
}

/** A pattern, or any of several. */
export type Patterns = string | readonly string[];

/** What a rule of any form takes. */
interface RuleBase extends Pick<Rule, "transition" | "when"> {
  /** The highest wins, however close another rule is. @default 0 */
  priority?: number;
  /** The rule counts only while this media query matches. */
  media?: string;
}

type Without<Field extends string> = { [Name in Field]?: never };

export interface PairRule extends RuleBase, Without<"on" | "except" | "ordered"> {
  from: Patterns;
  to: Patterns;
  /** Also plays the effect in reverse for the opposite pair. @default false */
  symmetric?: boolean;
}

export interface FamilyRule extends RuleBase, Without<"from" | "to" | "symmetric" | "ordered"> {
  /** A family of pages. Entering it or moving inside it plays the effect, and leaving it the reverse. */
  on: Patterns;
  /** The pages that do not belong to it after all. */
  except?: Patterns;
}

export interface OrderedRule
  extends RuleBase, Without<"from" | "to" | "symmetric" | "on" | "except"> {
  /** Pages in a row, such as tabs. Towards its end plays the effect, and towards its start the reverse. */
  ordered: readonly string[];
}

/** A rule in any of its forms: `from` and `to`, `on`, or `ordered`. Every {@link Rule} is one. */
export type AnyRule = PairRule | FamilyRule | OrderedRule;

/** A feature, as returned by `early()`, `tabStacks()` or `titleBar()`. Its fields are private. */
export interface Feature<Name = "early" | "tabStacks" | "titleBar"> {
  /** @internal Fetches the player and the feature as one chunk. */
  load: () => Promise<unknown>;
  /** @internal */
  options: object;
  /** Its name, such as `"early"` or `"swipeBack"`. */
  readonly name: Name;
}

/** A gesture, as returned by `swipeBack()` or `swipeTabs()`. */
export type Gesture<Name = "swipeBack" | "swipeTabs"> = Feature<Name>;

/** What a scope plays, and how. */
export interface SsgoiConfig {
  transitions?: readonly AnyRule[];
  /** Plays when no rule matches. Without it the pages swap instantly. */
  defaultTransition?: Effect;
  /** Returns the pair to match instead. */
  middleware?: (from: string, to: string) => Pair;
  /** Swaps instantly when this returns true. */
  skip?: (navigation: NavigationInfo) => boolean;
  /** `"auto"` is native where the API exists and the commit can be held. @default "auto" */
  engine?: "auto" | "polyfill";
  /** What plays under `prefers-reduced-motion`. @default "fade" */
  reducedMotion?: "fade" | "none" | "ignore";
  /**
   * A push starts at the top; Back and Forward restore the offset. With `"remember"`, a push to a
   * page that was visited before opens where that was left, and with `{ remember }`, a push to one
   * of those pages does. @default true
   */
  scroll?: boolean | "remember" | { remember: Patterns };
  /**
   * Where a page change has dropped the focus, moves it to the new page's first heading, or after
   * Back to what had opened the page that is left. @default true
   */
  focus?: boolean;
  /** SSGOI 4's name for `scroll: "remember"`. */
  experimentalPreserveScroll?: boolean;
  /** `swipeBack()`, `swipeTabs()` or both, from `ssgoi-vt/gestures`. */
  gesture?: Gesture | readonly Gesture[];
  /** Features from `ssgoi-vt/features`, as in `[early()]`. */
  features?: readonly Feature[];
  /** In development, logs what each page change played, or why it did not. @default false */
  debug?: boolean;
  /** Called as a page is left. A promise delays the swap, for at most 2,000 ms, where it can. */
  onLeave?: (navigation: NavigationInfo) => unknown;
  /** Called once as each transition starts to play. */
  onStart?: (navigation: NavigationInfo) => void;
  /** Called once for each `onStart`, whether or not the transition was interrupted. */
  onEnd?: (navigation: NavigationInfo) => void;
}

/** The gestures and the features of a config, however many it has. */
export const featuresOf = ({ gesture, features }: SsgoiConfig): Feature<string>[] =>
  [gesture || [], features || []].flat();
