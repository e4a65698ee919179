import { gesturesOf, type SsgoiConfig } from "./config.js";
import type { GestureHost, Player } from "./player.js";

/** Fetches the lazy part of the library. */
export interface PlayerLoader {
  /** Absent until it has arrived. Until then, a page change that cannot wait swaps at once. */
  player?: Player;
  /** Fetches the player that a config needs. After a failure, the next call tries again. */
  load(config: SsgoiConfig): Promise<void>;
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
    const { player } = (await importModule()) as { player: Player };
    player.start(host);
    // One with a gesture serves the scopes without, and not the other way round.
    if (!loader.player?.keep) loader.player = player;
  }

  const loader: PlayerLoader = {
    load(config) {
      const importModule = gesturesOf(config).find((each) => each?.load)?.load ?? importPlayer;
      const loading =
        requests.get(importModule) ??
        request(importModule).catch(() => void requests.delete(importModule));
      requests.set(importModule, loading);
      return loading;
    },
    awaitPlayer(config) {
      if (hasWaited) return;
      wait ??= new Promise<void>((resolve) => {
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
