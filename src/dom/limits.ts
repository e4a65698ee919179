/** A busy screen shows some hundreds of elements. Copying this many would be a visible stall. */
export const MOST_ELEMENTS = 5000;
export const MOST_DEPTH = 250;
