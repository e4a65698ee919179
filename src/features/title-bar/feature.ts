// `titleBar()`, from the top: `painter` has the engines leave both bars out of the pages, and
// `BarChange` draws the one becoming the other, on the poses of `planLabels`.
import { mountedScopes, type Scope } from "../../navigation/scope.js";
import type { FeatureHooks } from "../../player/player.js";
import { featuresOf } from "../../rules/config.js";
import { painter } from "./painter.js";

export { extras, player } from "../../player/extras.js";

/** The title changes with the tabs of an inner scope too. */
const hasTitleBar = (scope: Scope | undefined): boolean =>
  !!scope &&
  (featuresOf(scope.config).some((each) => each?.name === "titleBar") || hasTitleBar(scope.parent));

export const feature: FeatureHooks = {
  mount() {
    for (const scope of mountedScopes) scope.painter = hasTitleBar(scope) ? painter : undefined;
  },
  leave({ scope, timeline }) {
    if (timeline?.capture?.engine === "native") scope.painter?.capture(timeline.capture.snapshot);
  },
};
