import { MOST_DEPTH, MOST_ELEMENTS } from "../src/dom/limits.js";

let warned = false;

export function warnOfTooMuch(): void {
  try {
    if (process.env.NODE_ENV !== "production" && !warned) {
      console.warn(
        `[ssgoi] The page shows over ${MOST_ELEMENTS} elements, or nests them over ${MOST_DEPTH} deep, ` +
          "so it swaps without a transition. Draw dense content on a canvas, or show less of it at once.",
      );
    }
  } catch {
    // A page with no bundler has no `process`.
  }
  warned = true;
}
