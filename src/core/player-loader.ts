import { gesturesOf, type SsgoiConfig } from "./config.js";
import type { GestureHost, PageGesture, Player } from "./player.js";

/** Fetches the lazy part of the library. */
export interface PlayerLoader {
  /** Absent until it has arrived. Until then, a page change that cannot wait swaps at once. */
  player?: Player;
  /** Those that have arrived. Each one reads from a scope's config whether it is on there. */
  gestures: PageGesture[];
  /** Fetches the player, and a config's gestures. After a failure, the next call tries again. */
  load(config: SsgoiConfig): Promise<unknown>;
  /** Returns a promise while a page change should wait for the player. Only the first one does. */
  awaitPlayer(config: SsgoiConfig): Promise<void> | undefined;
}

/** How long a page change may wait for the player, in ms. */
const LONGEST_WAIT = 500;

type Import = () => Promise<unknown>;

export function createPlayerLoader(importPlayer: Import, host: GestureHost): PlayerLoader {
  const requests = new Map<Import, Promise<void>>();
  let wait: Promise<void> | undefined;
  let hasWaited = false;

  async function request(importModule: Import): Promise<void> {
    // Vite can resolve a failed import with nothing, and then this throws too.
    const { player, gesture } = (await importModule()) as { player: Player; gesture?: PageGesture };
    if (!loader.player) player.start(host);
    loader.player = player;
    if (!gesture) return;
    gesture.start(host);
    loader.gestures.push(gesture);
  }

  function requestOnce(importModule: Import): Promise<void> {
    const loading =
      requests.get(importModule) ??
      request(importModule).catch(() => void requests.delete(importModule));
    requests.set(importModule, loading);
    return loading;
  }

  const loader: PlayerLoader = {
    gestures: [],
    load(config) {
      const imports = gesturesOf(config).flatMap((gesture) => gesture?.load ?? []);
      return Promise.all((imports.length ? imports : [importPlayer]).map(requestOnce));
    },
    awaitPlayer(config) {
      if (hasWaited) return;
      wait ??= new Promise((resolve) => {
        setTimeout(resolve, LONGEST_WAIT);
        void loader.load(config).then(resolve);
      }).then(() => {
        hasWaited = true;
      });
      return wait;
    },
  };
  return loader;
}
