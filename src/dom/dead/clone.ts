// Whatever we show of the app is dead: it loads nothing, runs nothing, belongs to no form and holds
// no secret. The pictures of pages and the elements that leave are both made of these clones.
import { inlineStyleOf, matches, nameOf, parentOf, unshadowed } from "../element.js";

/** Attributes that make a built-in element load or play something. */
const LOADING = /^(autoplay|src.*|data|poster|href|xlink:href)$/;
const HANDLER = /^(on.*|autofocus)$/;

function hasFailed(image: HTMLImageElement): boolean {
  if (image.naturalWidth) return false;
  try {
    // An SVG may have no size of its own. But only a broken image is refused here.
    document.createElement("canvas").getContext("2d")?.createPattern(image, "repeat");
    return !image.currentSrc;
  } catch {
    return true;
  }
}

/** Whether a clone of an image would ask for it. One that is loading would share its request. */
export const wouldLoad = (image: HTMLImageElement, mayShare = false): boolean =>
  image.complete ? hasFailed(image) : !mayShare;

/** Gives an element the attributes of another, but for those that would act. */
export function copyAttributes<T extends Element>(live: Element, clone: T): T {
  // To the clone of a custom element, and to a link, they are only what rules select it by.
  const mayLoad = !/-|^a$/.test(clone.localName);
  const acts = (name: string): boolean =>
    HANDLER.test(name) || name === "is" || (mayLoad && LOADING.test(name));
  for (const attribute of unshadowed(live).attributes) {
    // A policy may forbid the `style` attribute, but not its object.
    if (attribute.name === "style" && "style" in clone) {
      inlineStyleOf(clone).cssText = inlineStyleOf(live).cssText;
    } else if (attribute.name !== "style" && !acts(attribute.name)) {
      clone.setAttributeNode(attribute.cloneNode() as Attr);
    }
  }
  return clone;
}

const withoutSource = (live: Element): Element =>
  copyAttributes(live, document.createElementNS(live.namespaceURI, nameOf(live)));

function forgetSecret(input: HTMLInputElement): void {
  if (input.type === "hidden") input.removeAttribute("value");
  // A "show password" button makes a text field of it.
  const isRevealed = input.type === "text" && /password/i.test(input.autocomplete + input.name);
  if (input.type !== "password" && !isRevealed) return;
  input.value = input.defaultValue = (isRevealed ? "•" : "x").repeat(input.value.length);
}

/** Common names of fields, which rules may select, and whose members we never ask a clone for. */
const HARMLESS = /^(title|id|lang|dir|role|prefix|slot|part|hidden|translate)$/;

const hidesMemberOfForm = (name: string): boolean =>
  name in HTMLElement.prototype && !HARMLESS.test(name);

const hasAddress = (use: SVGUseElement): boolean => /^(?!#|data:)./.test(use.href.baseVal);

/** The id that a `<use>` gives after the address of its own page, as it must under a `<base>`. */
function findOwnTarget(use: SVGUseElement): string | undefined {
  const [address = "", id] = use.href.baseVal.split("#");
  const isHere = !!id && !/\.svg|^data:/.test(address) && !!document.getElementById(id);
  return isHere ? id : undefined;
}

/** A `<use>` of another file would ask for that again. `sprites.ts` gives it its picture back. */
export const usesOtherFile = (live: Element): live is SVGUseElement =>
  live instanceof SVGUseElement && hasAddress(live) && !findOwnTarget(live);

/**
 * A dead clone of a built-in element, without its children. `mayShare` lets an image that is on its
 * way arrive in the clone too.
 */
export function cloneDead(live: Element, mayShare = false): Element {
  const image = live instanceof HTMLSourceElement ? parentOf(live)?.querySelector("img") : live;
  if (!image || (image instanceof HTMLImageElement && wouldLoad(image, mayShare))) {
    const clone = withoutSource(live);
    // Only an image that has failed shows its text.
    if (!(image as HTMLImageElement | null)?.complete) clone.removeAttribute("alt");
    return clone;
  }
  if (live instanceof SVGUseElement && hasAddress(live)) {
    const clone = withoutSource(live);
    const id = findOwnTarget(live);
    if (id) clone.setAttribute("href", `#${id}`);
    return clone;
  }

  const element = unshadowed(live);
  const clone = element.hasAttribute("is") ? withoutSource(live) : (element.cloneNode() as Element);
  for (const name of clone.getAttributeNames()) if (HANDLER.test(name)) clone.removeAttribute(name);
  if (clone instanceof HTMLInputElement) {
    const { value, checked } = live as HTMLInputElement;
    if (element.hasAttribute("is")) Object.assign(clone, { checked }, value && { value });
    forgetSecret(clone);
  }
  if (clone instanceof HTMLImageElement && (live as HTMLImageElement).complete) {
    // Otherwise the first frame would have a hole where the picture was.
    Object.assign(clone, { decoding: "sync", loading: "eager" });
  }
  if ("form" in clone) {
    for (const name of ["name", "id"]) {
      if (hidesMemberOfForm(clone.getAttribute(name) ?? "")) clone.removeAttribute(name);
    }
  }
  return clone;
}

/** Gives a clone some of the styles that its live element has, or all. What is forced on it stays. */
export function copyStyles(live: Element, clone: Element, names?: Iterable<string>): void {
  const computed = getComputedStyle(live);
  const style = inlineStyleOf(clone);
  for (const name of names ?? computed) {
    if (!style.getPropertyPriority(name)) style.setProperty(name, computed.getPropertyValue(name));
  }
}

/** Draws what a canvas or a video shows on a canvas. */
export function copyPixels(
  live: HTMLCanvasElement | HTMLVideoElement,
  clone: HTMLCanvasElement,
): void {
  const {
    videoWidth = live.width,
    videoHeight = live.height,
    poster,
    played,
  } = live as HTMLVideoElement;
  if (poster && !played.length) {
    const fit = getComputedStyle(live).objectFit === "cover" ? "cover" : "contain";
    clone.style.background = `url(${JSON.stringify(poster)}) center/${fit} no-repeat`;
    return;
  }
  clone.width = videoWidth;
  clone.height = videoHeight;
  try {
    clone.getContext("2d")?.drawImage(live, 0, 0);
  } catch {
    // It has no pixels to give, so the clone stays blank.
  }
}

/** Whether an element is a custom one, or may yet be defined as one. */
export const isCustom = (element: Element): boolean =>
  nameOf(element).includes("-") && element instanceof HTMLElement;

/** Whether a removed element would load or run something, if it were put into the document again. */
export function wouldAct(element: Element): boolean {
  if (element instanceof HTMLImageElement) return wouldLoad(element);
  if (element instanceof HTMLPictureElement) return [...element.children].some(wouldAct);
  if (isCustom(element)) return !!customElements.get(element.localName);
  const isHost = !!unshadowed(element).shadowRoot;
  return isHost || usesOtherFile(element) || matches(element, "iframe,embed,object,link,[is]");
}
