import { unshadowed } from "../src/dom/element.js";
import { isText, isViewport, rectOf, styleOf } from "../src/dom/measure.js";
import { scaleOf, turns } from "../src/dom/scale.js";
import { matrixOf, zoomOf } from "../src/dom/transform.js";
import { hasArea, rect, type Point, type Rect } from "../src/motion/rect.js";
import type { Copy } from "./draft.js";
import { forceStyle, freezeSize } from "./force-style.js";
import { dropCollapsedMargins } from "./margins.js";

// A container that has lost children cannot lay the others out as it did. It is pinned: margins put
// each child where it was measured. Unlike absolute positions, that changes no containing block.

/** Whether a transform or a zoom has changed the element's size on screen. */
export function isWarped({ live, box }: Copy): boolean {
  const { offsetWidth, offsetHeight } = live as HTMLElement;
  const differs = Math.abs(offsetWidth - box.width) > 1 || Math.abs(offsetHeight - box.height) > 1;
  // WebKit gives an inline element around blocks no size of its own.
  return differs && styleOf(live).display !== "inline";
}

/** Among more nodes than this, text is looked for only at the ends and beside what is on screen. */
const MOST_READ = 256;

function holdsText(element: Element): boolean {
  const { childNodes, firstChild, lastChild } = unshadowed(element);
  return [...(childNodes.length > MOST_READ ? [firstChild, lastChild] : childNodes)].some(isText);
}

/** Whether these children are boxes that stand by themselves, as opposed to running text. */
export const canPin = (parent: Element, children: Element[]): boolean =>
  !parent.shadowRoot &&
  !holdsText(parent) &&
  /^(block|flow-root|list-item|flex|grid)$/.test(styleOf(parent).display) &&
  children.every((child) => {
    const { display, float } = styleOf(child);
    return (
      !isText(child.previousSibling) &&
      !isText(child.nextSibling) &&
      float === "none" &&
      (display !== "inline" || !hasArea(rectOf(child)))
    );
  });

const UNSCALED: Point = { x: 1, y: 1 };

/** How many px on screen one px of an element is, in a container that is at `scale`. */
const unitOf = (live: Element, scale: Point): Point => ({
  x: scale.x * zoomOf(live),
  y: scale.y * zoomOf(live),
});

/**
 * An element's box before its own transform, in its own px, as seen from `origin` on screen. The
 * clone has that transform too, and may go on animating it. `scale` is that of its container.
 */
function layoutBoxOf({ live, box }: Copy, origin: Point, scale: Point): Rect {
  const style = styleOf(live);
  const { offsetWidth = box.width, offsetHeight = box.height } = live as Partial<HTMLElement>;
  const matrix = matrixOf(style, offsetWidth, offsetHeight);
  const unit = unitOf(live, scale);
  // The measured size is the more exact, if it will do.
  const width = turns(matrix) ? offsetWidth : box.width / unit.x / matrix.a;
  const height = turns(matrix) ? offsetHeight : box.height / unit.y / matrix.d;
  const [pivotX = 0, pivotY = 0] = matrix.isIdentity
    ? []
    : style.transformOrigin.split(" ").map(parseFloat);
  const centre = matrix.transformPoint({ x: width / 2 - pivotX, y: height / 2 - pivotY });
  const left = (box.left + box.width / 2 - origin.x) / unit.x - pivotX - centre.x;
  const top = (box.top + box.height / 2 - origin.y) / unit.y - pivotY - centre.y;
  return rect(left, top, width, height);
}

/** The children that a container has to place, with children standing in for `display: contents`. */
const placedIn = ({ children }: Copy): Copy[] =>
  children.flatMap((child) => {
    const { display, position } = styleOf(child.live);
    if (display === "contents") return placedIn(child);
    return position === "fixed" || display === "none" || child.isLeftOut ? [] : child;
  });

/** Gives a child its size and margins, and takes from it whatever else would place it. */
function place(copy: Copy, { width, height }: Rect, margins: number[]): void {
  const style = styleOf(copy.live);
  const { position, padding } = style;
  const clip = style.getPropertyValue("clip");
  // That property holds only for what is placed absolutely.
  if (position === "absolute" && clip !== "auto")
    forceStyle(copy.clone, `clip-path:${clip.replaceAll(",", " ")}`);
  freezeSize(copy.clone, width, height);
  forceStyle(copy.clone, `inset:auto;padding:${padding};margin:${margins.join("px ")}px`);
  if (position !== "static") forceStyle(copy.clone, "position:relative");
  dropCollapsedMargins(copy);
}

/** Blocks stay blocks in a flow, so that floats and the order of painting reach across them. */
function placeInFlow(children: Copy[], boxes: Rect[], innerWidth: number, length = 0): void {
  let bottom = 0;
  for (const [index, child] of children.entries()) {
    const box = boxes[index]!;
    const below = child === children.at(-1) ? Math.max(0, length - box.bottom) : 0;
    place(child, box, [box.top - bottom, innerWidth - box.right, below, box.left]);
    const { display } = styleOf(child.live);
    // Margins would collapse through an empty block.
    const isEmpty = display === "block" && !box.height;
    forceStyle(child.clone, "clear:none");
    if (!child.pinned) forceStyle(child.clone, `display:${isEmpty ? "flow-root" : display}`);
    bottom = box.bottom;
  }
}

/** Any other container becomes a grid of one cell. */
function placeInCell(children: Copy[], boxes: Rect[]): void {
  for (const [index, child] of children.entries()) {
    const box = boxes[index]!;
    place(child, box, [box.top, 0, 0, box.left]);
    forceStyle(child.clone, "grid-area:1/1;place-self:start left");
  }
}

const isBlockFlow = (parent: Element, children: Copy[]): boolean =>
  /^(block|flow-root)$/.test(styleOf(parent).display) &&
  children.every(({ live }) => !styleOf(live).display.startsWith("inline"));

/** The browser places an open dialog or popover by rules that its clone does not match. */
export function placePopup(copy: Copy): void {
  const { display, overflow } = styleOf(copy.live);
  const { left, top, width, height } = layoutBoxOf(copy, { x: 0, y: 0 }, UNSCALED);
  freezeSize(copy.clone, width, height);
  forceStyle(
    copy.clone,
    `display:${display};overflow:${overflow};position:fixed;margin:0;inset:${top}px auto auto ${left}px`,
  );
}

/** How far an element is scrolled, and the size of its content along each axis that scrolls. */
interface Scrolling extends Point {
  width?: number;
  height?: number;
}

/** A clone that scrolls as far has the same scrollbars, and is painted in the same order. */
function readScrolling(live: Element): Scrolling {
  const scrolling: Scrolling = { x: 0, y: 0 };
  const style = styleOf(live);
  if (!/auto|scroll/.test(style.overflow) || isViewport(live)) return scrolling;
  const { scrollLeft, scrollTop, scrollWidth, scrollHeight } = live;
  const lessPadding = (size: number, ...sides: string[]): number =>
    sides.reduce((rest, side) => rest - parseFloat(side), size);
  // What scrolls from the right or from the bottom is only placed.
  if (scrollHeight > live.clientHeight && scrollTop >= 0) {
    scrolling.y = scrollTop;
    scrolling.height = lessPadding(scrollHeight, style.paddingTop, style.paddingBottom);
  }
  const hasScrollbarBelow =
    (live as HTMLElement).offsetHeight - live.clientHeight > 2 * live.clientTop + 1;
  const showsItsWidth = scrollLeft > 0 || (hasScrollbarBelow && scrollWidth > live.clientWidth);
  if (showsItsWidth && style.direction === "ltr") {
    scrolling.x = scrollLeft;
    scrolling.width = lessPadding(scrollWidth, style.paddingLeft, style.paddingRight);
  }
  return scrolling;
}

/** Fixes the size of a container, and the place of each child that it has kept. */
export function pin(copy: Copy, { mayScroll = true } = {}): void {
  const { live, clone, box } = copy;
  const style = styleOf(live);
  const { display, paddingLeft, paddingRight, paddingTop, borderLeftWidth, borderRightWidth } =
    style;
  // Its children are placed by the nearest ancestor that has a box.
  if (display === "contents") return;
  copy.pinned = true;
  const scale = isWarped(copy) ? scaleOf(live) : UNSCALED;
  const unit = unitOf(live, scale);
  freezeSize(clone, box.width / unit.x, box.height / unit.y);
  forceStyle(clone, "scroll-snap-type:none;place-content:normal;overflow-anchor:none");
  const scrolling: Scrolling = mayScroll ? readScrolling(live) : { x: 0, y: 0 };
  copy.scroll = scrolling;
  // `clientLeft` is rounded, which shows under a zoom. But only it counts a scrollbar on the left.
  const borderLeft = parseFloat(borderLeftWidth);
  const edgeLeft = live.clientLeft > borderLeft + 1 ? live.clientLeft : borderLeft;
  const edgeTop = parseFloat(style.borderTopWidth);
  const origin = {
    x: box.left + (edgeLeft + parseFloat(paddingLeft) - scrolling.x) * unit.x,
    y: box.top + (edgeTop + parseFloat(paddingTop) - scrolling.y) * unit.y,
  };
  const children = placedIn(copy);
  const boxes = children.map((child) => layoutBoxOf(child, origin, scale));
  if (isBlockFlow(live, children) && !scrolling.width) {
    const sides = [paddingLeft, paddingRight, borderLeftWidth, borderRightWidth].map(parseFloat);
    forceStyle(clone, "display:flow-root;columns:auto");
    const innerWidth = sides.reduce((rest, side) => rest - side, box.width / unit.x);
    placeInFlow(children, boxes, innerWidth, scrolling.height);
  } else {
    const cell = [scrolling.height, scrolling.width].map((size) => (size ? `${size}px` : "100%"));
    forceStyle(clone, `display:grid;grid-template:${cell.join("/")};gap:0`);
    placeInCell(children, boxes);
  }
}

/** A table body stays one: empty rows take the left-out ones' height, and cells keep their width. */
export function pinRows({ live, clone, children }: Copy): void {
  const { firstElementChild: firstRow, lastElementChild: lastRow } = live;
  if (!firstRow || !lastRow) return;
  const { borderSpacing, borderCollapse } = styleOf(live);
  const spacing = parseFloat(borderSpacing.split(" ").at(-1) ?? "");
  const gap = borderCollapse === "collapse" ? 0 : spacing;
  const unit = unitOf(live, scaleOf(live));
  const fill = (stub: Element | null, measured: number): void => {
    const height = measured / unit.y;
    if (!(stub instanceof HTMLTableRowElement) || height <= gap) return;
    forceStyle(stub, `display:table-row;border:0;height:${height - gap}px`);
    forceStyle(stub.insertCell(), "padding:0;border:0");
  };
  // Measured from the rows, because browsers disagree on whether the body's box has the spacing.
  const { top } = rectOf(firstRow);
  const { bottom } = rectOf(lastRow);
  fill(clone.firstElementChild, (children[0]?.box.top ?? bottom) - top);
  fill(clone.lastElementChild, bottom - (children.at(-1)?.box.bottom ?? bottom));
  for (const cell of children.flatMap((row) => row.children)) {
    freezeSize(cell.clone, cell.box.width / unit.x, cell.box.height / unit.y);
  }
}
