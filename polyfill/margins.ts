import { rectOf, styleOf } from "../src/dom/measure.js";
import { hasArea } from "../src/motion/rect.js";
import type { Copy } from "./draft.js";
import { forceStyle } from "./force-style.js";

// The margins of a first and a last child collapse through their parent. Through a pinned clone
// they no longer do.

/** Takes the margins off first children, where those lay outside their parent. */
export function dropCollapsedMargins({ live, box, children, pinned }: Copy): void {
  const first = children.find((child) => hasArea(child.box));
  if (pinned || !first) return;
  const { position, marginTop } = styleOf(first.live);
  // A stuck child's place no longer tells whether it began flush with its parent.
  const flush =
    position === "sticky"
      ? !live.clientTop && styleOf(live).paddingTop === "0px"
      : Math.abs(first.box.top - box.top) < 0.1;
  if (!flush || /absolute|fixed/.test(position)) return;
  if (parseFloat(marginTop)) forceStyle(first.clone, "margin-top:0");
  dropCollapsedMargins(first);
}

/** An element's margin on one side, with those of its children that collapse into it. */
function collapsedMarginOf(element: Element, side: "top" | "bottom"): number {
  const style = styleOf(element);
  const own = parseFloat(style.getPropertyValue(`margin-${side}`));
  const child = side === "top" ? element.firstElementChild : element.lastElementChild;
  const isFlush = child && Math.abs(rectOf(child)[side] - rectOf(element)[side]) < 0.1;
  if (!isFlush || style.display !== "block") return own;
  const inner = collapsedMarginOf(child, side);
  return Math.max(own, inner, 0) + Math.min(own, inner, 0);
}

/** Keeps the room around a pinned clone that stays in the flow of its parent. */
export function keepCollapsedMargins({ live, clone }: Copy): void {
  for (const side of ["top", "bottom"] as const) {
    forceStyle(clone, `margin-${side}:${collapsedMarginOf(live, side)}px`);
  }
}
