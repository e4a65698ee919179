import { parsesNames, styleOf, viewport } from "../measure.js";
import { visitOnScreen } from "../on-screen.js";
import { createRuleSearch } from "../search-by-rule.js";
import { readProperty, resolveName } from "./read-name.js";
import { adoptTranslations } from "./sheet-texts.js";

type Report = (element: Element, value: string) => void;

const searchNamed = /* @__PURE__ */ createRuleSearch(
  "[style*=view-transition-name]",
  (style) => !!style.getPropertyValue("view-transition-name"),
);

function searchBySelector(report: Report): void {
  for (const element of searchNamed()) report(element, styleOf(element).viewTransitionName);
}

function searchScreen(report: Report): void {
  const translated = adoptTranslations();
  visitOnScreen([document.body], viewport(), (element) =>
    report(element, readProperty(element, "Name", translated)),
  );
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
