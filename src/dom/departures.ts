/**
 * The top-level elements of each scope whose page changes in the commit under way, and whether a
 * transition is taking them away.
 */
export const departures = new Map<Element, boolean>();
