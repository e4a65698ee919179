import type * as Play from "../play/index.js";
import type { Run } from "../play/run.js";
import type { SsgoiConfig } from "./config.js";

/** The lazy half of the library. A gesture's own build of it has `keep` too. */
export type Player = typeof Play & {
  /** Called as each page is left, with the run that takes it away, if any. */
  keep?: (run?: Run) => void;
};

/** Absent until it has arrived. Until then, a page change that cannot wait swaps at once. */
export let player: Player | undefined;

/** How long a page change may wait for the player, in ms. */
const LONGEST_WAIT = 500;

const loadPlain = (): Promise<Player> => import("../play/index.js");
const requests = new Map<() => Promise<Player>, Promise<unknown>>();
let waiting: Promise<void> | undefined;
let waited = false;

/** Fetches the player that a config needs. After a failure, the next call tries again. */
export function loadPlayer({ gesture }: SsgoiConfig): Promise<unknown> {
  const load = gesture?.load ?? loadPlain;
  if (!requests.has(load)) {
    const request = load()
      .then((module) => {
        // First, because Vite can resolve a failed import with nothing.
        module.start();
        player = { ...player, ...module };
      })
      .catch(() => requests.delete(load));
    requests.set(load, request);
  }
  return requests.get(load)!;
}

/** Returns a promise while a page change should wait for the player. Only the first one does. */
export function awaitPlayer(config: SsgoiConfig): Promise<void> | undefined {
  if (waited) return;
  return (waiting ??= new Promise((resolve) => {
    setTimeout(resolve, LONGEST_WAIT);
    void loadPlayer(config).then(resolve);
  }).then(() => void (waited = true)));
}
