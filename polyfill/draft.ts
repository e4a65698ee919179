import { lineage } from "../src/dom/measure.js";
import { grow, type Rect } from "../src/motion/rect.js";
import type { Copy } from "./copy.js";
import { copySheets, type Sheets } from "./sheets.js";

/** How a picture is taken. */
export interface PictureOptions {
  /** Its animations stand still. */
  frozen?: boolean;
  /** Nothing around the parts clips, fades or filters them. */
  unclipped?: boolean;
  /** The document's fixed elements, which are pictured even where their parents are off screen. */
  fixed?: Element[];
}

/** A picture while it is being taken. */
export interface Draft extends PictureOptions {
  /** What is off this area is left out. */
  area: Rect;
  /** The elements that are pictured. */
  parts: Set<Element>;
  /** Their ancestors, which are cloned but not drawn. */
  ancestors: Set<Element>;
  /** The fixed elements, and their ancestors. */
  kept: Set<Element>;
  /** The open dialogs and popovers inside the parts. Each gets a picture of its own. */
  popups: Element[];
  sheets: Sheets;
  /** The copy of each live element. */
  copies: Map<Element, Copy>;
  /** Ids that SVG elements and style rules refer to. */
  references: Set<string>;
  /** How many elements are being copied around the current one. */
  depth: number;
  /** A limit has been passed, and copying has stopped. */
  tooMuch?: boolean;
  /** The sheets of each shadow root. WebKit is late to apply them if they are adopted off the document. */
  shadowSheets: Map<ShadowRoot, CSSStyleSheet[]>;
  /** Steps that need the picture to be in the document. */
  onStart: (() => void)[];
  /** Each copies the pixels of a canvas or a video again. */
  repaints: (() => void)[];
}

/** How far a shadow or an outline may reach in from an element that is off screen, in px. */
export const BLEED = 40;

export function createDraft(parts: Element[], area: Rect, options: PictureOptions): Draft {
  const sheets = copySheets(document);
  return {
    ...options,
    area: grow(area, BLEED),
    parts: new Set(parts),
    ancestors: new Set(parts.flatMap((part) => lineage(part.parentElement))),
    kept: new Set(options.fixed?.flatMap(lineage)),
    popups: [],
    sheets,
    copies: new Map(),
    references: new Set(sheets.references),
    depth: 0,
    shadowSheets: new Map(),
    onStart: [],
    repaints: [],
  };
}
