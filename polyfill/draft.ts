import { lineage } from "../src/dom/measure.js";
import { rect, type Rect } from "../src/motion/rect.js";
import { copySheets, type Sheets } from "./sheets.js";

/** A picture while it is being taken. */
export interface Draft {
  /** What is off this area is left out. */
  area: Rect;
  /** The elements that are pictured. */
  parts: Set<Element>;
  /** Their ancestors, which are cloned but not drawn. */
  ancestors: Set<Element>;
  /** The ancestors do not clip the parts. */
  unclipped?: boolean;
  sheets: Sheets;
  /** The clone of each live element. */
  clones: Map<Element, Element>;
  /** Ids that SVG elements and style rules refer to. */
  references: Set<string>;
  /** How many elements are being copied around the current one. */
  depth: number;
  /** A limit has been passed, and copying has stopped. */
  tooMuch?: boolean;
  /** Steps that need the picture to be in the document. */
  onStart: (() => void)[];
}

/** How far a shadow or an outline may reach in from an element that is off screen, in px. */
const BLEED = 40;

export function createDraft(parts: Element[], area: Rect, unclipped?: boolean): Draft {
  const { left, top, width, height } = area;
  const sheets = copySheets(document);
  const ancestors = parts.flatMap((part) => lineage(part.parentElement));
  return {
    area: rect(left - BLEED, top - BLEED, width + 2 * BLEED, height + 2 * BLEED),
    parts: new Set(parts),
    ancestors: new Set([document.documentElement, ...ancestors]),
    unclipped,
    sheets,
    clones: new Map(),
    references: new Set(sheets.references),
    depth: 0,
    onStart: [],
  };
}
