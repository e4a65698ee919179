import { MOST_DEPTH, MOST_ELEMENTS } from "../limits.js";
import { parsesNames, styleOf, viewport } from "../measure.js";
import { childrenOnScreen } from "../on-screen.js";
import { perSheet } from "../sheet-cache.js";
import { readProperty, resolveName } from "./read-name.js";
import { adoptTranslations } from "./sheet-texts.js";

type Report = (element: Element, value: string) => void;

/** Escapes and strings are matched first, so that an `&` inside one is left alone. */
const resolveNesting = (selector: string, parent: string): string =>
  selector.replace(/\\.|"[^"]*"|&/g, (part) => (part === "&" ? `:is(${parent})` : part));

/** The selectors of the rules that give a name. `parent` is that of the rule they are nested in. */
function selectorsInRules(rules: CSSRuleList, parent = ":root"): string[] {
  return [...rules].flatMap((rule: CSSRule & Partial<CSSStyleRule & CSSImportRule>) => {
    const { selectorText, style, cssRules, styleSheet } = rule;
    const selector = selectorText === undefined ? parent : resolveNesting(selectorText, parent);
    const own = style?.getPropertyValue("view-transition-name") ? [selector] : [];
    if (cssRules?.length) return [...own, ...selectorsInRules(cssRules, selector)];
    if (styleSheet) return [...own, ...selectorsInSheet(styleSheet)];
    return own;
  });
}

const cachedSelectors = /* @__PURE__ */ perSheet(({ cssRules }) => selectorsInRules(cssRules));

function selectorsInSheet(sheet: CSSStyleSheet): string[] {
  try {
    return cachedSelectors(sheet);
  } catch {
    // It is from another origin.
    return [];
  }
}

function searchBySelector(report: Report): void {
  const sheets = [...document.styleSheets, ...document.adoptedStyleSheets];
  const selector = `:is([style*=view-transition-name],${sheets.flatMap(selectorsInSheet).join()})`;
  for (const element of document.querySelectorAll(selector)) {
    report(element, styleOf(element).viewTransitionName);
  }
}

function searchScreen(report: Report): void {
  const translated = adoptTranslations();
  const screen = viewport();
  let visited = 0;
  const visit = (element: Element, depth: number): void => {
    if (visited++ > MOST_ELEMENTS || depth > MOST_DEPTH) return;
    report(element, readProperty(element, "Name", translated));
    if (!element.firstElementChild || element instanceof SVGElement) return;
    for (const child of childrenOnScreen(element, screen)) visit(child.element, depth + 1);
  };
  visit(document.body, 0);
}

/**
 * The elements that have a `view-transition-name`, with it. A browser that parses the property is
 * asked by selector. In any other it may be an expando, so all that is on screen is looked at.
 */
export function findNamed(): Map<Element, string> {
  const found = new Map<Element, string>();
  const search = parsesNames() ? searchBySelector : searchScreen;
  search((element, value) => {
    const name = resolveName(element, value);
    if (name) found.set(element, name);
  });
  return found;
}
