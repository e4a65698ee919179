import { matches } from "../../src/dom/element.js";
import { lineage, styleOf } from "../../src/dom/measure.js";
import { readProperty, resolveName } from "../../src/dom/names/read-name.js";
import { adoptTranslations } from "../../src/dom/names/sheet-texts.js";
import { isStackedAbove, stackOf } from "../../src/dom/paint-order.js";
import { hasColumns, TOP_LAYER } from "../../src/dom/screen.js";
import { unescapeName } from "./parts.js";

/** What can have a name: an element, or the `::backdrop` of one. */
export interface Source {
  element: Element;
  pseudo?: string;
}

export interface Named extends Source {
  name: string;
  classes: string;
}

export const openPopups = (): Element[] => [...document.body.querySelectorAll(TOP_LAYER)];

/** Only what is drawn, and in one piece, can be captured. */
export function isCapturable({ element, pseudo }: Source): boolean {
  if (pseudo) return matches(element, TOP_LAYER);
  const isSkipped =
    (element as Partial<Element>).checkVisibility?.({ contentVisibilityAuto: true }) === false;
  const pieces = element.getClientRects().length;
  // The lines of an inline element are one piece.
  const isSplit = pieces > 1 && lineage(element.parentElement).some(hasColumns);
  return !isSkipped && pieces > 0 && !isSplit;
}

function readNames({ element, pseudo }: Source, translated: boolean): Named | undefined {
  const read = (property: "Name" | "Class"): string =>
    pseudo
      ? styleOf(element, pseudo).getPropertyValue(`--ssgoi-${property.toLowerCase()}`).trim()
      : readProperty(element, property, translated);
  const defaultName = element === document.documentElement ? "root" : "";
  const name = unescapeName(resolveName(element, read("Name") || defaultName));
  if (name) return { element, pseudo, name, classes: unescapeName(read("Class")) };
}

/** From the bottom up. A backdrop stays ahead of its dialog, as the sort is stable. */
function inPaintOrder(named: Named[]): Named[] {
  // A name makes a stacking context, in a browser that knows of it.
  const contexts = new Set(named.map(({ element }) => element));
  return named
    .map((each) => ({ each, stack: stackOf(each.element, contexts) }))
    .sort((a, b) => {
      if (!a.stack.length || !b.stack.length) return a.stack.length - b.stack.length;
      if (a.each.element === b.each.element) return 0;
      // What an element holds is painted over it, even at a negative `z-index`.
      const isInside = (inner: typeof a, outer: typeof a): boolean =>
        inner.stack.some(({ element }) => element === outer.each.element);
      if (isInside(b, a)) return -1;
      return isInside(a, b) || isStackedAbove(a.stack, b.stack) ? 1 : -1;
    })
    .map(({ each }) => each);
}

/** All that has a name now and can be captured, in paint order. */
export function findSources(): Named[] {
  const translated = adoptTranslations();
  const { documentElement, body } = document;
  const backdrops = translated
    ? openPopups().map((element) => ({ element, pseudo: "::backdrop" }))
    : [];
  const elements = [documentElement, body, ...body.querySelectorAll("*")];
  const named = [...backdrops, ...elements.map((element) => ({ element }))]
    .flatMap((source) => readNames(source, translated) ?? [])
    .filter(isCapturable);
  const names = new Set<string>();
  for (const { name } of named) {
    if (names.has(name)) throw new Error(`two elements have the view-transition-name "${name}"`);
    names.add(name);
  }
  return inPaintOrder(named);
}
