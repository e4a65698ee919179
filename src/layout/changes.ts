import { NOWHERE, rect, unite, type Rect } from "../motion/rect.js";
import type { Neighbour } from "./neighbours.js";
import type { Snapshot } from "./snapshot.js";
import type { Surface } from "./surfaces.js";

// What a page change has done to the screen outside the page itself.

/** A scrollbar that comes or goes shifts things sideways by no more than this, in px. */
const SCROLLBAR = 20;
/** A progress bar is no taller than this, in px. */
const SLIVER = 4;

const differ = (a: number, b: number, slack = 0.5): boolean => Math.abs(a - b) > slack;

const differAcross = (a: Rect, b: Rect): boolean =>
  differ(a.left, b.left, SCROLLBAR) || differ(a.right, b.right, SCROLLBAR);

const differDown = (a: Rect, b: Rect): boolean =>
  differ(a.top, b.top) || differ(a.bottom, b.bottom);

/** `other` is the same element on the other side of the commit, if it is on screen there. */
function hasChanged(own: Neighbour, other: Neighbour | undefined): boolean {
  if (!other) return own.kind !== "fixed" || own.seen.height > SLIVER;
  // What a bar does by itself, it does in plain sight.
  if (own.kind === "fixed" && other.kind === "fixed") return false;
  if (differAcross(own.box, other.box)) return true;
  if (own.isBlank && other.isBlank) return differDown(own.seen, other.seen);
  return (
    differ(own.box.top, other.box.top) || (own.kind === "flow" && differDown(own.seen, other.seen))
  );
}

/** The neighbours that have come, gone or moved, as they were and as they are. */
export function findChangedNeighbours(old: Snapshot, next: Snapshot): Neighbour[] {
  const changedOf = ({ neighbours }: Snapshot, other: Snapshot): Neighbour[] =>
    neighbours.filter((own) =>
      hasChanged(
        own,
        other.neighbours.find(({ element }) => element === own.element),
      ),
    );
  return [...changedOf(old, next), ...changedOf(next, old)];
}

/** Where a surface looks different from how it does on the other side of the commit. */
function differenceOf(own: Surface, other: Surface | undefined): Rect {
  const { seen, edge } = own;
  if (!other || own.look !== other.look || differAcross(seen, other.seen)) return seen;
  const stripAround = (a: number, b: number, above: number, below: number): Rect => {
    if (!differ(a, b)) return NOWHERE;
    const top = Math.max(seen.top, Math.min(a, b) - above);
    return rect(seen.left, top, seen.width, Math.min(seen.bottom, Math.max(a, b) + below) - top);
  };
  return unite(
    stripAround(seen.top, other.seen.top, 0, edge),
    stripAround(seen.bottom, other.seen.bottom, edge, 0),
  );
}

/** The box around all that has changed in the page's ancestors, as when a card grows with it. */
export function findChangedSurface(old: Snapshot, next: Snapshot): Rect {
  const differencesOf = ({ surfaces }: Snapshot, other: Snapshot): Rect[] =>
    surfaces.map((own) =>
      differenceOf(
        own,
        other.surfaces.find(({ element }) => element === own.element),
      ),
    );
  return [...differencesOf(old, next), ...differencesOf(next, old)].reduce(unite, NOWHERE);
}
