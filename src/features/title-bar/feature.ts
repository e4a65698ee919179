// `titleBar()`, from the top: `painter` has the engines leave both bars out of the pages, and
// `BarChange` draws the one becoming the other, on the poses of `planLabels`.
import { amenders } from "../../layout/snapshot.js";
import { mountedScopes, type Scope } from "../../navigation/scope.js";
import type { FeatureHooks } from "../../player/features.js";
import { featuresOf } from "../../rules/config.js";
import { painters } from "../../timeline/timeline.js";
import { amend, painter } from "./painter.js";

export { extras, player } from "../../player/extras.js";

/** The title changes with the tabs of an inner scope too. */
const hasTitleBar = (scope: Scope | undefined): boolean =>
  !!scope &&
  (featuresOf(scope.config).some((each) => each?.name === "titleBar") || hasTitleBar(scope.parent));

export const feature: FeatureHooks = {
  mount() {
    for (const scope of mountedScopes) {
      if (hasTitleBar(scope)) {
        amenders.set(scope, amend);
        painters.set(scope, painter);
      } else {
        amenders.delete(scope);
        painters.delete(scope);
      }
    }
  },
  leave({ scope, timeline }) {
    if (timeline?.capture?.engine === "native")
      painters.get(scope)?.capture(timeline.capture.snapshot);
  },
};
