import { reject } from "../../errors.js";
import type { Entry, Pair } from "../../history/entry.js";
import type { Navigation } from "../../navigation/navigation.js";
import type { Scope } from "../../navigation/scope.js";
import { setRecent } from "../../recent.js";
import type { Choice } from "../../rules/choose.js";
import { featuresOf } from "../../rules/config.js";
import { samePath } from "../../rules/paths.js";
import type { Capture } from "../../timeline/timeline.js";
import { asClones } from "../page-drag.js";
import { blockTouchScrolling } from "../recogniser.js";
import { stackedPages } from "../stacked-pages.js";
import type { SwipeBackOptions } from "./swipe-back.js";

/** The page before a history entry, as it was left, and what played from it. */
export interface Kept {
  /** The key of its scope, which may have been mounted again since. */
  key: string;
  page: string;
  capture: Capture;
  choice: Choice;
}

const MOST_PICTURES = 3;

/** What is kept, by the entry that it led to. In a tab's stack, by the step that it took. */
const trail = new Map<Entry | Pair, Kept>();

function findKept(scope: Scope): Kept | undefined {
  const stacked = stackedPages.of?.(scope);
  const name = stacked ? stacked.step : scope.router.history.position().shown;
  const kept = name && trail.get(name);
  return kept?.key === scope.key ? kept : undefined;
}

/** What is kept behind a scope's page. Nothing while history has moved on ahead of that page. */
export function keptBehind(scope: Scope): Kept | undefined {
  const { entry, shown } = scope.router.history.position();
  return entry === shown ? findKept(scope) : undefined;
}

/** The page that Back is leading to, as it was left. */
export function keptAhead(scope: Scope, to: string): Kept | undefined {
  const kept = findKept(scope);
  if (kept && samePath(kept.page, to)) return kept;
}

/** The width of a scope's starting strip, or nothing while its gesture is off. */
export function edgeOf({ config }: Scope): number | undefined {
  const gesture = featuresOf(config).find((each) => each?.name === "swipeBack");
  const { enabled = !!gesture, edge = 32 }: SwipeBackOptions = gesture?.options ?? {};
  if (!(Number.isFinite(edge) && edge >= 0)) reject("swipeBack() edge", "a number >= 0", edge);
  return (typeof enabled === "function" ? enabled() : enabled) ? edge : undefined;
}

/** Takes a picture of the page that a navigation takes away, and keeps it once the motion starts. */
export function keep(navigation: Navigation): void {
  const { scope, timeline } = navigation;
  const { entry: current } = scope.router.history.position();
  // An entry ahead of this one will have a newer picture by the time it is reached.
  for (const [entry, { key }] of trail) {
    if (key === scope.key && "id" in entry && entry.id > current.id) trail.delete(entry);
  }
  if (!timeline?.capture || navigation.info.direction === "back" || edgeOf(scope) === undefined)
    return;
  const capture = asClones(timeline.capture);
  if (capture) timeline.whenStarted.push(() => addToTrail(navigation, capture));
}

/** Keeps a picture if one step back leads to its page. Some routers make the new entry only in the commit. */
export function addToTrail(
  { scope, step, choice, played, target }: Navigation,
  capture: Capture,
): void {
  const { entry, pushed } = scope.router.history.position();
  const stacked = stackedPages.of?.(scope);
  // Not after a `replace` or a widget's change, nor after a jump over several entries.
  const wasPushed = entry === pushed && entry !== scope.firstEntry && !trail.has(entry);
  const isOneStep = (!!target || wasPushed) && entry.steps[scope.key]?.from === step.from;
  const name = stacked ? stacked.cameFromBelow && stacked.step : isOneStep && entry;
  if (!choice || !name) return;
  const kept = {
    key: scope.key,
    page: step.from,
    capture,
    choice: played?.choice.isPicked ? played.choice : choice,
  };
  setRecent(trail, name, kept, MOST_PICTURES);
  if (edgeOf(scope) !== undefined) blockTouchScrolling(window);
}
