import { perSheet } from "./sheet-cache.js";

type SetsIt = (style: CSSStyleDeclaration) => boolean;

/** Escapes and strings are matched first, so that an `&` inside one is left alone. */
const resolveNesting = (selector: string, parent: string): string =>
  selector.replace(/\\.|"[^"]*"|&/g, (part) => (part === "&" ? `:is(${parent})` : part));

/**
 * Makes a search for the elements that may have some style, which spares reading that of each one.
 * It finds those that match `selector`, and those that a rule for which `setsIt` holds applies to.
 */
export function createRuleSearch(selector: string, setsIt: SetsIt): () => Element[] {
  /** `parent` is the selector of the rule that these are nested in. */
  function selectorsInRules(rules: CSSRuleList, parent = ":root"): string[] {
    return [...rules].flatMap((rule: CSSRule & Partial<CSSStyleRule & CSSImportRule>) => {
      const { selectorText, style, cssRules, styleSheet } = rule;
      const isSetHere = !!style && setsIt(style);
      if (styleSheet) return selectorsInSheet(styleSheet);
      if (!isSetHere && !cssRules?.length) return [];
      const own = selectorText === undefined ? parent : resolveNesting(selectorText, parent);
      const nested = cssRules ? selectorsInRules(cssRules, own) : [];
      return isSetHere ? [own, ...nested] : nested;
    });
  }

  const cachedSelectors = perSheet(({ cssRules }) => selectorsInRules(cssRules));

  function selectorsInSheet(sheet: CSSStyleSheet): string[] {
    try {
      return cachedSelectors(sheet);
    } catch {
      // It is from another origin.
      return [];
    }
  }

  return () => {
    const sheets = [...document.styleSheets, ...document.adoptedStyleSheets];
    const selectors = [selector, ...sheets.flatMap(selectorsInSheet)];
    // `:is()` passes over what it cannot parse, where a plain list would throw.
    return [...document.querySelectorAll(`:is(${selectors.join()})`)];
  };
}
