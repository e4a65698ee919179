import { childrenOf, matches, unshadowed } from "../src/dom/element.js";
import { MOST_DEPTH, MOST_ELEMENTS } from "../src/dom/limits.js";
import { rectOf, styleOf } from "../src/dom/measure.js";
import { childrenOnScreen, type Child } from "../src/dom/on-screen.js";
import { isOurs } from "../src/dom/ours.js";
import { turns } from "../src/dom/scale.js";
import { TOP_LAYER } from "../src/dom/screen.js";
import { matrixOf } from "../src/dom/transform.js";
import { hasArea } from "../src/motion/rect.js";
import { copyElement } from "./copy-element.js";
import type { Copy, Draft } from "./draft.js";
import { forceStyle, freezeSize } from "./force-style.js";
import { findExcerpt, LEAST_LEFT_OUT, type Excerpt } from "./lines.js";
import { keepCollapsedMargins } from "./margins.js";
import { canPin, isWarped, pin, pinRows, placePopup } from "./pin.js";
import { appendStubs } from "./stubs.js";

/** Marks the draft as too much if `count` more clones would pass a limit. True if it is so. */
function reachesLimit(draft: Draft, count: number): boolean {
  if (draft.copies.size + count > MOST_ELEMENTS) draft.tooMuch = true;
  return !!draft.tooMuch;
}

const isPopup = (live: Element): boolean =>
  (live.localName === "dialog" || unshadowed(live).hasAttribute("popover")) &&
  matches(live, TOP_LAYER);

/** Hides an ancestor, which is there only for selectors and inheritance, and shows a root again. */
function setVisibility(
  { live, clone }: Copy,
  { ancestors, roots, unclipped, unfiltered }: Draft,
): void {
  if (ancestors.has(live)) {
    // No ancestor has any hold on the top layer.
    if ([...roots].some(isPopup))
      forceStyle(
        clone,
        "transform:none;translate:none;scale:none;rotate:none;will-change:auto;backdrop-filter:none",
      );
    forceStyle(clone, "visibility:hidden");
    if (unclipped) forceStyle(clone, "overflow:visible;clip-path:none;contain:none");
    if (unfiltered) forceStyle(clone, "opacity:1;filter:none");
  }
  if (roots.has(live)) forceStyle(clone, `visibility:${styleOf(live).visibility}`);
}

function hasContent({ live, box }: Copy): boolean {
  const { firstChild, shadowRoot } = unshadowed(live);
  if (!firstChild && !shadowRoot) return false;
  const isHidden = live instanceof HTMLElement && !hasArea(box) && styleOf(live).display === "none";
  return !isHidden;
}

/** Inside SVG, a `select`, or a rotated element, measured boxes say nothing of layout. */
function mustStayWhole(copy: Copy, { ancestors }: Draft): boolean {
  const { live } = copy;
  if (ancestors.has(live)) return false;
  if (!(live instanceof HTMLElement) || live.localName === "select") return true;
  return isWarped(copy) && turns(matrixOf(styleOf(live)));
}

/** A float that reaches further than this many siblings is not looked for. */
const FLOAT_REACH = 4;

/** Adds the siblings above the screen whose floats shape the lines of the first one on it. */
function addFloatsAbove(parent: Element, onScreen: Child[]): Child[] {
  const [first] = onScreen;
  if (!first) return onScreen;
  const { top } = rectOf(first.element);
  const above: Child[] = [];
  for (let index = Math.max(0, first.index - FLOAT_REACH); index < first.index; index++) {
    const element = childrenOf(parent)[index]!;
    const mayFloat = [element, element.firstElementChild].some(
      (each) => each && styleOf(each).float !== "none",
    );
    const box = rectOf(element);
    const reaches = box.top + Math.max(box.height, element.scrollHeight) > top;
    if (above.length || (mayFloat && reaches)) above.push({ element, index });
  }
  return [...above, ...onScreen];
}

/** The children that the picture needs. Nothing if it needs all, wherever they are. */
function neededChildren(live: Element, draft: Draft, whole: boolean): Child[] | undefined {
  const { ancestors, roots, kept, area } = draft;
  if (ancestors.has(live)) {
    return [...childrenOf(live)].flatMap((element, index) =>
      ancestors.has(element) || roots.has(element) ? { element, index } : [],
    );
  }
  if (whole) return;
  const needed = addFloatsAbove(live, childrenOnScreen(live, area));
  if (!kept.has(live)) return needed;
  for (const element of kept) {
    if (element.parentElement !== live || needed.some((each) => each.element === element)) continue;
    needed.push({ element, index: [...childrenOf(live)].indexOf(element) });
  }
  return needed.sort((a, b) => a.index - b.index);
}

/** Whether there are other children than the needed ones, and the layout can do without them. */
function canLeaveOthersOut(live: Element, needed: Child[]): boolean {
  if (needed.length === childrenOf(live).length) return false;
  const elements = needed.map(({ element }) => element);
  return live.localName === "tbody" || canPin(live, elements);
}

/** Copies some nodes of an element or of its shadow root, text included. */
function copyNodes(
  copy: Copy,
  nodes: Iterable<Node>,
  to: Node,
  draft: Draft,
  whole: boolean,
): void {
  for (const node of nodes) {
    if (reachesLimit(draft, 0)) return;
    if (node instanceof Element) {
      const child = copyTree(node, draft, whole);
      copy.children.push(child);
      to.appendChild(child.clone);
    } else {
      to.appendChild(node.cloneNode());
    }
  }
}

/** Copies the needed children, with stubs in place of the others. */
function copyNeeded({ live, clone, children }: Copy, needed: Child[], draft: Draft): void {
  const all = childrenOf(live);
  const { counterSelector } = draft;
  let firstLeftOut = 0;
  for (const { element, index } of needed) {
    appendStubs(clone, all, firstLeftOut, index, counterSelector);
    firstLeftOut = index + 1;
    const child = copyTree(element, draft);
    children.push(child);
    clone.append(child.clone);
  }
  appendStubs(clone, all, firstLeftOut, all.length, counterSelector);
  // Stubs are not displayed, so a list does not number them.
  if (live instanceof HTMLOListElement) (clone as HTMLOListElement).start += needed[0]?.index ?? 0;
}

function copyExcerpt(copy: Copy, { nodes, index, before, after }: Excerpt, draft: Draft): void {
  const { live, clone } = copy;
  clone.append(...before);
  appendStubs(clone, childrenOf(live), 0, index, draft.counterSelector);
  copyNodes(copy, nodes, clone, draft, false);
  clone.append(...after);
}

const isLongAndClosed = ({ length, multiple, size }: HTMLSelectElement): boolean =>
  length > LEAST_LEFT_OUT && !multiple && size < 2;

/** A closed `select` shows one option, though it is as wide as the widest. */
function copyClosedSelect({ live, clone }: Copy, chosen: HTMLOptionElement | undefined): void {
  const { offsetWidth, offsetHeight } = live as HTMLElement;
  if (chosen) clone.append(new Option(chosen.label));
  freezeSize(clone, offsetWidth, offsetHeight);
}

function copyContent(copy: Copy, draft: Draft, whole: boolean): void {
  const { live, clone } = copy;
  const { shadowRoot } = unshadowed(live);
  if (live instanceof HTMLSelectElement && isLongAndClosed(live)) {
    return copyClosedSelect(copy, live.selectedOptions[0]);
  }
  if (shadowRoot) {
    const shadow = clone.attachShadow({ mode: "open" });
    draft.shadows.set(shadow, shadowRoot);
    copyNodes(copy, shadowRoot.childNodes, shadow, draft, whole);
  }

  const needed = neededChildren(live, draft, whole);
  const isAncestor = draft.ancestors.has(live);
  const pins = needed && (isAncestor || canLeaveOthersOut(live, needed));
  // What is fixed may be on screen, wherever it stands among the rest.
  const isLinear = !shadowRoot && !needed?.some(({ element }) => draft.kept.has(element));
  const excerpt = needed && !pins && isLinear && findExcerpt(live, draft.area);
  // Too many children are noticed before any of them is copied.
  if (reachesLimit(draft, (excerpt ? excerpt.nodes : (needed ?? childrenOf(live))).length)) return;
  if (pins) {
    copyNeeded(copy, needed, draft);
    if (!isAncestor && live.localName === "tbody") pinRows(copy);
    else pin(copy, { mayScroll: !isAncestor });
  } else if (excerpt) {
    copyExcerpt(copy, excerpt, draft);
  } else {
    copyNodes(copy, unshadowed(live).childNodes, clone, draft, whole);
    // A pinned child no longer lets margins collapse through it, so it needs placing as well.
    const pinned = copy.children.filter((child) => child.pinned);
    if (pinned.length && canPin(live, [...childrenOf(live)])) pin(copy);
    else pinned.forEach(keepCollapsedMargins);
  }
}

function copyScrollOffset({ live, clone, scroll }: Copy, draft: Draft): void {
  const { x: left, y: top } = scroll ?? { x: live.scrollLeft, y: live.scrollTop };
  if (left || top) {
    draft.onStart.push(() => clone.scrollTo({ left, top, behavior: "instant" }));
  }
}

/** Copies an element with those of its descendants that are on screen, or with all if `whole`. */
export function copyTree(live: Element, draft: Draft, whole = false): Copy {
  const { clone, isLeaf } = copyElement(live, draft);
  const copy: Copy = { live, clone, box: rectOf(live), children: [] };
  draft.copies.set(live, copy);
  const needsOwnPicture =
    isPopup(live) && !draft.ancestors.has(live) && !(draft.unclipped && draft.roots.has(live));
  if (needsOwnPicture && !isOurs(live)) draft.popups.push(live);
  if (needsOwnPicture || isOurs(live)) {
    forceStyle(clone, "display:none");
    copy.isLeftOut = true;
    return copy;
  }
  setVisibility(copy, draft);
  if (isPopup(live)) placePopup(copy);
  if (isLeaf || !hasContent(copy)) return copy;
  if (draft.depth > MOST_DEPTH) draft.tooMuch = true;
  if (draft.tooMuch) return copy;

  draft.depth++;
  copyContent(copy, draft, whole || mustStayWhole(copy, draft));
  draft.depth--;
  copyScrollOffset(copy, draft);
  return copy;
}
