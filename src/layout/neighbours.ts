import { shadowReachOf } from "../dom/css-value.js";
import { childrenOf, contains, matches } from "../dom/element.js";
import {
  growExtent,
  hasBorderOrShadow,
  hasOwnContent,
  isClippedAway,
  isCovered,
  paints,
  seenOf,
} from "../dom/extent.js";
import { boxesOf, lineage, rectOf, styleOf } from "../dom/measure.js";
import { childrenOnScreen } from "../dom/on-screen.js";
import { isOurs } from "../dom/ours.js";
import { containsFixed, isStackedAbove, stackOf } from "../dom/paint-order.js";
import { isPainted, TOP_LAYER, viewport } from "../dom/screen.js";
import { encloses, grow, hasArea, NOWHERE, overlaps, unite, type Rect } from "../motion/rect.js";

/**
 * Something on screen that is neither a part of the page nor one of its ancestors. What the page
 * itself opens over the layout, as a dialog or a button over a side bar, counts too.
 */
export interface Neighbour {
  element: Element;
  /**
   * In the `flow`, it is a sibling of the page or of an ancestor. One that is `lifted` out of that,
   * such as a sticky header, still goes where scrolling takes it. A `fixed` one does not.
   */
  kind: "flow" | "lifted" | "fixed";
  box: Rect;
  /** What is on screen of it, and the same with its shadow. */
  seen: Rect;
  boxWithShadow: Rect;
  /** It is one flat colour or none, and so looks the same however far it is scrolled. */
  isBlank: boolean;
  /** Nothing of the page is painted over it, and a page that moves there can pass beneath. */
  isOnTop: boolean;
  /** It lies behind the page, as a backdrop does. */
  isUnderlay: boolean;
  /** The other neighbours that are painted over it. */
  coveredBy: Element[];
}

type Found = Pick<Neighbour, "element" | "kind">;

/** Sticky bars sit near the top of the tree, so the search goes breadth first and stops here. */
const MOST_SEARCHED = 1500;
/** A line of text sticks out of its box by less than this, in px. */
const OVERHANG = 4;

const isOutOfFlow = (element: Element): boolean => /fixed|sticky/.test(styleOf(element).position);

/** The siblings of the page and of each of its ancestors, from the inside out. */
function findSiblings(ancestors: Element[], pages: Element[]): Element[] {
  const towardsPage = new Set([...pages, ...ancestors]);
  return ancestors
    .flatMap((ancestor) => boxesOf(childrenOf(ancestor)))
    .filter((element) => !towardsPage.has(element) && !isOurs(element));
}

/** Under a transform or a filter, a fixed element is placed against that ancestor, and goes with it. */
function kindOfFixed(element: Element): Neighbour["kind"] {
  const isHeld = lineage(element.parentElement).some((each) => containsFixed(styleOf(each)));
  return isHeld && !matches(element, TOP_LAYER) ? "lifted" : "fixed";
}

/** `sibling` is the neighbour in the flow that the element is, or is inside. */
function kindOf(element: Element, sibling: Element): Neighbour["kind"] {
  const style = styleOf(element);
  if (style.position === "fixed") return kindOfFixed(element);
  if (style.position === "sticky") return "lifted";
  if (style.position === "absolute") {
    // A menu that hangs out of a header.
    const sticksOut = element === sibling || !encloses(rectOf(sibling), rectOf(element));
    return sticksOut ? "lifted" : "flow";
  }
  const castsShadow = style.position === "relative" && element === sibling && shadowReachOf(style);
  return castsShadow ? "lifted" : "flow";
}

/** As a row does that is wider than its footer. */
function overflows(element: Element, sibling: Element): boolean {
  const room = grow(rectOf(sibling), OVERHANG);
  return (
    !encloses(room, rectOf(element)) && hasArea(seenOf(element)) && !encloses(room, seenOf(element))
  );
}

function searchSiblings(siblings: Element[]): Found[] {
  const screen = viewport();
  const found: Found[] = [];
  const queue = siblings.map((element) => ({ element, sibling: element }));
  for (const { element, sibling } of queue) {
    const kind = kindOf(element, sibling);
    const isOwn = kind !== "flow" || element === sibling || overflows(element, sibling);
    if (isOwn) found.push({ element, kind });
    if (kind !== "flow" || queue.length > MOST_SEARCHED || element instanceof SVGElement) continue;
    const children = childrenOnScreen(element, screen).map((child) => child.element);
    for (const child of boxesOf(children))
      queue.push({ element: child, sibling: isOwn ? element : sibling });
  }
  return found;
}

/** Adds the fixed elements that are too far down for that search, and the page's own dialogs. */
function addFixed(found: Found[], fixed: Element[], inside: Element[]): void {
  for (const element of fixed) {
    const isInside = (outer: Element): boolean => contains(outer, element);
    const isKnown = found.some((each) => each.element === element);
    if (isKnown || inside.some((each) => contains(element, each))) continue;
    const floating = found.filter(({ kind }) => kind !== "flow").map((each) => each.element);
    const isPartOfAnother = [...inside, ...floating].some(isInside);
    if (!isPartOfAnother || matches(element, TOP_LAYER))
      found.push({ element, kind: kindOfFixed(element) });
  }
}

function isBlank(element: Element, screen: Rect): boolean {
  if (styleOf(element).backgroundImage !== "none" || hasOwnContent(element)) return false;
  const children = boxesOf(childrenOnScreen(element, screen).map((child) => child.element));
  return children.every(
    (child) => isOutOfFlow(child) || (!paints(child) && isBlank(child, screen)),
  );
}

function measure({ element, kind }: Found, fixed: Element[]): Neighbour | undefined {
  const screen = viewport();
  const style = styleOf(element);
  const isFlow = kind === "flow";
  if (isClippedAway(style)) return;
  // What floats may be a box as large as the screen, for the sake of one small menu in it.
  let { box: seen, boxWithShadow } = isFlow
    ? { box: seenOf(element), boxWithShadow: seenOf(element, shadowReachOf(style)) }
    : growExtent({ box: NOWHERE, boxWithShadow: NOWHERE }, [element], fixed);
  const hasBackdrop = matches(element, TOP_LAYER) && isPainted(element, "::backdrop");
  if (hasBackdrop) seen = boxWithShadow = viewport({ lessScrollbar: true });
  // Of a header that has just been scrolled away, or of a closed drawer, the shadow may still show.
  if (!isFlow && !hasArea(seen)) seen = boxWithShadow;
  // What is there for screen readers alone is one px. But a toast may be about to show.
  const shows = (box: Rect): boolean => hasArea(box) && Math.max(box.width, box.height) >= 2;
  if (!shows(seen) && (kind !== "fixed" || !shows(seenOf(element)))) return;

  const blank = kind !== "fixed" && isBlank(element, screen);
  if (blank && isFlow && !isPainted(element) && !hasBorderOrShadow(style)) return;
  const box = rectOf(element);
  const stacking = { isOnTop: false, isUnderlay: false, coveredBy: [] };
  return { element, kind, box, seen, boxWithShadow, isBlank: blank, ...stacking };
}

function compareStacking(neighbours: Neighbour[], pages: Element[], fixed: Element[]): void {
  const pageStacks = pages.map((each) => stackOf(each));
  const ownFixed = fixed.filter(
    (element) => pages.some((page) => contains(page, element)) && !matches(element, TOP_LAYER),
  );
  const apart = neighbours.map(({ element }) => element);
  const floating = neighbours
    .filter(({ kind }) => kind !== "flow")
    .map((neighbour) => ({ neighbour, stack: stackOf(neighbour.element) }));
  for (const { neighbour, stack } of floating) {
    const { seen, boxWithShadow } = neighbour;
    const isReached = pages.some((page) => overlaps(rectOf(page), seen));
    // A sticky header with no `z-index` lies under a positioned page, if they ever meet.
    const isClear =
      !isReached && isOutOfFlow(neighbour.element) && stack.every(({ level }) => level >= 0);
    const isAbove = isClear || pageStacks.every((page) => isStackedAbove(stack, page));
    neighbour.isOnTop =
      isAbove && !isCovered(neighbour.element, boxWithShadow, [...pages, ...ownFixed], apart);
    neighbour.isUnderlay = !isAbove && isReached;
    neighbour.coveredBy = floating
      .filter((other) => overlaps(other.neighbour.seen, seen) && isStackedAbove(other.stack, stack))
      .map((other) => other.neighbour.element);
  }
}

/** The page's own fixed elements that would take a neighbour along, if they counted as a part of it. */
function findOwnFloats(neighbours: Neighbour[], pages: Element[], fixed: Element[]): Found[] {
  const screen = viewport();
  const page = pages.map((each) => seenOf(each)).reduce(unite, NOWHERE);
  const wouldDrag = (element: Element, { element: other, kind, seen }: Neighbour): boolean => {
    const own = rectOf(element);
    const isSmall = 2 * own.width * own.height < screen.width * screen.height;
    if (!isSmall || encloses(own, seen)) return false;
    if (kind === "flow") return overlaps(unite(page, own), seen) && !overlaps(page, seen);
    const isUnderlay =
      pages.some((each) => isStackedAbove(stackOf(each), stackOf(other))) && overlaps(page, seen);
    return overlaps(own, seen) && !isUnderlay && isStackedAbove(stackOf(element), stackOf(other));
  };
  return fixed
    .filter((element) => pages.some((page) => contains(page, element)))
    .filter((element) => !neighbours.some((each) => contains(each.element, element)))
    .filter((element) => neighbours.some((each) => wouldDrag(element, each)))
    .map((element) => ({ element, kind: kindOfFixed(element) }));
}

/** All that is on screen around some pages. `ancestors` are theirs, from the inside out. */
export function findNeighbours(
  ancestors: Element[],
  pages: Element[],
  fixed: Element[],
): Neighbour[] {
  const found = searchSiblings(findSiblings(ancestors, pages));
  addFixed(
    found,
    fixed.filter((element) => !ancestors.includes(element)),
    pages,
  );
  const measureAll = (all: Found[]) => all.flatMap((each) => measure(each, fixed) ?? []);
  const neighbours = measureAll(found);
  neighbours.push(...measureAll(findOwnFloats(neighbours, pages, fixed)));
  compareStacking(neighbours, pages, fixed);
  return neighbours;
}
