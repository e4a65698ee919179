import fc from "fast-check";
import { expect, test } from "vitest";
import { longTexts, soup } from "../src/dom/names/css-soup.test.data.js";
import { rewriteSelectors } from "./rewrite-selectors.js";

test("no text makes the rewriting throw, or grow out of step with it", () =>
  fc.assert(
    fc.property(soup(200), (css) => rewriteSelectors(css).length <= 20 * css.length),
    { numRuns: 2000 },
  ));

test("a megabyte of any short piece, repeated, is rewritten to its end", () => {
  for (const { piece, css } of longTexts()) {
    expect(rewriteSelectors(css), piece).toMatch(/^\.a\{view-transition-name:x\}/);
  }
});
