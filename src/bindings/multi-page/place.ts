import { childrenOf } from "../../dom/element.js";
import { lineage } from "../../dom/measure.js";

/**
 * Where an element stands, from the root's children down: each one's tag, and which of its kind it
 * is among its siblings. A site's header has the same place on each of its pages.
 */
export type Place = [tag: string, index: number][];

const childrenNamed = (parent: Element | null | undefined, tag: string): Element[] =>
  [...(parent ? childrenOf(parent) : [])].filter(({ localName }) => localName === tag);

export const placeOf = (element: Element): Place =>
  lineage(element)
    .reverse()
    .slice(1)
    .map((each) => [
      each.localName,
      childrenNamed(each.parentElement, each.localName).indexOf(each),
    ]);

/** Finds the element at a place in this document. A place that is empty has one element that is in no document. */
export function createFinder(): (place: Place) => Element {
  const missing = new Map<string, Element>();
  return (place) => {
    let element: Element | undefined = document.documentElement;
    for (const [tag, index] of place) element = childrenNamed(element, tag)[index];
    if (element) return element;
    const dummy = missing.get(String(place)) ?? document.createElement("div");
    missing.set(String(place), dummy);
    return dummy;
  };
}
