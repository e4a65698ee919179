import {
  cloneDead,
  copyAttributes,
  copyPixels,
  copyStyles,
  isCustom,
  usesOtherFile,
} from "../src/dom/dead/clone.js";
import { planSprite } from "../src/dom/dead/sprites.js";
import { matches, nameOf } from "../src/dom/element.js";
import { rectOf, styleOf } from "../src/dom/measure.js";
import { grow, overlaps } from "../src/motion/rect.js";
import type { Draft } from "./draft.js";
import { renamed, STATE_ATTRIBUTE, STATES } from "./rewrite-selectors.js";

/** Elements that would load, play or run again. */
const ACTIVE = /^(iframe|embed|object|video|audio|script|link|style|meta|title|base|noscript)$/;
const ANY_STATE = `:is(${STATES.map((state) => `:${state}`).join()})`;

/** An element that does nothing, with the harmless attributes of one that would. */
function createSubstitute(live: Element, tagName: string): HTMLElement {
  const clone = copyAttributes(live, document.createElement(tagName));
  clone.setAttribute(STATE_ATTRIBUTE, matches(live, ":defined") ? "defined" : "");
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

/** An element that the document's own sheets know by its name, and that no definition reaches. */
function createNeverDefined(name: string): HTMLElement {
  const hasRegistries = "customElementRegistry" in document;
  const options = hasRegistries ? { customElementRegistry: new CustomElementRegistry() } : {};
  return document.createElement(name, options);
}

function createClone(live: Element, { isIsolated, frozen, area }: Draft): Element {
  const name = nameOf(live);
  if (ACTIVE.test(name)) return createStyledSubstitute(live, name === "video" ? "canvas" : "div");
  // One that is not defined yet may come to be at any moment, and its clone would be constructed.
  const mayBeCustom = isCustom(live);
  if (mayBeCustom && (isIsolated || customElements.get(name))) {
    // The copied style sheets know a custom element by its new name too. The document's own do not.
    const create = isIsolated ? createSubstitute : createStyledSubstitute;
    renamed.add(name);
    return create(live, `ssgoi-${name}`);
  }
  if (mayBeCustom) return copyAttributes(live, createNeverDefined(name));
  // What is lazy, and off screen, may never be asked for by the live page.
  const image = name === "source" ? (live.parentElement ?? live) : live;
  const isImage = name === "img" || name === "source";
  return cloneDead(live, isImage && !frozen && overlaps(grow(rectOf(image), 1), area));
}

/** Removes the attributes that would act, and notes the ids that an SVG element refers to. */
function reviewAttributes(live: Element, clone: Element, { isIsolated, references }: Draft): void {
  for (const name of clone.getAttributeNames()) {
    // Outside a shadow root, these would tie a field to the live page's forms.
    const joinsLiveForm = !isIsolated && /^(name|form?)$/.test(name);
    if (joinsLiveForm) {
      clone.removeAttribute(name);
    } else if (live instanceof SVGElement) {
      const id = clone.getAttribute(name)?.match(/(?:^|url\(['"]?)#([^'")]+)/)?.[1];
      if (id) references.add(id);
    }
  }
}

function copyPseudoClasses(live: Element, clone: Element): void {
  if (!matches(live, ANY_STATE)) return;
  const states = STATES.filter((state) => matches(live, `:is(:${state})`));
  clone.setAttribute(STATE_ATTRIBUTE, [clone.getAttribute(STATE_ATTRIBUTE), ...states].join(" "));
}

/** Copies what an element shows that is in neither its attributes nor its children. */
function copyLiveContent(live: Element, clone: Element, draft: Draft): void {
  const name = nameOf(live);
  if (name === "canvas" || name === "video") {
    const repaint = (): void => copyPixels(live as HTMLCanvasElement, clone as HTMLCanvasElement);
    repaint();
    draft.repaints.push(repaint);
  } else if (usesOtherFile(live)) {
    draft.onStart.push(planSprite(live, clone));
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
  copyLiveContent(live, clone, draft);
  return { clone, isLeaf: ACTIVE.test(nameOf(live)) };
}
