// A spinner that goes at the commit, from over a header that stays, cannot move with the old page:
// the header would have to go along. So it fades where it stands.
import { contains } from "../dom/element.js";
import { encloses, hasArea, overlaps, unite } from "../motion/rect.js";
import type { Neighbour } from "./neighbours.js";
import type { Snapshot } from "./snapshot.js";

/** The neighbours and frames that a float would take along if it moved, and the flyers that would come out over it. */
export function findDragged(
  float: Neighbour,
  { box, neighbours, surfaces, tags }: Snapshot,
): Element[] {
  if (!float.isOnTop) return [];
  const bars = neighbours.filter(({ element, seen, isOnTop, isUnderlay, coveredBy }) => {
    if (element === float.element || isUnderlay) return false;
    return isOnTop ? coveredBy.includes(float.element) : overlaps(unite(box, float.seen), seen);
  });
  const frames = surfaces.filter(
    ({ edge, seen }) =>
      edge && float.kind === "fixed" && hasArea(float.seen) && !encloses(seen, float.seen),
  );
  const flyers = tags?.flyers.filter(
    ({ element, seen }) => overlaps(seen, float.seen) && !contains(float.element, element),
  );
  return [...bars, ...frames, ...(flyers ?? [])]
    .filter(({ seen }) => !encloses(float.seen, seen))
    .map(({ element }) => element);
}

/** What each element would take along, on each screen that has it. */
export const findDraggedBy = (element: Element, snapshots: Snapshot[]): Element[][] =>
  snapshots.flatMap((snapshot) =>
    snapshot.neighbours
      .filter((neighbour) => neighbour.element === element)
      .map((float) => findDragged(float, snapshot)),
  );
