// These are stored, and hold no text of the page: docs/stored-formats.md gives the format.

/** What finds an element again once its page has been mounted anew. */
export interface Locator {
  /** The tag names from the body down to the element. */
  tagNames: string[];
  /** Hashes of what told it, or else an ancestor, from all others with those names. `""` for none. */
  clues: string[];
  /** The way down from that ancestor: for each step, which of how many children. */
  descent: number[][];
}

/** The content that was at the top of a scroller. */
export interface TopContent {
  locator: Locator;
  /** How far down in the scroller it was laid out, in px. */
  offsetTop: number;
}

/** A scroller inside a page. */
export interface InnerScroller {
  locator: Locator;
  scrollLeft: number;
  scrollTop: number;
  atTop?: TopContent;
}

/** How a page was left, beyond the offsets of what is around it. */
export interface Bookmark {
  scrollers: InnerScroller[];
  /** For the innermost of the scrollers around the page that was not at its top. */
  atTop?: TopContent;
  /** The control that was used last. */
  opener?: Locator;
}
