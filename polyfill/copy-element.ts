import { styleOf } from "../src/dom/measure.js";
import type { Rect } from "../src/motion/rect.js";
import { STATE_ATTRIBUTE, STATES } from "./rewrite-selectors.js";
import type { Sheets } from "./sheets.js";

/** The state of one picture while it is being taken. */
export interface Sitting {
  /** What is off this area is left out. */
  area: Rect;
  /** The elements that are pictured. */
  parts: Set<Element>;
  /** Their ancestors, which are copied but not drawn. */
  shells: Set<Element>;
  sheets: Sheets;
  clones: Map<Element, Element>;
  /** Ids that SVG elements refer to. */
  references: Set<string>;
  lifted?: boolean;
  /** How many elements are being copied around the current one. */
  depth: number;
  tooMuch?: boolean;
  /** Steps that need the picture to be in the document. */
  later: (() => void)[];
}

/** Elements that would load, play or run again. */
const ACTIVE = /^(iframe|embed|object|video|audio|script|link|style|meta|title|base|noscript)$/;
const ANY_STATE = STATES.map((state) => `:${state}`).join();

function copyStyles(live: Element, clone: Element, names?: Iterable<string>): void {
  const computed = styleOf(live);
  for (const name of names ?? computed) {
    (clone as HTMLElement).style.setProperty(name, computed.getPropertyValue(name));
  }
}

/**
 * An element that does nothing, with the looks of one that would. The copied style sheets know a
 * custom element by its new name too.
 */
function standIn(live: Element, name: string, styled: boolean): Element {
  const clone = document.createElement(name);
  for (const { name, value } of live.attributes) {
    // A policy may forbid the `style` attribute, but not its object.
    if (name === "style") clone.style.cssText = (live as HTMLElement).style.cssText;
    else if (/^(?!on|is$|src)[a-z][\w-]*$/.test(name)) clone.setAttribute(name, value);
  }
  clone.setAttribute(STATE_ATTRIBUTE, "");
  if (styled) return clone;
  const { display } = styleOf(live);
  if (display !== "none") copyStyles(live, clone);
  // Unlike what it stands for, an empty inline `div` would ignore its size.
  clone.style.display = display === "inline" && name === "div" ? "inline-block" : display;
  return clone;
}

/** A copy of an image that has failed would ask for it again. */
const isBroken = (live: Element): boolean =>
  live instanceof HTMLImageElement &&
  live.complete &&
  !live.naturalWidth &&
  !/\.svg|^data:/.test(live.currentSrc);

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
    clone.getContext("2d")!.drawImage(live, 0, 0);
  } catch {
    // It has no pixels to give, so the copy stays blank.
  }
}

/** Copies one element without its children. The flag says that it is to have none. */
export function copyElement(live: Element, sitting: Sitting): [clone: Element, isLeaf: boolean] {
  const name = live.localName;
  const { sheets } = sitting;
  const isLeaf = ACTIVE.test(name);
  const clone = isLeaf
    ? standIn(live, name === "video" ? "canvas" : "div", false)
    : name.includes("-") && customElements.get(name)
      ? standIn(live, `ssgoi-${name}`, sheets.complete)
      : live.hasAttribute("is") || isBroken(live)
        ? standIn(live, name, true)
        : (live.cloneNode() as Element);
  sitting.clones.set(live, clone);

  for (const attribute of clone.getAttributeNames()) {
    // Outside a shadow root, these would tie a field to the live page's forms.
    if (
      /^(on|autofocus$)/.test(attribute) ||
      (!sheets.complete && /^(name|form?)$/.test(attribute))
    ) {
      clone.removeAttribute(attribute);
    } else if (live instanceof SVGElement) {
      const id = /(?:^|url\(['"]?)#([^'")]+)/.exec(clone.getAttribute(attribute)!)?.[1];
      if (id) sitting.references.add(id);
    }
  }
  if (live.matches(ANY_STATE)) {
    const states = STATES.filter((state) => live.matches(`:${state}`));
    clone.setAttribute(STATE_ATTRIBUTE, states.join(" "));
  }
  if (sheets.lossy && live.matches(sheets.lossy)) copyStyles(live, clone, sheets.lost);

  if (name === "canvas" || name === "video") {
    copyPixels(live as HTMLCanvasElement, clone as HTMLCanvasElement);
  } else if (live instanceof HTMLImageElement && live.complete) {
    // Otherwise the first frame would have a hole where the picture was.
    Object.assign(clone, { decoding: "sync", loading: "eager" });
  } else if (live instanceof HTMLOptionElement) {
    (clone as HTMLOptionElement).defaultSelected = live.selected;
  } else if (name === "textarea") {
    // Its text is about to be copied too, which in some browsers resets the value.
    const { value } = live as HTMLTextAreaElement;
    sitting.later.push(() => Object.assign(clone, { value }));
  }
  return [clone, isLeaf];
}
