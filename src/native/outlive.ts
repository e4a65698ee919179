import { wouldAct } from "../dom/dead/clone.js";
import { muffle } from "../dom/dead/muffle.js";
import { contains, everyElement, inlineStyleOf } from "../dom/element.js";
import { lineage, styleOf } from "../dom/measure.js";
import type { Timeline } from "../timeline/timeline.js";
import type { Annex } from "./annex.js";
import { pseudoOf, type Group } from "./group.js";

/** Better the motion ends early than that something loads or runs again. */
const wouldStartAgain = (element: Element): boolean => everyElement(element).some(wouldAct);

/** Puts a removed element into the document again, until the timeline ends. */
function takeIn(element: Element, { inside }: Annex, timeline: Timeline): void {
  const { parentNode, nextSibling } = element;
  timeline.defer(muffle(element));
  inside.append(element);
  // The app may keep the tree that it has removed, to show it again.
  timeline.defer(() => {
    if (element.parentNode !== inside) return;
    parentNode?.insertBefore(element, nextSibling?.parentNode === parentNode ? nextSibling : null);
  });
}

/** No animation can do this in Firefox, nor anywhere against the `!important` of a class. */
function forceBox(element: Element, timeline: Timeline): void {
  const style = inlineStyleOf(element);
  const own = style.display;
  style.setProperty("display", "block", "important");
  timeline.defer(() => {
    // Otherwise the app has set it since.
    if (style.getPropertyPriority("display")) style.setProperty("display", own);
  });
}

/** Keeps the transition going when the app removes or hides a captured element, as a menu. */
export function outliveGroups(groups: Group[], annex: Annex, timeline: Timeline): void {
  const keep = (group: Group): void => {
    const { element } = group;
    if (element.getClientRects().length) return;
    timeline.setStyle(document.documentElement, { opacity: 0 }, pseudoOf(group, "new"));
    timeline.setStyle(element, { opacity: 0, position: "fixed" });
    if (!element.isConnected && !wouldStartAgain(element)) takeIn(element, annex, timeline);
    for (const each of lineage(element).filter((each) => styleOf(each).display === "none")) {
      timeline.setStyle(each, { position: "fixed", visibility: "hidden" });
      forceBox(each, timeline);
    }
  };
  // The browser looks at its list in each frame, and for each hit test, as under a resting mouse.
  const sizes = new ResizeObserver(() => groups.forEach(keep));
  for (const { element } of groups) sizes.observe(element, { box: "border-box" });
  const mutations = new MutationObserver((records) => {
    const restyled = records.filter(({ type }) => type === "attributes");
    const isTouched = ({ element }: Group): boolean =>
      !element.isConnected || restyled.some(({ target }) => contains(target, element));
    groups.filter(isTouched).forEach(keep);
  });
  if (groups.length)
    mutations.observe(document, { subtree: true, childList: true, attributes: true });
  timeline.defer(() => {
    sizes.disconnect();
    mutations.disconnect();
  });
}
