// A picture that needs a style sheet from another origin stands in the document itself, and has to
// keep its ids and classes. For as long as it does, the document's look-ups pass over it.
import { matches } from "../src/dom/element.js";

const CLONE = "ssgoi-overlay html,ssgoi-overlay html *";

const isClone = (element: Element | null): boolean => !!element && matches(element, CLONE);

const withoutClones = (selector: string): string => `:is(${selector}):not(${CLONE})`;

const LOOK_UPS = {
  getElementById(id: string): Element | null {
    const found = Document.prototype.getElementById.call(document, id);
    return isClone(found) ? LOOK_UPS.querySelector(`#${CSS.escape(id)}`) : found;
  },
  querySelector(selector: string): Element | null {
    const found = Document.prototype.querySelector.call(document, selector);
    return isClone(found) ? LOOK_UPS.querySelector(withoutClones(selector)) : found;
  },
  querySelectorAll(selector: string): NodeListOf<Element> {
    const found = Document.prototype.querySelectorAll.call(document, selector);
    return [...found].some(isClone) ? LOOK_UPS.querySelectorAll(withoutClones(selector)) : found;
  },
};

const pictures = new Set<Element>();

/** Hides a picture from the look-ups of the document. Returns its undoing. */
export function hideFromLookUps(picture: Element): () => void {
  const own = document as unknown as Record<string, unknown>;
  pictures.add(picture);
  for (const [name, lookUp] of Object.entries(LOOK_UPS)) {
    if (!Object.hasOwn(document, name)) own[name] = lookUp;
  }
  return () => {
    pictures.delete(picture);
    if (pictures.size) return;
    for (const [name, lookUp] of Object.entries(LOOK_UPS)) {
      if (own[name] === lookUp) delete own[name];
    }
  };
}
