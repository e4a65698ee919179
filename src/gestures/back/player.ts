// The lazy part of the library with the gesture in it, so that both come as one chunk.
import type { PageGesture } from "../../core/player.js";
import { recognise } from "../recogniser.js";
import { keep } from "./keep.js";
import { createContender } from "./press.js";

export { player } from "../../lazy.js";

export const gesture: PageGesture = {
  start: (host) => recognise("back", createContender(host)),
  leave: keep,
};
