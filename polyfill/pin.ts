import { isText, rectOf, styleOf } from "../src/dom/measure.js";
import { hasArea, type Rect } from "../src/motion/rect.js";
import { force } from "./box.js";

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
  force(
    clone,
    `box-sizing:border-box;width:${width}px;height:${height}px;` +
      "min-width:0;min-height:0;max-width:none;max-height:none",
  );

/** Takes the margins off first children, where those lay outside their parent. */
function dropCollapsedMargins({ live, box, children: [first], pinned }: Copy): void {
  if (pinned || !first) return;
  const { position, marginTop } = styleOf(first.live);
  // A stuck child's place no longer tells whether it began flush with its parent.
  const flush =
    position === "sticky"
      ? !live.clientTop && styleOf(live).paddingTop === "0px"
      : Math.abs(first.box.top - box.top) < 0.1;
  if (!flush) return;
  if (parseFloat(marginTop) > 0) force(first.clone, "margin-top:0");
  dropCollapsedMargins(first);
}

/** Puts a child where it was, in a pinned container whose content starts at `left`, `top`. */
export function place(copy: Copy, left: number, top: number): void {
  const { live, clone, box } = copy;
  const { display, position, padding, transform, translate } = styleOf(live);
  if (display === "contents") return copy.children.forEach((child) => place(child, left, top));
  if (position === "fixed" || display === "none") return;
  const { offsetWidth: width, offsetHeight: height } = isWarped(copy)
    ? (live as HTMLElement)
    : { offsetWidth: box.width, offsetHeight: box.height };
  freezeSize(clone, width, height);
  force(
    clone,
    `grid-area:1/1;place-self:start left;inset:auto;padding:${padding};` +
      `margin:${box.top + (box.height - height) / 2 - top}px 0 0 ${box.left + (box.width - width) / 2 - left}px`,
  );
  if (position !== "static") force(clone, "position:relative");
  // The measured centre already includes whatever a transform has shifted.
  if (translate !== "none") force(clone, "translate:0px");
  if (transform !== "none") {
    const { a, b, c, d } = new DOMMatrix(transform);
    force(clone, `transform:matrix(${[a, b, c, d].join()},0,0);transform-origin:center`);
  }
  dropCollapsedMargins(copy);
}

export function pin(copy: Copy): void {
  const { live, clone, box } = copy;
  const { display, paddingLeft, paddingTop } = styleOf(live);
  // Its children are placed by the nearest ancestor that has a box.
  if (display === "contents") return;
  copy.pinned = true;
  freezeSize(clone, box.width, box.height);
  force(clone, "display:grid;grid-template:100%/100%;gap:0;scroll-snap-type:none");
  const left = box.left + live.clientLeft + parseFloat(paddingLeft);
  const top = box.top + live.clientTop + parseFloat(paddingTop);
  for (const child of copy.children) place(child, left, top);
}

/** A table body stays one: empty rows take the left-out ones' height, and cells keep their width. */
export function pinRows({ live, clone, children }: Copy): void {
  const spacing = parseFloat(styleOf(live).borderSpacing.split(" ").at(-1)!);
  const gap = styleOf(live).borderCollapse === "collapse" ? 0 : spacing;
  const fill = (stub: Element | null, height: number): void => {
    if (!(stub instanceof HTMLTableRowElement) || height <= gap) return;
    force(stub, `display:table-row;border:0;height:${height - gap}px`);
    force(stub.insertCell(), "padding:0;border:0");
  };
  // Measured from the rows, because browsers disagree on whether the body's box has the spacing.
  const { top } = rectOf(live.firstElementChild!);
  const { bottom } = rectOf(live.lastElementChild!);
  fill(clone.firstElementChild, (children[0]?.box.top ?? bottom) - top);
  fill(clone.lastElementChild, bottom - (children.at(-1)?.box.bottom ?? bottom));
  for (const cell of children.flatMap((row) => row.children)) {
    freezeSize(cell.clone, cell.box.width, cell.box.height);
  }
}
