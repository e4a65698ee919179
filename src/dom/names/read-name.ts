import { styleOf } from "../measure.js";

const generatedNames = new WeakMap<Element, string>();
let count = 0;

/**
 * An element's `view-transition-name` or `-class`, in a browser that may not know them: from an
 * expando on `style`, the text of the attribute, or, if `translated`, the translation of its sheets.
 */
export function readProperty(
  element: Element,
  property: "Name" | "Class",
  translated: boolean,
): string {
  const name = property.toLowerCase();
  const style = (element as HTMLElement).style as unknown as Record<string, string> | undefined;
  // An expando that has been emptied has cleared the attribute's too, as far as the app can tell.
  const inline =
    style?.[`viewTransition${property}`] ??
    style?.[`view-transition-${name}`] ??
    element.getAttribute("style")?.match(`(?:^|[\\s;])view-transition-${name}\\s*:([^;!]*)`)?.[1];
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
  if (value === "none") return "";
  if (value !== "match-element" && value !== "auto") return value;
  const name = generatedNames.get(element) ?? `-ssgoi-${count++}`;
  generatedNames.set(element, name);
  return name;
}
