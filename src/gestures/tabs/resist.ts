// Beyond the first and the last tab, the page follows half of the finger's way at first, and never
// gets further than a third of its width.

const limitOf = (width: number): number => width / 3;

/** The page's offset, when the finger has come `distance` px. */
export const resist = (distance: number, width: number): number =>
  (limitOf(width) * distance) / (2 * limitOf(width) + Math.abs(distance));

/** How far a finger would have come, for a page that is caught at `offset`. */
export const distanceFor = (offset: number, width: number): number =>
  (2 * limitOf(width) * offset) / Math.max(1, limitOf(width) - Math.abs(offset));
