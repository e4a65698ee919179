import { contains, everyElement, inlineStyleOf } from "../dom/element.js";
import { wouldAct } from "../dom/dead/clone.js";
import { muffle } from "../dom/dead/muffle.js";
import { lineage, styleOf } from "../dom/measure.js";
import type { Stage } from "../play/engine.js";
import { pseudoOf, type GiveName, type Part } from "./part.js";

// The browser fixes the list of what it captures at the commit. It shows nothing that comes later,
// and gives up if anything on the list goes. The annex, an empty element that is on the list and
// lies above the rest, makes up for both.

export interface Annex extends Part {
  /** The app's look-ups and style sheets do not reach in here. */
  inside: ShadowRoot;
}

export function createAnnex(giveName: GiveName, stage: Stage): Annex {
  const element = document.createElement("ssgoi-annex");
  element.style.cssText =
    "all:initial;display:grid;position:fixed;inset:0;z-index:2147483647;pointer-events:none;color-scheme:inherit";
  element.inert = true;
  document.documentElement.append(element);
  const inside = element.attachShadow({ mode: "closed" });
  inside.append(document.createElement("slot"));
  stage.defer(() => {
    inside.replaceChildren();
    element.remove();
  });
  return { ...giveName(element), inside };
}

/** Better the motion ends early than that something loads or runs again. */
const wouldStartAgain = (element: Element): boolean => everyElement(element).some(wouldAct);

/** Puts a removed element into the document again, until the stage ends. */
function takeIn(element: Element, { inside }: Annex, stage: Stage): void {
  const { parentNode, nextSibling } = element;
  stage.defer(muffle(element));
  inside.append(element);
  // The app may keep the tree that it has removed, to show it again.
  stage.defer(() => {
    if (element.parentNode !== inside) return;
    parentNode?.insertBefore(element, nextSibling?.parentNode === parentNode ? nextSibling : null);
  });
}

/** No animation can do this in Firefox, nor anywhere against the `!important` of a class. */
function forceBox(element: Element, stage: Stage): void {
  const style = inlineStyleOf(element);
  const own = style.display;
  style.setProperty("display", "block", "important");
  stage.defer(() => {
    // Otherwise the app has set it since.
    if (style.getPropertyPriority("display")) style.setProperty("display", own);
  });
}

/** Keeps the transition going when the app removes or hides a captured element, as a menu. */
export function outliveParts(parts: Part[], annex: Annex, stage: Stage): void {
  const keep = (part: Part): void => {
    const { element } = part;
    if (element.getClientRects().length) return;
    stage.hold(document.documentElement, { opacity: 0 }, pseudoOf(part, "new"));
    stage.hold(element, { opacity: 0, position: "fixed" });
    if (!element.isConnected && !wouldStartAgain(element)) takeIn(element, annex, stage);
    for (const each of lineage(element).filter((each) => styleOf(each).display === "none")) {
      stage.hold(each, { position: "fixed", visibility: "hidden" });
      forceBox(each, stage);
    }
  };
  // The browser looks at its list in each frame, and for each hit test, as under a resting mouse.
  const sizes = new ResizeObserver(() => parts.forEach(keep));
  for (const { element } of parts) sizes.observe(element, { box: "border-box" });
  const mutations = new MutationObserver((records) => {
    const restyled = records.filter(({ type }) => type === "attributes");
    const isTouched = ({ element }: Part): boolean =>
      !element.isConnected || restyled.some(({ target }) => contains(target, element));
    parts.filter(isTouched).forEach(keep);
  });
  if (parts.length)
    mutations.observe(document, { subtree: true, childList: true, attributes: true });
  stage.defer(() => {
    sizes.disconnect();
    mutations.disconnect();
  });
}
