import { resolveUrls } from "../src/dom/css-value.js";
import { perSheet } from "../src/dom/sheet-cache.js";
import { isRenamed, noteUndefinedElements, rewriteSelectors } from "./rewrite-selectors.js";

/** The style sheets of a document or a shadow root, copied for use in another. */
export interface Sheets {
  copies: CSSStyleSheet[];
  /** False if one of them could not be read. */
  complete: boolean;
  /**
   * A shorthand with `var()` that its rule partly overrides is read back as empty longhands. This
   * matches the elements of such rules, if there are any.
   */
  lossySelector: string;
  /** Those longhands, which have to be copied from computed styles. */
  lostProperties: string[];
  /** A selector for what adds to CSS counters, if anything in the document does. */
  counterSelector: string;
  /** The ids that rules refer to, as in `url(#id)`. */
  references: string[];
}

/** One sheet's share of the fields of `Sheets`. */
interface Findings {
  lossySelector: string[];
  lostProperties: string[];
  counterSelector: string[];
  references: string[];
}

/** A constructed sheet ignores `@import`, so the imported rules take its place. */
function importedText({ styleSheet, layerName }: CSSImportRule): string {
  const text = styleSheet ? textOf(styleSheet) : "";
  return layerName == null ? text : `@layer ${layerName}{${text}}`;
}

function textOf(sheet: CSSStyleSheet): string {
  const text = [...sheet.cssRules]
    .map((rule) =>
      rule instanceof CSSImportRule ? importedText(rule) : resolveUrls(rule.cssText, sheet.href),
    )
    .join("");
  return sheet.media.length ? `@media ${sheet.media.mediaText}{${text}}` : text;
}

const emptyPropertiesIn = (declarations: string): string[] =>
  declarations.split(";").flatMap((each) => /^\s*([a-z][a-z-]*): $/.exec(each)?.[1] ?? []);

function scan(text: string): Findings {
  const found: Findings = {
    lossySelector: [],
    lostProperties: [],
    counterSelector: [],
    references: [...text.matchAll(/url\("#([^"]+)/g)].map(([, id = ""]) => id),
  };
  // Most sheets have neither an empty value nor a counter, and are spared the splitting.
  if (!/: ;|counter-/.test(text)) return found;
  let selector = "";
  for (const piece of text.split(/[{}]/)) {
    const lost = emptyPropertiesIn(piece);
    if (lost.length) found.lossySelector.push(selector);
    found.lostProperties.push(...lost);
    if (/counter-(increment|reset)/.test(piece)) {
      found.counterSelector.push(selector.replace(/::(before|after)/g, ""));
    }
    // What follows the last declaration is the selector of the next piece.
    selector = piece.slice(piece.lastIndexOf(";") + 1);
  }
  return found;
}

interface CopiedSheet extends Findings {
  text: string;
  copy: CSSStyleSheet;
  /** The names in its selectors that no custom element had when it was copied. */
  otherNames: Set<string>;
}

function copyText(text: string): CopiedSheet {
  const copy = new CSSStyleSheet();
  const otherNames = new Set<string>();
  copy.replaceSync(rewriteSelectors(text, otherNames));
  return { text, copy, otherNames, ...scan(text) };
}

const copySheet = /* @__PURE__ */ perSheet((sheet) => copyText(textOf(sheet)));

/** A sheet is copied again when a custom element that it names has turned up since. */
function currentCopyOf(sheet: CSSStyleSheet): CopiedSheet {
  const copied = copySheet(sheet);
  const isStale = [...copied.otherNames].some(isRenamed);
  return isStale ? Object.assign(copied, copyText(copied.text)) : copied;
}

const sheetsOf = (root: Document | ShadowRoot): CSSStyleSheet[] => [
  ...root.styleSheets,
  ...root.adoptedStyleSheets,
];

/** Copies again the sheets in which a script has edited a rule. Says whether there were any. */
export function rereadSheets(): boolean {
  let wasEdited = false;
  noteUndefinedElements(document);
  for (const sheet of sheetsOf(document)) {
    try {
      const text = textOf(sheet);
      const copied = copySheet(sheet, () => copyText(text));
      if (copied.text === text) continue;
      Object.assign(copied, copyText(text));
      wasEdited = true;
    } catch {
      // It is from another origin, and is not copied.
    }
  }
  return wasEdited;
}

/** One selector for all of a list. Empty if nothing matches it, which spares each clone the test. */
function joinIfUsed(selectors: string[], root: ParentNode): string {
  // `:is()` passes over what it cannot parse, where a plain list would throw.
  const selector = `:is(${selectors.join()})`;
  return selectors.length && root.querySelector(selector) ? selector : "";
}

export function copySheets(root: Document | ShadowRoot): Sheets {
  let complete = true;
  noteUndefinedElements(root);
  const copied = sheetsOf(root).flatMap((sheet) => {
    try {
      return sheet.disabled ? [] : currentCopyOf(sheet);
    } catch {
      complete = false;
      return [];
    }
  });
  const gather = (field: keyof Findings): string[] => [
    ...new Set(copied.flatMap((sheet) => sheet[field])),
  ];
  return {
    complete,
    copies: copied.map(({ copy }) => copy),
    lossySelector: joinIfUsed(gather("lossySelector"), root),
    lostProperties: gather("lostProperties"),
    counterSelector: joinIfUsed(gather("counterSelector"), root),
    references: gather("references"),
  };
}
