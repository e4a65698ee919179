// A place among siblings says nothing once rows have been added above it. So an element is known by
// what told it from all that could be taken for it, and is found only if that still does.
import { childrenOf, matches, nameOf, parentOf, unshadowed } from "../dom/element.js";
import { lineage } from "../dom/measure.js";
import type { Locator } from "../history/bookmark.js";
import { digest } from "../history/entry.js";

/** React's `Activity` and `Suspense` keep other pages in the document, hidden like this. */
const SHOWN = ':not([hidden],[style*="display: none"])';
const MOST_LINKS = 5;
const MOST_CHARACTERS = 200;
/** On each side. To read a whole long list would delay the page change. A search still reads it all. */
const MOST_NEIGHBOURS = 500;

const attributeOf = (element: Element | null, name: string): string =>
  (element && unshadowed(element).getAttribute(name)) ?? "";

function linksOf(element: Element): string {
  const own = attributeOf(element, "href");
  if (own) return own;
  const links = [...unshadowed(element).querySelectorAll("a[href]")].slice(0, MOST_LINKS);
  return links.map((link) => attributeOf(link, "href")).join();
}

function textOf(element: Element): string {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  let text = attributeOf(element, "aria-label");
  while (text.length < MOST_CHARACTERS && walker.nextNode()) text += walker.currentNode.nodeValue;
  return text.trim() || attributeOf(unshadowed(element).querySelector("img"), "src");
}

/** An id with a digit may count the rows, or be another in each mount. */
const idOf = (element: Element): string => /^\D*$/.exec(attributeOf(element, "id"))?.[0] ?? "";

/** It is never empty: to have no class may tell an element from the others too. */
const lookOf = (element: Element): string =>
  [idOf(element), attributeOf(element, "aria-label"), attributeOf(element, "class")].join();

/** In the order that they are trusted, which is stored: two by content, and then two by name. */
const CLUES = [linksOf, (element: Element) => linksOf(element) + textOf(element), idOf, lookOf];

const findWithTagNames = (tagNames: string[]): Element[] => [
  ...document.body.querySelectorAll(
    [":scope", ...tagNames.map((name) => CSS.escape(name) + SHOWN)].join(">"),
  ),
];

const shownChildrenOf = (parent: Element): Element[] =>
  [...childrenOf(parent)].filter((child) => matches(child, SHOWN));

/** A class such as `selected` passes from row to row, so names count only where content cannot. */
function findClues(element: Element, peers: Element[], mayChangeContent: boolean): string[] {
  const values = CLUES.map((read) => read(element));
  const tellsApart = (kind: number): boolean =>
    !!values[kind] &&
    !peers.some((peer) => peer !== element && CLUES[kind]!(peer) === values[kind]);
  const byLinks = tellsApart(0);
  const byContent = byLinks || tellsApart(1);
  const needsName = mayChangeContent || !byContent;
  const counts = [byLinks, byContent, needsName && tellsApart(2), needsName && tellsApart(3)];
  return values.map((value, kind) => (counts[kind] ? digest(value) : ""));
}

/** Nothing if the element cannot be told from others. A list `mayChangeContent` and stay that list. */
export function locate(target: Element, mayChangeContent = false): Locator | undefined {
  const inBody = lineage(target).slice(0, -2);
  const tagNames = inBody.map(nameOf).reverse();
  const descent: number[][] = [];
  for (const element of inBody) {
    const peers = findWithTagNames(tagNames.slice(0, tagNames.length - descent.length));
    const index = peers.indexOf(element);
    if (index < 0) return;
    const neighbours = peers.slice(Math.max(0, index - MOST_NEIGHBOURS), index + MOST_NEIGHBOURS);
    const clues = findClues(element, neighbours, mayChangeContent && element === target);
    if (clues.some(Boolean)) return { tagNames, clues, descent };
    const siblings = shownChildrenOf(parentOf(element)!);
    descent.unshift([siblings.indexOf(element), siblings.length]);
  }
}

function findByClues(peers: Element[], clues: string[]): Element | undefined {
  for (const [kind, read] of CLUES.entries()) {
    const found = clues[kind] ? peers.filter((peer) => digest(read(peer)) === clues[kind]) : [];
    if (found.length === 1) return found[0];
  }
}

/** The element, if it is there and no other could be it. */
export function findAgain({ tagNames, clues, descent }: Locator): Element | undefined {
  const peers = findWithTagNames(tagNames.slice(0, tagNames.length - descent.length));
  let element = findByClues(peers, clues);
  for (const [index = 0, count] of descent) {
    const children = element ? shownChildrenOf(element) : [];
    element = children.length === count ? children[index] : undefined;
  }
  if (element && nameOf(element) === tagNames.at(-1)) return element;
}
