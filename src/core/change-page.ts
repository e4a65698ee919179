import { conclude, enter, leave, prepare, waitingRun } from "./coordinator.js";
import type { Run } from "../play/run.js";
import type { Scope } from "./scope.js";

/** An update that has changed nothing by then, in ms, is waiting for the network. */
const PROMPT = 60;

const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/**
 * Runs an update, and resolves when it has put up the new page: when it is done, or before the
 * first frame without the old one.
 */
async function untilChanged(
  scope: Scope,
  to: string,
  updated: Promise<unknown>,
  mutated: Promise<void>,
  stale: () => boolean,
) {
  let changing = false;
  const changed = Promise.race([
    updated.catch(() => {}),
    // The native engine's hold draws no frames.
    mutated.then(
      () => ((changing = true), Promise.race([new Promise(requestAnimationFrame), sleep(PROMPT)])),
    ),
  ]).then(() => (changing = true));
  await Promise.race([changed, sleep(PROMPT)]);
  // The old page is live again, so its picture is the polyfill engine's, and follows its scrolling.
  const recapture = (): void => {
    if (changing || stale()) return;
    waitingRun(scope, to)?.stage.end();
    leave(scope, to);
  };
  recapture();
  addEventListener("scroll", recapture, true);
  await changed;
  removeEventListener("scroll", recapture, true);
}

/**
 * Takes one page change through the coordinator, for a caller that changes the DOM itself.
 * `stale` says that a later one has begun. `update` is called whatever happens.
 */
export async function changePage(
  scope: Scope,
  to: string,
  update: () => Promise<unknown>,
  stale: () => boolean,
): Promise<void> {
  for (let hold; !stale() && (hold = prepare(scope, to, true))?.pending;) await hold.pending;
  if (stale()) return void (await update());
  leave(scope, to);

  const { parent: host, elements: pages } = scope.contents();
  let observer!: MutationObserver;
  const mutated = new Promise<void>((resolve) => {
    observer = new MutationObserver(() => {
      // Anything less than a page going may be the old page's own doing, or an overlay's.
      if (pages.some(({ isConnected }) => !isConnected)) resolve();
    });
    observer.observe(host, { childList: true });
  });
  let failed = false;
  const updated = update();
  updated.catch(() => (failed = true));
  await untilChanged(scope, to, updated, mutated, stale);
  observer.disconnect();

  let run: Run | undefined;
  if (!stale()) {
    run = waitingRun(scope, to);
    if (!failed) enter(scope, to);
    conclude();
  }
  await updated;
  await run?.ended;
}
