import { styleOf } from "../dom/measure.js";
import { OWN_ID } from "../dom/ours.js";
import { createRuleSearch } from "../dom/search-by-rule.js";
import type { Stage } from "../play/engine.js";
import type { View } from "../play/view.js";
import { backdropFilterOf, pseudoOf, type Part } from "./part.js";

/** In px. The fault starts where something is drawn 4,000 px from the top of the document. */
const FAR = 2000;

/** Marks an element as moving, and leaves it where it is. A running animation would upset WebKit. */
function markAsMoving(element: Element, stage: Stage, pseudoElement?: string): void {
  const options = { duration: 1000, composite: "add", pseudoElement } as const;
  const animation = new Animation(
    new KeyframeEffect(element, { translate: ["0px", "0px"] }, options),
  );
  animation.id = OWN_ID;
  animation.pause();
  stage.defer(() => animation.cancel());
}

const searchGlass = /* @__PURE__ */ createRuleSearch(
  "[style*=backdrop-filter]",
  ({ backdropFilter }) => !!backdropFilter,
);

/** In a capture, Chromium may leave out a sticky bar that blurs what is behind it, unless it moves. */
function keepGlassPainted({ pages }: View, stage: Stage): void {
  for (const element of searchGlass()) {
    const isOwn = pages.some((page) => page.contains(element));
    if (isOwn && /sticky|fixed/.test(styleOf(element).position) && backdropFilterOf(element)) {
      markAsMoving(element, stage);
    }
  }
}

/** In a view transition far down a page, Chromium may not paint what is fixed, unless it moves. */
export function keepPainted(view: View, still: Part[], stage: Stage): void {
  const { fixed } = view;
  keepGlassPainted(view, stage);
  if (Math.max(scrollY, Math.abs(scrollX)) < FAR) return;
  for (const part of still) markAsMoving(document.documentElement, stage, pseudoOf(part, "group"));
  for (const element of fixed) {
    // A transform would displace the fixed elements inside it.
    const holdsAnother = fixed.some((other) => other !== element && element.contains(other));
    if (!holdsAnother) markAsMoving(element, stage);
  }
}
