// The lazy part of the library with the gesture in it, so that both come as one chunk.
import type { PageGesture } from "../../core/player.js";
import { holdTouchesBack, recognise } from "../recogniser.js";
import { keepTab } from "./kept.js";
import { TabPresses } from "./press.js";
import { rowOf } from "./row.js";
import { noteArrival, noteDeparture, watchQueries } from "./visits.js";

export { player } from "../../lazy.js";

let presses: TabPresses | undefined;

export const gesture: PageGesture = {
  start(host) {
    presses = new TabPresses(host);
    recognise("tabs", presses);
    holdTouchesBack(window);
    watchQueries(() => host.scopes());
  },
  leave(leaving) {
    const { scope, step } = leaving;
    if (!rowOf(scope)?.has(step.from)) return;
    noteDeparture(scope, step.from);
    // An overlay changes which of the live elements are on top, so its own measures are used.
    keepTab(leaving, presses?.pagerIn(scope)?.spread?.page);
  },
  arrive(scope) {
    noteArrival(scope);
    presses?.pagerIn(scope)?.arrive();
  },
};
