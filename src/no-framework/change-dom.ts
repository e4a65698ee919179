import type { PageChange } from "../core/page-change.js";
import type { Router } from "../core/router.js";
import type { Scope } from "../core/scope.js";
import { coordinator } from "../runtime.js";

/** One call of `navigate`. */
export interface DomChange {
  scope: Scope;
  to: string;
  router: Router;
  /** Changes the DOM, the first time that it is called. */
  update: () => Promise<unknown>;
  /** Whether a later call has begun, or the coordinator has been destroyed. */
  isStale: () => boolean;
}

/** An update that has changed nothing by then, in ms, is waiting for the network. */
const PROMPT = 60;

const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** The native engine's hold draws no frames. */
const nextFrame = (): Promise<unknown> =>
  Promise.race([new Promise(requestAnimationFrame), sleep(PROMPT)]);

/** Calls `onGone` when a page goes. Anything less may be the old page's own doing, or an overlay's. */
function watchPages(scope: Scope, onGone: () => void): MutationObserver {
  const { parent, elements } = scope.contents();
  const observer = new MutationObserver(() => {
    if (elements.some((element) => !element.isConnected)) onGone();
  });
  observer.observe(parent, { childList: true });
  return observer;
}

/**
 * Runs the update, and resolves when it has put up the new page: when it is done, or before the
 * first frame without the old one. Resolves with false if it has failed instead.
 */
async function runUpdate(change: PageChange, { scope, update, isStale }: DomChange) {
  let hasBegun = false;
  let observer: MutationObserver | undefined;
  const changed = new Promise<boolean>((resolve) => {
    const finish = (succeeded: boolean): void => {
      hasBegun = true;
      resolve(succeeded);
    };
    observer = watchPages(scope, () => {
      hasBegun = true;
      void nextFrame().then(() => finish(true));
    });
    update().then(
      () => finish(true),
      () => finish(false),
    );
  });
  await Promise.race([changed, sleep(PROMPT)]);

  // The old page is live again, so its picture is the polyfill engine's, and follows its scrolling.
  const captureAgain = (): void => {
    if (hasBegun || isStale()) return;
    change.dropCapture("no commit");
    change.leave();
  };
  captureAgain();
  addEventListener("scroll", captureAgain, true);
  const succeeded = await changed;
  removeEventListener("scroll", captureAgain, true);
  observer?.disconnect();
  return succeeded;
}

/**
 * Takes one page change through the coordinator, for a caller that changes the DOM itself. The
 * update is called whatever happens. Resolves when the transition is over.
 */
export async function changeDom(domChange: DomChange): Promise<void> {
  const { scope, to, router, update, isStale } = domChange;
  const ownRouter = scope.router;
  const change = coordinator.see(scope, to, router);
  while (!isStale()) {
    const wait = change.prepare(true);
    if (!wait) break;
    await wait;
  }
  if (isStale()) {
    await update();
    return;
  }

  change.leave();
  const succeeded = await runUpdate(change, domChange);
  if (isStale()) {
    await update();
    return;
  }

  if (succeeded) coordinator.commit(scope, to, router);
  else change.end("failed update");
  const ended = change.run?.ended;
  coordinator.closeCommit();
  // A step back has a router of its own, which is for this change alone.
  scope.router = ownRouter;
  await update();
  await ended;
}
