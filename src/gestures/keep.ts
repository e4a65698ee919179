import { entry, pushed, traversal } from "../core/history.js";
import { onPlayingChange, playing } from "../core/playing.js";
import { polyfillEngine } from "../play/index.js";
import type { Run } from "../play/run.js";
import { keyOf } from "../core/scope.js";
import { viewport } from "../dom/measure.js";
import { setRecent } from "../recent.js";
import { holdTouchesBack } from "./drag.js";
import { edgeOf, entryId, trail } from "./trail.js";

const MOST_PICTURES = 3;

/** Keeps a picture of the page that a run takes away, if one step back will lead to it. */
export function keep(run?: Run): void {
  // An entry ahead of this one will have a newer picture by the time it is reached.
  for (const id of trail.keys()) if (id > entryId()) trail.delete(id);
  if (!run || traversal?.back || edgeOf(run.scope) === undefined) return;
  const { scope, old, navigation, stage } = run;
  const capture = run.capture.handOver ? run.capture : polyfillEngine(old, stage);
  const choice = scope.arrival!.choice!;
  const key = keyOf(scope);
  const traversed = traversal;

  // Some routers make the new entry only in the commit.
  const file = (): void => {
    if (playing !== run || !capture) return;
    const id = entryId();
    // Not after a `replace` or a widget's change, nor after a jump over several entries.
    const made = id === pushed && id !== scope.mountedIn && !trail.has(id);
    if (!(traversed || made) || entry().steps[key]?.from !== navigation.from) return;
    setRecent(trail, id, { key, old, capture, choice, size: viewport() }, MOST_PICTURES);
    holdTouchesBack();
  };
  stage.defer(onPlayingChange(file));
}
