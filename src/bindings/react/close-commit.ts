import { attempt } from "../../errors.js";
import { closeCommit, finishScrolling } from "../../navigation/coordinator.js";
import type { Navigation } from "../../navigation/navigation.js";

// React has no call for the end of a commit, and one commit can change the pages of several scopes.
// But it commits without a pause, so the moments after it can be reached as microtasks, all of
// which run before the next paint.

/** Asked for during a commit, this comes when all its layout effects have run. */
const layoutEffects = (): Promise<void> => Promise.resolve();

/** Asked for after that, this comes behind the microtasks which those effects have queued. */
const theirMicrotasks = (): Promise<void> => Promise.resolve();

/** The navigations whose old page the commit under way has left. */
const left = new Set<Navigation>();
let isClosing = false;

async function finishCommit(): Promise<void> {
  await layoutEffects();
  finishScrolling();
  // Elements that enter or leave in the commit look at the pages before the engine draws them.
  await theirMicrotasks();
  isClosing = false;
  for (const navigation of left) {
    // React puts the change to the DOM off when it runs a view transition of its own.
    if (!navigation.hasReached("committed")) navigation.end("own transition");
  }
  left.clear();
  attempt(() => closeCommit());
}

/** Has the commit under way closed when it is done, once for all of its scopes. */
export function closeCommitWhenDone(): void {
  if (isClosing) return;
  isClosing = true;
  void finishCommit();
}

/** A scope and its `SsgoiTransition` both see the old page go. It is left at the first of these. */
export function leaveOnce(navigation: Navigation, willBeBlank?: () => boolean): void {
  if (left.has(navigation)) return;
  left.add(navigation);
  closeCommitWhenDone();
  navigation.leave(willBeBlank);
}

/** The commit under way has left a page that is still there. Its navigation is to outlast it. */
export const keepOpen = (navigation: Navigation): void => void left.delete(navigation);
