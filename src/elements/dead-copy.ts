// A copy of an element that stands in the document itself, where the app's own rules style it.
import {
  cloneDead,
  copyAttributes,
  copyPixels,
  copyStyles,
  isCustom,
  usesOtherFile,
} from "../dom/dead/clone.js";
import { planSprite } from "../dom/dead/sprites.js";
import { inlineStyleOf, nameOf, unshadowed } from "../dom/element.js";

/** The copy of each element that has been copied. */
export type Copies = Map<Element, Element>;

let registry: CustomElementRegistry | undefined;

/** An element that has the name of a custom one, and none of its code. */
function createNamesake(live: Element): Element {
  const name = live.localName;
  const isDefined = !!customElements.get(name);
  if ("customElementRegistry" in Element.prototype) {
    registry ??= new CustomElementRegistry();
    if (isDefined && !registry.get(name)) registry.define(name, class extends HTMLElement {});
    return document.createElement(name, { customElementRegistry: registry });
  }
  // Selectors know an element of no namespace by its name. But it has no shadow root, no inline
  // style and no `inert`.
  const isPlain = !live.shadowRoot && !live.hasAttribute("style") && !!live.parentNode;
  if (isPlain) return document.createElementNS(null, name);
  // Most such tags are never defined, and are styled by their name.
  if (!isDefined) return document.createElement(name);
  // Or it would match the usual rule that hides what is not defined yet.
  const other = `ssgoi-${name}`;
  if (!customElements.get(other)) customElements.define(other, class extends HTMLElement {});
  return document.createElement(other);
}

/** For what shows pixels that no clone would. Only a live element can tell how it is styled. */
function createCanvas(live: HTMLElement): Element {
  const canvas = copyAttributes(live, document.createElement("canvas"));
  if (live instanceof HTMLVideoElement) copyPixels(live, canvas);
  for (const side of ["width", "height"] as const) {
    const given = live.getAttribute(side);
    if (given) canvas.style[side] ||= given.endsWith("%") ? given : `${parseFloat(given)}px`;
  }
  copyStyles(live, canvas);
  // These two it has to take from the ghost around it.
  Object.assign(canvas.style, { visibility: "", interactivity: "" });
  return canvas;
}

function createCopy(live: Element): { copy: Element; isLeaf?: boolean } {
  const name = nameOf(live);
  if (isCustom(live)) return { copy: copyAttributes(live, createNamesake(live)) };
  if (/^(video|embed|object)$/.test(name)) {
    return { copy: createCanvas(live as HTMLElement), isLeaf: true };
  }
  if (/^(iframe|audio|link|script)$/.test(name)) {
    return { copy: copyAttributes(live, document.createElement(name)), isLeaf: true };
  }
  return { copy: cloneDead(live) };
}

function copyChildren(from: Node, to: ParentNode, copies: Copies): void {
  for (const node of unshadowed(from).childNodes) {
    const copy = node instanceof Element ? copyDead(node, copies) : node.cloneNode();
    to.appendChild(copy);
    if (node instanceof Element && usesOtherFile(node)) planSprite(node, copy as Element)();
  }
}

/** A dead copy of an element with all that it holds. Each copy is added to `copies`. */
export function copyDead(live: Element, copies: Copies): Element {
  const { copy, isLeaf } = createCopy(live);
  copies.set(live, copy);
  if (isLeaf) return copy;
  const { shadowRoot } = unshadowed(live);
  if (shadowRoot) {
    const { customElementRegistry } = copy as { customElementRegistry?: CustomElementRegistry };
    const shadow = copy.shadowRoot ?? copy.attachShadow({ mode: "open", customElementRegistry });
    shadow.replaceChildren();
    shadow.adoptedStyleSheets = [...shadowRoot.adoptedStyleSheets];
    copyChildren(shadowRoot, shadow, copies);
  }
  copyChildren(live, copy, copies);
  if (copy instanceof HTMLSelectElement) copy.value = (live as HTMLSelectElement).value;
  if (copy instanceof HTMLTextAreaElement) copy.value = (live as HTMLTextAreaElement).value;
  if (copy instanceof HTMLCanvasElement) copyPixels(live as HTMLCanvasElement, copy);
  return copy;
}

/** A dead copy of an ancestor that has no box, and is there for selectors and inheritance alone. */
export function copyWrapper(live: Element): Element {
  const copy = createCopy(live).copy;
  inlineStyleOf(copy)?.setProperty("display", "contents", "important");
  return copy;
}
