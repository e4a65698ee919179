import { contains, unshadowed } from "../../dom/element.js";
import { seenOf } from "../../dom/extent.js";
import { rectOf } from "../../dom/measure.js";
import type { Region } from "../../dom/region.js";
import { hasArea, intersect, NOWHERE, unite, type Rect } from "../../motion/rect.js";

export const BAR = "[data-ssgoi-bar]";

/** A bar's title, or the label of its back button. */
export interface Label {
  element: Element;
  /** Less any arrow that is written around it. */
  words: string;
  /** Where those are on screen, and where all of its text is. */
  wordsBox: Rect;
  box: Rect;
}

/** The bars on screen. A page's own come before the layout's. */
export function findBars(region: Region): Element[] {
  const { elements } = region.contents();
  const isOwn = (bar: Element): number => Number(elements.some((page) => contains(page, bar)));
  return [...document.querySelectorAll(BAR)]
    .filter((bar) => hasArea(seenOf(bar)))
    .sort((a, b) => isOwn(b) - isOwn(a));
}

/** A scrollbar that comes or goes changes a bar's width by no more than this, in px. */
const SCROLLBAR = 20;

/** The bar that stands where another did. It may be taller, as with a large title. */
export const findBarAt = (region: Region, place: Rect): Element | undefined =>
  findBars(region).find((bar) => {
    const { top, left, right } = rectOf(bar);
    const sideways = Math.max(Math.abs(left - place.left), Math.abs(right - place.right));
    return Math.abs(top - place.top) <= 1 && sideways <= SCROLLBAR;
  });

/** The text that can be seen in an element, without what is there for screen readers. */
function textsIn(element: Element): Text[] {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const texts: Text[] = [];
  while (walker.nextNode()) texts.push(walker.currentNode as Text);
  return texts.filter(({ data, parentElement }) => data.trim() && rectOf(parentElement!).width > 1);
}

function boxOfMatch(text: Text, pattern: RegExp): Rect {
  const match = pattern.exec(text.data);
  if (!match) return NOWHERE;
  const range = new Range();
  range.setStart(text, match.index);
  range.setEnd(text, match.index + match[0].length);
  return range.getBoundingClientRect();
}

const WORDS = /[\p{L}\p{N}](.*[\p{L}\p{N}\p{M}])?/su;

export function readLabel(bar: Element, attribute: string): Label | undefined {
  const element = unshadowed(bar).querySelector(`[${attribute}]`);
  if (!element || !hasArea(rectOf(element))) return;
  const texts = textsIn(element);
  const whole = rectOf(element);
  const boxOf = (pattern: RegExp): Rect =>
    intersect(texts.map((text) => boxOfMatch(text, pattern)).reduce(unite, NOWHERE), whole);
  const written = texts.map(({ data }) => data).join("");
  const words = WORDS.exec(written.replace(/\s+/g, " "))?.[0] ?? "";
  return { element, words, wordsBox: boxOf(WORDS), box: boxOf(/.+/s) };
}
