/** The part of the document that a scope's pages occupy. */
export interface Region {
  /** The element that the pages sit in, and their top-level elements. */
  contents(): { parent: Element; elements: Element[] };
  /** The element that is the page, where one is marked as such. */
  marked?: Element;
}
