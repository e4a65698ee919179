import { inlineStyleOf } from "../../dom/element.js";
import { styleOf } from "../../dom/measure.js";
import type { Rect } from "../../motion/rect.js";
import { ghosts, keepStyle, pinStyle, type Ghost } from "../ghost.js";
import { createMeasurer } from "./places.js";
import { tuckGhosts } from "./tuck-ghosts.js";

/** A child that is leaving, out of the flow. */
export interface Leaver {
  element: HTMLElement;
  ghost: Ghost;
  /** Where it was seen. */
  seen: Rect;
  /** For a row of a table: the width of each cell, and how far in the first one began. */
  row?: { widths: number[]; indent: number };
}

const lifted = /* @__PURE__ */ new WeakSet<Ghost>();

const px = (length: number): string => `${length}px`;

const sized = (width: string) => ({ "box-sizing": "border-box", width, "max-width": "none" });

/** Outside its table, a row has no columns to line up with. */
function measureRow(element: HTMLElement): Leaver["row"] {
  const cells = element instanceof HTMLTableRowElement ? [...element.cells] : [];
  const [first] = cells;
  if (!first) return;
  const widths = cells.map((cell) => cell.offsetWidth);
  return { widths, indent: first.offsetLeft - element.offsetLeft };
}

function lift({ element, ghost, seen, row }: Leaver): void {
  pinStyle(ghost, element, {
    ...sized(row ? "max-content" : px(seen.width)),
    position: "absolute",
    inset: "0 auto auto 0",
    margin: "0",
    "grid-area": "auto",
  });
  // Its own exit may animate its height.
  inlineStyleOf(element).height = px(seen.height);
  row?.widths.forEach((width, index) => {
    const cell = (element as HTMLTableRowElement).cells[index]!;
    pinStyle(ghost, cell, { ...sized(px(width)), height: px(seen.height) });
  });
}

/**
 * Frees the space of the children that have begun to leave since the last call. Returns those that
 * `findSeen` finds on screen. The others are not drawn at all.
 */
export function liftLeavers(
  container: HTMLElement,
  findSeen: (child: HTMLElement) => Rect | undefined,
): Leaver[] {
  const leavers: Leaver[] = [];
  const unseen: Ghost[] = [];
  for (const ghost of ghosts.values()) {
    const element = ghost.root;
    const isChild = element instanceof HTMLElement && element.parentNode === container;
    if (!isChild || lifted.has(ghost) || element.hasAttribute("popover")) continue;
    lifted.add(ghost);
    const seen = findSeen(element);
    if (seen) leavers.push({ element, ghost, seen, row: measureRow(element) });
    else unseen.push(ghost);
  }
  // A change of `position` would keep the browser from holding the rows on screen in place.
  for (const ghost of unseen) pinStyle(ghost, ghost.root, { display: "none" });
  leavers.forEach(lift);
  if (leavers.length || unseen.length) tuckGhosts(container);
  return leavers;
}

/** Moves lifted children to where they were seen, before the list had `scrolled` by some px. */
export function placeLeavers(container: HTMLElement, leavers: Leaver[], scrolled: number): void {
  if (!leavers.length) return;
  // Or they would neither scroll with the container, nor be clipped by it.
  if (/static|relative/.test(styleOf(container).position)) {
    for (const { ghost } of leavers) keepStyle(ghost, container, { position: "relative" });
  }
  const measure = createMeasurer(container);
  const moves = leavers.map(({ element, ghost, seen, row }) => {
    const { left, top } = measure(element);
    // A lifted row has the table's spacing around its cells once more.
    const cell = row && (element as HTMLTableRowElement).cells[0];
    const x = seen.left - left + (row?.indent ?? 0) - (cell?.offsetLeft ?? 0);
    const y = seen.top + scrolled - top - (cell?.offsetTop ?? 0);
    return () => pinStyle(ghost, element, { left: px(x), top: px(y) });
  });
  for (const move of moves) move();
}
