import { matches, nameOf, unshadowed } from "../src/dom/element.js";
import { styleOf } from "../src/dom/measure.js";
import { forceStyle } from "./force-style.js";

/** A run of left-out siblings keeps its length modulo this, which `:nth-child(2n)` to `6n` share. */
const PERIOD = 60;

/** Reads the value of `counter-reset` or `counter-increment`. */
const parseCounters = (text: string): { name: string; value: number }[] =>
  [...text.matchAll(/(\S+) (-?\d+)/g)].map(([, name = "", value]) => ({
    name,
    value: Number(value),
  }));

const printCounters = (counters: Map<string, number>): string =>
  [...counters].flat().join(" ") || "none";

/** The declarations that do to CSS counters all that some siblings, and what they hold, do. */
function sumCounters(siblings: Element[], counterSelector: string): string {
  const resets = new Map<string, number>();
  const increments = new Map<string, number>();
  const addIncrements = (element: Element): void => {
    for (const pseudo of ["", "::before", "::after"]) {
      for (const { name, value } of parseCounters(styleOf(element, pseudo).counterIncrement)) {
        increments.set(name, (increments.get(name) ?? 0) + value);
      }
    }
  };
  for (const sibling of siblings) {
    if (matches(sibling, counterSelector)) {
      // Only a sibling's own reset counts, because one further down ends with its parent.
      for (const { name, value } of parseCounters(styleOf(sibling).counterReset)) {
        resets.set(name, value);
        increments.delete(name);
      }
      addIncrements(sibling);
    }
    for (const element of sibling.querySelectorAll(counterSelector)) addIncrements(element);
  }
  return `counter-reset:${printCounters(resets)};counter-increment:${printCounters(increments)}`;
}

function createStub(sample: Element): Element {
  // Custom elements and frames act even with no attributes.
  const stub = document.createElement(
    /-|frame|embed|object/.test(nameOf(sample)) ? "div" : nameOf(sample),
  );
  stub.setAttribute("class", unshadowed(sample).getAttribute("class") ?? "");
  forceStyle(stub, "display:none");
  return stub;
}

/**
 * Stands hidden elements in for the siblings from `first` up to `end`, which are left out, so that
 * structural selectors still match and counters still count.
 */
export function appendStubs(
  parent: Element,
  all: HTMLCollection,
  first: number,
  end: number,
  counterSelector: string,
): void {
  const leftOut = end - first;
  if (leftOut < 1) return;
  const stub = createStub(all[end - 1]!);
  const count = leftOut > PERIOD ? PERIOD + (leftOut % PERIOD) : leftOut;
  for (let made = 1; made < count; made++) parent.append(stub.cloneNode());
  parent.append(stub);

  // The last stub counts for all of them, if any sibling follows that could show the count.
  if (counterSelector && end < all.length) {
    // Containment keeps its own `::before` from counting.
    const look = "display:block;position:absolute;visibility:hidden;contain:strict";
    forceStyle(stub, `${look};${sumCounters([...all].slice(first, end), counterSelector)}`);
  }
}
