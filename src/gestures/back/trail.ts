import type { Choice } from "../../core/choose.js";
import { gesturesOf } from "../../core/config.js";
import type { Capture } from "../../play/engine.js";
import type { Entry } from "../../history/entry.js";
import type { Side } from "../../play/plan.js";
import type { Scope } from "../../core/scope.js";
import { reject } from "../../errors.js";
import type { Rect } from "../../motion/rect.js";
import type { SwipeBackOptions } from "./options.js";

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

/** What is kept, by the entry that it led to. */
export const trail = new Map<Entry, Kept>();

/** What is kept behind a scope's page. Nothing while history has moved on ahead of that page. */
export function keptBehind(scope: Scope): Kept | undefined {
  const { entry, shown } = scope.router.history.position();
  const kept = trail.get(entry);
  return entry === shown && kept?.key === scope.key ? kept : undefined;
}

/** The width of a scope's starting strip, or nothing while its gesture is off. */
export function edgeOf({ config }: Scope): number | undefined {
  const gesture = gesturesOf(config).find((each) => each?.name === "swipeBack");
  const { enabled = !!gesture, edge = 32 }: SwipeBackOptions = gesture?.options ?? {};
  if (!(Number.isFinite(edge) && edge >= 0)) reject("swipeBack() edge", "a number >= 0", edge);
  return (typeof enabled === "function" ? enabled() : enabled) ? edge : undefined;
}
