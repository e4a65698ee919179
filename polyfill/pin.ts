import { isText, rectOf, styleOf } from "../src/dom/measure.js";
import { hasArea, type Rect } from "../src/motion/rect.js";
import { forceStyle } from "./force-style.js";

// A container that has lost children cannot lay the others out as it did. It is pinned: it becomes
// a grid of one cell, in which margins put each child where it was measured. Unlike absolute
// positions, that changes no containing block.

/** A live element and its clone. */
export interface Copy {
  live: Element;
  clone: Element;
  box: Rect;
  children: Copy[];
  pinned?: boolean;
}

/** Whether a transform has changed the element's size on screen. */
export function isWarped({ live, box }: Copy): boolean {
  const { offsetWidth, offsetHeight } = live as HTMLElement;
  const differs = Math.abs(offsetWidth - box.width) > 1 || Math.abs(offsetHeight - box.height) > 1;
  // WebKit gives an inline element around blocks no size of its own.
  return differs && styleOf(live).display !== "inline";
}

/** Whether these children are boxes that stand by themselves, as opposed to running text. */
export const canPin = (parent: Element, children: Element[]): boolean =>
  !parent.shadowRoot &&
  !isText(parent.firstChild) &&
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

const freezeSize = (clone: Element, width: number, height: number): void =>
  forceStyle(
    clone,
    `box-sizing:border-box;width:${width}px;height:${height}px;` +
      "min-width:0;min-height:0;max-width:none;max-height:none",
  );

/** Takes the margins off first children, where those lay outside their parent. */
function dropCollapsedMargins({ live, box, children, pinned }: Copy): void {
  const [first] = children;
  if (pinned || !first) return;
  const { position, marginTop } = styleOf(first.live);
  // A stuck child's place no longer tells whether it began flush with its parent.
  const flush =
    position === "sticky"
      ? !live.clientTop && styleOf(live).paddingTop === "0px"
      : Math.abs(first.box.top - box.top) < 0.1;
  if (!flush) return;
  if (parseFloat(marginTop) > 0) forceStyle(first.clone, "margin-top:0");
  dropCollapsedMargins(first);
}

/** The size of an element before any transform. Its measured box is the more exact, if it will do. */
function layoutSize(copy: Copy): { width: number; height: number } {
  if (!isWarped(copy)) return copy.box;
  const { offsetWidth, offsetHeight } = copy.live as HTMLElement;
  return { width: offsetWidth, height: offsetHeight };
}

/** Puts a child where it was, in a pinned container whose content starts at `left`, `top`. */
export function place(copy: Copy, left: number, top: number): void {
  const { live, clone, box } = copy;
  const { display, position, padding, transform, translate } = styleOf(live);
  if (display === "contents") {
    for (const child of copy.children) place(child, left, top);
    return;
  }
  if (position === "fixed" || display === "none") return;
  const { width, height } = layoutSize(copy);
  const marginTop = box.top + (box.height - height) / 2 - top;
  const marginLeft = box.left + (box.width - width) / 2 - left;
  freezeSize(clone, width, height);
  forceStyle(
    clone,
    `grid-area:1/1;place-self:start left;inset:auto;padding:${padding};` +
      `margin:${marginTop}px 0 0 ${marginLeft}px`,
  );
  if (position !== "static") forceStyle(clone, "position:relative");
  // The measured centre already includes whatever a transform has shifted.
  if (translate !== "none") forceStyle(clone, "translate:0px");
  if (transform !== "none") {
    const { a, b, c, d } = new DOMMatrix(transform);
    forceStyle(clone, `transform:matrix(${[a, b, c, d].join()},0,0);transform-origin:center`);
  }
  dropCollapsedMargins(copy);
}

/** Fixes the size of a container, and the place of each child that it has kept. */
export function pin(copy: Copy): void {
  const { live, clone, box } = copy;
  const { display, paddingLeft, paddingTop } = styleOf(live);
  // Its children are placed by the nearest ancestor that has a box.
  if (display === "contents") return;
  copy.pinned = true;
  freezeSize(clone, box.width, box.height);
  forceStyle(clone, "display:grid;grid-template:100%/100%;gap:0;scroll-snap-type:none");
  const left = box.left + live.clientLeft + parseFloat(paddingLeft);
  const top = box.top + live.clientTop + parseFloat(paddingTop);
  for (const child of copy.children) place(child, left, top);
}

/** A table body stays one: empty rows take the left-out ones' height, and cells keep their width. */
export function pinRows({ live, clone, children }: Copy): void {
  const { firstElementChild: firstRow, lastElementChild: lastRow } = live;
  if (!firstRow || !lastRow) return;
  const { borderSpacing, borderCollapse } = styleOf(live);
  const spacing = parseFloat(borderSpacing.split(" ").at(-1) ?? "");
  const gap = borderCollapse === "collapse" ? 0 : spacing;
  const fill = (stub: Element | null, height: number): void => {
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
    freezeSize(cell.clone, cell.box.width, cell.box.height);
  }
}
