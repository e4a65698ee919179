import type { Choice } from "../core/choose.js";
import type { Capture } from "../play/engine.js";
import { idIn, shown } from "../core/history.js";
import type { Side } from "../play/plan.js";
import type { Scope } from "../core/scope.js";
import { reject } from "../errors.js";
import type { Rect } from "../motion/rect.js";
import type { SwipeBackOptions } from "./swipe-back.js";

/** The page before a history entry, as it was left, and what played from it. */
export interface Kept {
  /** The key of its scope, which may have been mounted again since. */
  key: string;
  old: Side;
  capture: Capture;
  choice: Choice;
  /** The window at the time. */
  size: Rect;
}

/** What is kept, by the id of the entry that it led to. */
export const trail = new Map<number, Kept>();

/** The current entry's id. It is 0 for an entry that has none, as after a plain hash link. */
export const entryId = (): number => idIn(history.state) ?? 0;

/** What is kept behind the page on screen. Nothing while history has moved on ahead of that page. */
export const keptBehind = (): Kept | undefined =>
  entryId() === shown ? trail.get(shown) : undefined;

/** The width of a scope's starting strip, or nothing while its gesture is off. */
export function edgeOf({ config: { gesture } }: Scope): number | undefined {
  const { enabled = !!gesture, edge = 32 }: SwipeBackOptions = gesture?.options ?? {};
  if (!(Number.isFinite(edge) && edge >= 0)) reject("swipeBack() edge", "a number >= 0", edge);
  return (typeof enabled === "function" ? enabled() : enabled) ? edge : undefined;
}
