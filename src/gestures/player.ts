import type { Player } from "../core/player.js";
import { player as plainPlayer } from "../lazy.js";
import { listenForDrags } from "./drag.js";
import { keep } from "./keep.js";

/** The lazy part of the library with the gesture in it, so that both come as one chunk. */
export const player: Player = {
  ...plainPlayer,
  keep,
  start(host) {
    plainPlayer.start(host);
    // Ahead of any run, which may keep a press from the listeners behind its own.
    listenForDrags(host);
  },
};
