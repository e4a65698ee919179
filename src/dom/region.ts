import { childrenOf } from "./element.js";

/** The element that a scope's pages sit in, and their top-level elements. */
export interface Contents {
  parent: Element;
  elements: Element[];
}

/** The part of the document that a scope's pages occupy. */
export interface Region {
  contents(): Contents;
  /** The element that is the page, where one is marked as such. */
  marked?: Element;
}

/** The contents of a region, or of the element in it that is marked as the page. */
export const findPage = (region: Region): { parent: Element | null; elements: Element[] } =>
  region.marked
    ? { parent: region.marked.parentElement, elements: [region.marked] }
    : region.contents();

const isOverlay = ({ localName }: Element): boolean => localName === "ssgoi-overlay";

/** The contents of a scope that is all of an element. */
export const contentsOf = (parent: Element): Contents => ({
  parent,
  elements: [...childrenOf(parent)].filter((child) => !isOverlay(child)),
});

/** The contents of a scope that lies between two nodes. */
export function contentsBetween(start?: Node | null, end?: Node | null): Contents {
  const elements: Element[] = [];
  for (let node = start?.nextSibling; node && node !== end; node = node.nextSibling) {
    if (node instanceof Element) elements.push(node);
  }
  return { parent: start?.parentElement ?? document.body, elements };
}
