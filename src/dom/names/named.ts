import { parsesNames, styleOf, viewport } from "../measure.js";
import { MOST_DEPTH, MOST_ELEMENTS } from "../limits.js";
import { onScreen } from "../on-screen.js";
import { readProperty, resolveName } from "./read-name.js";
import { perSheet } from "../sheet-cache.js";
import { adoptTranslations } from "./sheet-texts.js";

/** The selectors of the rules that give a name. `parent` is that of the rule they are nested in. */
const namingIn = (rules: CSSRuleList, parent = ":root"): string[] =>
  [...rules].flatMap((rule) => {
    const { selectorText, style, cssRules, styleSheet } = rule as Partial<
      CSSStyleRule & CSSImportRule
    >;
    const selector =
      selectorText?.replace(/\\.|"[^"]*"|&/g, (part) => (part === "&" ? `:is(${parent})` : part)) ??
      parent;
    return [
      ...(style?.getPropertyValue("view-transition-name") ? [selector] : []),
      ...(cssRules?.length ? namingIn(cssRules, selector) : styleSheet ? namingOf(styleSheet) : []),
    ];
  });

const readNaming = /* @__PURE__ */ perSheet(({ cssRules }) => namingIn(cssRules));

function namingOf(sheet: CSSStyleSheet): string[] {
  try {
    return readNaming(sheet);
  } catch {
    // It is from another origin.
    return [];
  }
}

/**
 * The elements that have a `view-transition-name`, with it. A browser that parses the property is
 * asked by selector. In any other it may be an expando, so all that is on screen is looked at.
 */
export function findNamed(): Map<Element, string> {
  const found = new Map<Element, string>();
  const add = (element: Element, value: string): void => {
    const name = resolveName(element, value);
    if (name) found.set(element, name);
  };
  if (parsesNames()) {
    const naming = [...document.styleSheets, ...document.adoptedStyleSheets].flatMap(namingOf);
    for (const element of document.querySelectorAll(
      `:is([style*=view-transition-name],${naming.join()})`,
    )) {
      add(element, styleOf(element).viewTransitionName);
    }
    return found;
  }

  const translated = adoptTranslations();
  const screen = viewport();
  let visited = 0;
  const visit = (element: Element, depth: number): void => {
    if (visited++ > MOST_ELEMENTS || depth > MOST_DEPTH) return;
    add(element, readProperty(element, "Name", translated));
    if (!element.firstElementChild || element instanceof SVGElement) return;
    for (const index of onScreen(element, screen)) visit(element.children[index]!, depth + 1);
  };
  visit(document.body, 0);
  return found;
}
