// The lazy part of the library with the gesture in it, so that both come as one chunk.
import type { PageGesture } from "../../core/player.js";
import { holdTouchesBack, recognise } from "../recogniser.js";
import { keepTab } from "./kept.js";
import { TabPresses } from "./press.js";
import { rowOf } from "./row.js";

export { player } from "../../lazy.js";

let presses: TabPresses | undefined;

export const gesture: PageGesture = {
  start(host) {
    presses = new TabPresses(host);
    recognise("tabs", presses);
    holdTouchesBack(window);
  },
  leave(leaving) {
    const { scope, step } = leaving;
    // An overlay changes which of the live elements are on top, so its own measures are used.
    if (rowOf(scope)?.has(step.from)) keepTab(leaving, presses?.pagerIn(scope)?.spread?.page);
  },
  arrive: (scope) => presses?.pagerIn(scope)?.arrive(),
};
