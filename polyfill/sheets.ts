import { perSheet } from "../src/dom/sheet-cache.js";
import { rewriteSelectors } from "./rewrite-selectors.js";

/** The style sheets of a document or a shadow root, copied for use in another. */
export interface Sheets {
  copies: CSSStyleSheet[];
  /** False if one of them could not be read. */
  complete: boolean;
  /**
   * A shorthand with `var()` that its rule partly overrides is read back as empty longhands. These
   * are the selectors of such rules, and the longhands: they are copied from computed styles.
   */
  lossy: string;
  lost: string[];
  /** A selector for what adds to CSS counters, if anything in the document does. */
  counted: string;
  /** The ids that rules refer to, as in `url(#id)`. */
  references: string[];
}

interface Cached {
  copy: CSSStyleSheet;
  lossy: string[];
  lost: string[];
  counted: string[];
  references: string[];
}

function textOf(sheet: CSSStyleSheet): string {
  const text = [...sheet.cssRules]
    .map((rule) => {
      if (!(rule instanceof CSSImportRule)) {
        return rule.cssText.replace(/url\("(?!#|data:)([^"]+)"\)/g, (whole, url: string) =>
          sheet.href ? `url("${new URL(url, sheet.href).href}")` : whole,
        );
      }
      const inner = rule.styleSheet ? textOf(rule.styleSheet) : "";
      return rule.layerName == null ? inner : `@layer ${rule.layerName}{${inner}}`;
    })
    .join("");
  return sheet.media.length ? `@media ${sheet.media.mediaText}{${text}}` : text;
}

const copySheet = /* @__PURE__ */ perSheet((sheet): Cached => {
  const text = textOf(sheet);
  const references = [...text.matchAll(/url\("#([^"]+)/g)].map((match) => match[1]!);
  const made: Cached = {
    copy: new CSSStyleSheet(),
    lossy: [],
    lost: [],
    counted: [],
    references,
  };
  made.copy.replaceSync(rewriteSelectors(text));
  const pieces = /: ;|counter-/.test(text) ? text.split(/[{}]/) : [];
  pieces.forEach((piece, index) => {
    const selector = pieces[index - 1]?.split(";").at(-1) ?? "";
    const names = piece.split(";").flatMap((part) => /^\s*([a-z][a-z-]*): $/.exec(part)?.[1] ?? []);
    if (names.length) made.lossy.push(selector);
    made.lost.push(...names);
    if (/counter-(increment|reset)/.test(piece))
      made.counted.push(selector.replace(/::(before|after)/g, ""));
  });
  return made;
});

export function copySheets(root: Document | ShadowRoot): Sheets {
  let complete = true;
  const all = [...root.styleSheets, ...root.adoptedStyleSheets].flatMap((sheet) => {
    try {
      return sheet.disabled ? [] : copySheet(sheet);
    } catch {
      complete = false;
      return [];
    }
  });
  const gather = (field: "lossy" | "lost" | "counted" | "references"): string[] => [
    ...new Set(all.flatMap((sheet) => sheet[field])),
  ];
  // `:is()` passes over what it cannot parse, where a plain list would throw.
  const selector = (field: "lossy" | "counted"): string => {
    const text = `:is(${gather(field).join()})`;
    return gather(field).length && root.querySelector(text) ? text : "";
  };
  return {
    complete,
    copies: all.map((sheet) => sheet.copy),
    lossy: selector("lossy"),
    lost: gather("lost"),
    counted: selector("counted"),
    references: gather("references"),
  };
}
