import { unshadowed } from "../element.js";
import { findNamed } from "../find-styled.js";
import { styleOf } from "../measure.js";
import { visitOnScreen } from "../on-screen.js";
import { parsesNames, viewport } from "../screen.js";
import { adoptTranslations } from "./sheet-texts.js";

/** What the names begin with that `match-element` gives. */
export const GENERATED = "-ssgoi-";

const generatedNames = new WeakMap<Element, string>();
let count = 0;

/** The value that a list of declarations gives `view-transition-name` or `-class`. */
export const findDeclared = (declarations: string | null, name: string): string | undefined =>
  declarations?.match(`(?:^|[\\s;])view-transition-${name}\\s*:([^;!]*)`)?.[1];

/**
 * An element's `view-transition-name` or `-class`, in a browser that may not know them: from an
 * expando on `style`, the text of the attribute, the custom property that stands for it inline or,
 * if `translated`, the translation of its sheets.
 */
export function readProperty(
  element: Element,
  property: "Name" | "Class",
  translated: boolean,
): string {
  const name = property.toLowerCase();
  const { style } = unshadowed(element) as Partial<HTMLElement>;
  const expando = (key: string): string | undefined =>
    style && Object.hasOwn(style, key) ? (Reflect.get(style, key) as string) : undefined;
  // An expando that has been emptied has cleared the attribute's too, as far as the app can tell.
  const inline =
    expando(`viewTransition${property}`) ??
    expando(`view-transition-${name}`) ??
    findDeclared(unshadowed(element).getAttribute("style"), name) ??
    style?.getPropertyValue(`--ssgoi-${name}`);
  let value = inline ?? "";
  if (!value && translated) value = styleOf(element).getPropertyValue(`--ssgoi-${name}`);
  return value
    .trim()
    .replace(/^var\((--[\w-]+)\)$/, (_, variable: string) =>
      styleOf(element).getPropertyValue(variable).trim(),
    );
}

/** The name that a value gives an element. Empty for none. */
export function resolveName(element: Element, value: string): string {
  if (["none", "unset", "initial"].includes(value)) return "";
  if (value !== "match-element" && value !== "auto") return value;
  const name = generatedNames.get(element) ?? `${GENERATED}${count++}`;
  generatedNames.set(element, name);
  return name;
}

/**
 * The elements that have a `view-transition-name`, with it. A browser that parses the property is
 * asked by selector. In any other it may be an expando, so all that is on screen is looked at.
 */
export function readNames(): Map<Element, string> {
  const found = new Map<Element, string>();
  const add = (element: Element, value: string): void => {
    const name = resolveName(element, value);
    if (name) found.set(element, name);
  };
  if (parsesNames()) {
    for (const element of findNamed()) add(element, styleOf(element).viewTransitionName);
  } else {
    const translated = adoptTranslations();
    visitOnScreen([document.body], viewport(), (each) =>
      add(each, readProperty(each, "Name", translated)),
    );
  }
  return found;
}
