import type { LeavingPage } from "../../core/player.js";
import { viewport } from "../../dom/measure.js";
import type { StagedRun } from "../../play/run.js";
import { setRecent } from "../../recent.js";
import { cloneOldPage } from "../page-drag.js";
import { holdTouchesBack } from "../recogniser.js";
import { edgeOf, trail } from "./trail.js";

const MOST_PICTURES = 3;

/**
 * Takes a picture of the page that a run takes away. Returns what keeps it, if one step back will
 * lead to that page: some routers make the new entry only in the commit.
 */
export function keep({ scope, step, run, choice }: LeavingPage): (() => void) | undefined {
  const { entry: current, traversal } = scope.router.history.position();
  // An entry ahead of this one will have a newer picture by the time it is reached.
  for (const [entry, { key }] of trail) {
    if (key === scope.key && entry.id > current.id) trail.delete(entry);
  }
  if (!run || !choice || traversal?.back || edgeOf(scope) === undefined) return;

  const { old } = run as StagedRun;
  const capture = cloneOldPage(run as StagedRun);
  if (!capture) return;
  return () => {
    const { entry, pushed } = scope.router.history.position();
    // Not after a `replace` or a widget's change, nor after a jump over several entries.
    const wasPushed = entry === pushed && entry !== scope.firstEntry && !trail.has(entry);
    if (!(traversal || wasPushed) || entry.steps[scope.key]?.from !== step.from) return;
    const picked = run.shown?.choice;
    const played = picked?.isPicked ? picked : choice;
    const kept = { key: scope.key, old: old.side, capture, choice: played, size: viewport() };
    setRecent(trail, entry, kept, MOST_PICTURES);
    holdTouchesBack(window);
  };
}
