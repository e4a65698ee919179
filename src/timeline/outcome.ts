/**
 * How a navigation ended: the motion ran its course, or else why it did not. Whatever ends one has
 * to say which. `explain.ts` puts each into words.
 */
export type Outcome =
  | "finished"
  // Nothing was to play.
  | "no rule"
  | "skip"
  | "none"
  | "mistake"
  | "reduced motion"
  | "inner scope"
  | "redirect"
  | "blank"
  | "gesture"
  | "early"
  | "browser animated"
  | "no animations"
  // It could not, or not to its end.
  | "not loaded"
  | "own transition"
  | "no commit"
  | "given up"
  | "failed update"
  | "nothing shown"
  | "too much"
  | "scaled root"
  | "aborted"
  | "cancelled"
  | "hidden"
  | "resized"
  | "unmounted"
  | "controls"
  | "turned round"
  | "next page"
  | "press"
  | "wheel";
