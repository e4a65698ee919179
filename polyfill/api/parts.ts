import { PART, translateSelector } from "../../src/dom/names/translate-css.js";

/** The element that plays a pseudo-element. Where there is none, one that is not drawn. */
export const findPart = (pseudo: string): Element =>
  document.querySelector(translateSelector(pseudo)) ?? document.createElement(PART);

/** Adds the element that plays `::view-transition-kind(name.classes)`. The topmost has no kind. */
export function addPart(parent: Element, kind = "", name = "", classes = ""): HTMLElement {
  const part = document.createElement(PART);
  part.setAttribute("kind", kind);
  part.setAttribute("name", name);
  part.setAttribute("classes", classes);
  return parent.appendChild(part);
}
