import type { Route } from "../effects/effect.js";
import { segmentsOf, startsWith } from "../rules/paths.js";

/** Which way a page change goes along some order. */
export type Way = "on" | "back";

/** All that decides between the options of `auto()`, where no tags do. */
export interface Facts {
  route: Route["matched"];
  /** The user has activated a link or a button inside the old page. */
  isByOwnLink: boolean;
  /** The way along a tab bar, if the pages belong to two of its tabs. */
  alongTabs?: Way;
  /** A tab bar has a tab for the new page itself. */
  isToTabRoot: boolean;
  /** The app has given an effect for `other`. */
  hasOther: boolean;
}

/** The option of `auto()` that is to play, and whether in reverse. */
export interface Kind {
  option: "tabs" | "push" | "other";
  reversed: boolean;
}

/** Whether a path leads deeper or to a sibling, or back up. Nothing for another section. */
function compareDepth(start: string[], end: string[]): Way | undefined {
  if (start.length !== end.length) return end.length > start.length ? "on" : "back";
  const parent = start.slice(0, -1);
  if (parent.length && startsWith(end, parent)) return "on";
}

export function chooseKind({ route, isByOwnLink, alongTabs, isToTabRoot, hasOther }: Facts): Kind {
  const [start, end] = [segmentsOf(route.from), segmentsOf(route.to)];
  const inDepth = compareDepth(start, end);
  if (!alongTabs && !inDepth && hasOther) return { option: "other", reversed: false };
  // In a native app, what a page itself opens is pushed over it, whichever section it belongs to.
  if (isByOwnLink && !isToTabRoot) return { option: "push", reversed: startsWith(start, end) };
  if (alongTabs) return { option: "tabs", reversed: alongTabs === "back" };
  return { option: inDepth ? "push" : "other", reversed: inDepth === "back" };
}
