import { seenOf } from "../dom/extent.js";
import { encloses, grow, overlaps, type Rect } from "../motion/rect.js";
import { lineage, styleOf } from "../dom/measure.js";
import type { Stage } from "../play/engine.js";
import type { View } from "../play/view.js";
import { watchPage } from "../play/watch-page.js";
import { makeRoomForFixed } from "./host.js";
import { pseudoOf, type GiveName, type Part } from "./part.js";

// The browser fixes the list of what it captures at the commit. It shows nothing that comes later,
// and gives up if anything on the list goes. The annex, an empty element that is on the list and
// lies above the rest, makes up for both.

/** A picture of some elements, in an element the size of the viewport. */
export interface LatePicture {
  element: Element;
  start(): void;
}

export type PictureLate = (elements: Element[], view: View) => LatePicture | undefined;

export interface Annex extends Part {
  /** The app's look-ups do not reach in here. */
  inside: ShadowRoot;
}

export function createAnnex(giveName: GiveName, stage: Stage): Annex {
  const element = document.createElement("ssgoi-annex");
  element.style.cssText =
    "all:initial;display:grid;position:fixed;inset:0;z-index:2147483647;pointer-events:none;color-scheme:inherit";
  element.inert = true;
  document.documentElement.append(element);
  const inside = element.attachShadow({ mode: "closed" });
  stage.defer(() => {
    inside.replaceChildren();
    element.remove();
  });
  return { ...giveName(element), inside };
}

/** Keeps the transition going when the app removes or hides a captured element, as a menu. */
export function outliveParts(parts: Part[], annex: Annex, stage: Stage): void {
  const keep = (part: Part): void => {
    const { element } = part;
    if (element.getClientRects().length) return;
    stage.hold(document.documentElement, { opacity: 0 }, pseudoOf(part, "new"));
    stage.hold(element, { opacity: 0, position: "fixed" });
    if (!element.isConnected) annex.inside.append(element);
    for (const each of lineage(element).filter((each) => styleOf(each).display === "none")) {
      stage.hold(each, { display: "block", position: "fixed", visibility: "hidden" });
    }
  };
  // The browser looks at its list in each frame, and for each hit test, as under a resting mouse.
  const sizes = new ResizeObserver(() => parts.forEach(keep));
  for (const { element } of parts) sizes.observe(element, { box: "border-box" });
  const mutations = new MutationObserver((records) => {
    const restyled = records.filter(({ type }) => type === "attributes");
    const isTouched = ({ element }: Part): boolean =>
      !element.isConnected || restyled.some(({ target }) => target.contains(element));
    parts.filter(isTouched).forEach(keep);
  });
  if (parts.length)
    mutations.observe(document, { subtree: true, childList: true, attributes: true });
  stage.defer(() => {
    sizes.disconnect();
    mutations.disconnect();
  });
}

/** `apart` are the neighbours that have pictures of their own, which lie above the page's. */
function findLateComers(first: View, view: View, box: Rect, apart: Element[]): Element[] {
  const isNew = (element: Element): boolean =>
    !first.neighbours.some((each) => each.element === element);
  // A bar of the page's own can be left to the page's picture, unless that would cut or cover it.
  const beneath = view.neighbours.filter(
    ({ element, isOnTop }) => !isOnTop && apart.includes(element),
  );
  const isOutOfReach = (element: Element): boolean => {
    if (!view.pages.some((page) => page.contains(element))) return false;
    const seen = seenOf(element);
    return !encloses(grow(box, 1), seen) || beneath.some((each) => overlaps(each.seen, seen));
  };
  return [...view.bars.filter(isNew), ...view.fixed.filter(isOutOfReach)];
}

/** After these, something may show that did not when it was added, as it was about to fade in. */
const UNVEILING = ["toggle", "animationstart", "animationend", "transitionrun", "transitionend"];

/** Shows what opens over the page in mid-flight, such as a toast, as a picture in the annex. */
export function showLateComers(
  first: View,
  { box, apart }: { box: Rect; apart: Element[] },
  measure: () => View,
  pictureLate: PictureLate,
  annex: Annex,
  stage: Stage,
): void {
  const hidden = new Set<Element>();
  let picture: LatePicture | undefined;
  let needsLook = false;
  for (const type of UNVEILING) stage.on(type, () => (needsLook = true));

  function redraw(): void {
    needsLook = false;
    const view = measure();
    makeRoomForFixed(view, stage);
    const late = [...new Set([...hidden, ...findLateComers(first, view, box, apart)])].filter(
      (element) => element.getClientRects().length,
    );
    picture?.element.remove();
    picture = late.length ? pictureLate(late, view) : undefined;
    if (!picture) return;
    annex.inside.append(picture.element);
    picture.start();
    for (const element of late.filter((each) => !hidden.has(each))) {
      hidden.add(element);
      stage.hold(element, { opacity: 0 });
      stage.hold(element, { opacity: 0 }, "::backdrop");
    }
  }

  const absorb = ({ target }: MutationRecord): boolean =>
    first.bars.some((element) => element.contains(target));
  stage.defer(watchPage({ absorb, isBehind: () => needsLook, redraw }));
}
