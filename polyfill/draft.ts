import { selectorsFor } from "../src/dom/find-styled.js";
import { lineage } from "../src/dom/measure.js";
import { grow, type Point, type Rect } from "../src/motion/rect.js";
import { canReadSheets } from "./sheets.js";

/** A live element and its clone. */
export interface Copy {
  live: Element;
  clone: Element;
  /** Where the live element was on screen. */
  box: Rect;
  children: Copy[];
  pinned?: boolean;
  /** The scroll offset that the children of a pinned clone are placed for. */
  scroll?: Point;
  /** Its clone is not displayed. */
  isLeftOut?: boolean;
}

/** How a picture is taken. */
export interface PictureOptions {
  /** Its animations stand still. */
  frozen?: boolean;
  /** Nothing around the roots clips them. */
  unclipped?: boolean;
  /** Nor does it fade or filter them. */
  unfiltered?: boolean;
  /** The document's fixed elements, which are pictured even where their parents are off screen. */
  fixed?: Element[];
}

/** A picture while it is being taken. */
export interface Draft extends PictureOptions {
  /** What is off this area is left out. */
  area: Rect;
  /** The elements that are pictured. */
  roots: Set<Element>;
  /** Their ancestors, which are cloned but not drawn. */
  ancestors: Set<Element>;
  /** The fixed elements, and their ancestors. */
  kept: Set<Element>;
  /** The open dialogs and popovers inside the roots. Each gets a picture of its own. */
  popups: Element[];
  /** Every style sheet can be read, so the clones can stand in a shadow root with copies of those. */
  isIsolated: boolean;
  /** A selector for what adds to CSS counters, if anything in the document does. */
  counterSelector: string;
  /** The copy of each live element. */
  copies: Map<Element, Copy>;
  /** Ids that SVG elements and style rules refer to. */
  references: Set<string>;
  /** How many elements are being copied around the current one. */
  depth: number;
  /** A limit has been passed, and copying has stopped. */
  tooMuch?: boolean;
  /** Each shadow root that has been made, with the live root whose style sheets it needs. */
  shadows: Map<ShadowRoot, Document | ShadowRoot>;
  /** Steps that need the picture to be in the document. */
  onStart: (() => void)[];
  /** Each copies the pixels of a canvas or a video again. */
  repaints: (() => void)[];
}

/** How far a shadow or an outline may reach in from an element that is off screen, in px. */
export const BLEED = 40;

export function createDraft(roots: Element[], area: Rect, options: PictureOptions): Draft {
  const counters = selectorsFor("counter").map((each) => each.replace(/::(before|after)/g, ""));
  const counterSelector = `:is(${counters.join()})`;
  return {
    ...options,
    area: grow(area, BLEED),
    roots: new Set(roots),
    ancestors: new Set(roots.flatMap((root) => lineage(root.parentElement))),
    kept: new Set(options.fixed?.flatMap(lineage)),
    popups: [],
    isIsolated: canReadSheets(),
    counterSelector:
      counters.length && document.querySelector(counterSelector) ? counterSelector : "",
    copies: new Map(),
    references: new Set(),
    depth: 0,
    shadows: new Map(),
    onStart: [],
    repaints: [],
  };
}
