import type { PageChange } from "../core/page-change.js";
import { attempt } from "../errors.js";
import { coordinator } from "../runtime.js";
import { keepScreenFor } from "./keep-screen.js";

// React has no call for the end of a commit, and one commit can change the pages of several scopes.
// But it commits without a pause, so the moments after it can be reached as microtasks, all of
// which run before the next paint.

/** Asked for during a commit, this comes when all its layout effects have run. */
const layoutEffects = (): Promise<void> => Promise.resolve();

/** Asked for after that, this comes behind the microtasks which those effects have queued. */
const theirMicrotasks = (): Promise<void> => Promise.resolve();

/** The page changes whose old page the commit under way has left. */
const left = new Set<PageChange>();
let isClosing = false;

async function closeCommit(): Promise<void> {
  await layoutEffects();
  coordinator.finishScrolling();
  // Elements that enter or leave in the commit look at the pages before the engine draws them.
  await theirMicrotasks();
  isClosing = false;
  for (const change of left) {
    // React puts the change to the DOM off when it runs a view transition of its own.
    if (!change.hasReached("committed")) change.end("own transition");
  }
  left.clear();
  attempt(() => coordinator.closeCommit());
}

/** Has the commit under way closed when it is done, once for all of its scopes. */
export function closeCommitWhenDone(): void {
  if (isClosing) return;
  isClosing = true;
  void closeCommit();
}

/** A scope and its `SsgoiTransition` both see the old page go. It is left at the first of these. */
export function leaveOnce(change: PageChange, willBeBlank?: () => boolean): void {
  if (left.has(change)) return;
  left.add(change);
  closeCommitWhenDone();
  change.leave(willBeBlank);
  if (change.run) keepScreenFor(change.run);
}

/** The commit under way has left a page that is still there. Its page change is to outlast it. */
export const keepOpen = (change: PageChange): void => void left.delete(change);
