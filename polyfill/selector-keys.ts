// A key is a class, an id or an attribute, as in `.card`, `#main` or `[hidden`. A selector cannot
// match unless some element has each key that stands in it outside all parentheses.
import { unshadowed } from "../src/dom/element.js";

/** Escapes and strings are matched too, so that no mark inside them counts. */
const TOKEN = /[.#[](?:\\[\da-f]+ ?|\\.|[\w\u0080-\uffff-])+|\\.|"(?:\\.|[^"])*"|[(),]/g;

/** The keys of each selector in a list, as the browser prints it. */
export function keysOfSelectors(list: string): string[][] {
  const selectors: string[][] = [[]];
  let depth = 0;
  for (const token of list.toLowerCase().match(TOKEN) ?? []) {
    if (token === "(") depth++;
    else if (token === ")") depth--;
    else if (!depth && token === ",") selectors.push([]);
    else if (!depth && /^[.#[]/.test(token)) selectors.at(-1)?.push(token);
  }
  return selectors;
}

/** The keys that the elements in some trees have. */
export function keysIn(trees: ParentNode[]): Set<string> {
  const found = new Set<string>();
  for (const element of trees.flatMap((tree) => [...tree.querySelectorAll("*")])) {
    const clone = unshadowed(element);
    for (const name of clone.classList) found.add(`.${name}`);
    for (const name of clone.getAttributeNames()) found.add(`[${name}`);
    if (clone.id) found.add(`#${clone.id}`);
  }
  return new Set([...found].map((key) => (key.charAt(0) + CSS.escape(key.slice(1))).toLowerCase()));
}
