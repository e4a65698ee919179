import { styleOf } from "../src/dom/measure.js";
import type { Draft } from "./draft.js";
import { STATE_ATTRIBUTE, STATES } from "./rewrite-selectors.js";

/** Elements that would load, play or run again. */
const ACTIVE = /^(iframe|embed|object|video|audio|script|link|style|meta|title|base|noscript)$/;
const ANY_STATE = `:is(${STATES.map((state) => `:${state}`).join()})`;

function copyStyles(live: Element, clone: Element, names?: Iterable<string>): void {
  const computed = styleOf(live);
  for (const name of names ?? computed) {
    (clone as HTMLElement).style.setProperty(name, computed.getPropertyValue(name));
  }
}

/** An element that does nothing, with the harmless attributes of one that would. */
function createSubstitute(live: Element, tagName: string): HTMLElement {
  const clone = document.createElement(tagName);
  for (const { name, value } of live.attributes) {
    // A policy may forbid the `style` attribute, but not its object.
    if (name === "style") clone.style.cssText = (live as HTMLElement).style.cssText;
    else if (/^(?!on|is$|src)[a-z][\w-]*$/.test(name)) clone.setAttribute(name, value);
  }
  clone.setAttribute(STATE_ATTRIBUTE, "");
  return clone;
}

/** A substitute that the style sheets do not know by its name, so it takes the computed styles. */
function createStyledSubstitute(live: Element, tagName: string): HTMLElement {
  const clone = createSubstitute(live, tagName);
  const { display } = styleOf(live);
  if (display !== "none") copyStyles(live, clone);
  // Unlike what it stands for, an empty inline `div` would ignore its size.
  clone.style.display = display === "inline" && tagName === "div" ? "inline-block" : display;
  return clone;
}

/** A clone of an image that has failed would ask for it again. */
const isBroken = (live: Element): boolean =>
  live instanceof HTMLImageElement &&
  live.complete &&
  !live.naturalWidth &&
  !/\.svg|^data:/.test(live.currentSrc);

function createClone(live: Element, { sheets }: Draft): Element {
  const name = live.localName;
  if (ACTIVE.test(name)) return createStyledSubstitute(live, name === "video" ? "canvas" : "div");
  if (name.includes("-") && customElements.get(name)) {
    // The copied style sheets know a custom element by its new name too. The document's own do not.
    const create = sheets.complete ? createSubstitute : createStyledSubstitute;
    return create(live, `ssgoi-${name}`);
  }
  if (live.hasAttribute("is") || isBroken(live)) return createSubstitute(live, name);
  return live.cloneNode() as Element;
}

/** Removes the attributes that would act, and notes the ids that an SVG element refers to. */
function reviewAttributes(live: Element, clone: Element, { sheets, references }: Draft): void {
  for (const name of clone.getAttributeNames()) {
    // Outside a shadow root, these would tie a field to the live page's forms.
    const joinsLiveForm = !sheets.complete && /^(name|form?)$/.test(name);
    if (joinsLiveForm || /^(on|autofocus$)/.test(name)) {
      clone.removeAttribute(name);
    } else if (live instanceof SVGElement) {
      const id = clone.getAttribute(name)?.match(/(?:^|url\(['"]?)#([^'")]+)/)?.[1];
      if (id) references.add(id);
    }
  }
}

function copyPseudoClasses(live: Element, clone: Element): void {
  if (!live.matches(ANY_STATE)) return;
  const states = STATES.filter((state) => live.matches(`:is(:${state})`));
  clone.setAttribute(STATE_ATTRIBUTE, states.join(" "));
}

function copyPixels(live: HTMLCanvasElement | HTMLVideoElement, clone: HTMLCanvasElement): void {
  const {
    videoWidth = live.width,
    videoHeight = live.height,
    poster,
    played,
  } = live as HTMLVideoElement;
  if (poster && !played.length) {
    const fit = styleOf(live).objectFit === "cover" ? "cover" : "contain";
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

/** Copies what an element shows that is in neither its attributes nor its children. */
function copyLiveContent(live: Element, clone: Element, draft: Draft): void {
  const name = live.localName;
  if (name === "canvas" || name === "video") {
    const repaint = (): void => copyPixels(live as HTMLCanvasElement, clone as HTMLCanvasElement);
    repaint();
    draft.repaints.push(repaint);
  } else if (live instanceof HTMLImageElement && live.complete) {
    // Otherwise the first frame would have a hole where the picture was.
    Object.assign(clone, { decoding: "sync", loading: "eager" });
  } else if (live instanceof HTMLOptionElement) {
    (clone as HTMLOptionElement).defaultSelected = live.selected;
  } else if (name === "textarea") {
    // Its text is about to be copied too, which in some browsers resets the value.
    const { value } = live as HTMLTextAreaElement;
    draft.onStart.push(() => Object.assign(clone, { value }));
  }
}

/** Clones one element without its children. `isLeaf` says that the clone is to have none. */
export function copyElement(live: Element, draft: Draft): { clone: Element; isLeaf: boolean } {
  const clone = createClone(live, draft);
  reviewAttributes(live, clone, draft);
  copyPseudoClasses(live, clone);
  const { lossySelector, lostProperties } = draft.sheets;
  if (lossySelector && live.matches(lossySelector)) copyStyles(live, clone, lostProperties);
  copyLiveContent(live, clone, draft);
  return { clone, isLeaf: ACTIVE.test(live.localName) };
}
