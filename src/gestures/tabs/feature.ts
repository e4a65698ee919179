import type { FeatureHooks } from "../../player/features.js";
import { blockTouchScrolling, recognise } from "../recogniser.js";
import { stackedPages } from "../stacked-pages.js";
import { keepTab } from "./kept.js";
import { TabPresses } from "./press.js";
import { rowOf } from "./row.js";
import { noteArrival, noteDeparture, watchQueries } from "./visits.js";

export { extras, player } from "../../player/extras.js";

const presses = new TabPresses();

export const feature: FeatureHooks = {
  start() {
    recognise("tabs", presses);
    blockTouchScrolling(window);
    watchQueries();
  },
  leave(navigation) {
    const { scope, step } = navigation;
    const row = rowOf(scope);
    if (!row || !(row.has(step.from) || stackedPages.of?.(scope)?.isSwitching)) return;
    noteDeparture(scope, step.from);
    // An overlay changes which of the live elements are on top, so its own measures are used.
    keepTab(navigation, presses.pagerIn(scope)?.spread?.page);
  },
  arrive({ scope }) {
    noteArrival(scope);
    presses.pagerIn(scope)?.arrive();
  },
};
