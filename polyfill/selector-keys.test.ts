import { expect, test } from "vitest";
import { keysIn, keysOfSelectors } from "./selector-keys.js";

test.each([
  ["div > p:hover::before", [[]]],
  [".Card #main[hidden], a", [[".card", "#main", "[hidden"], []]],
  [".a:not(.b, .c):is(.d) :where(#e)", [[".a"]]],
  ['[href="a.b,(c"] .d', [["[href", ".d"]]],
  [String.raw`.md\:w-\[calc\(1\,2\)\]:hover`, [[String.raw`.md\:w-\[calc\(1\,2\)\]`]]],
  [String.raw`.\32 xl\:p-1 .é`, [[String.raw`.\32 xl\:p-1`, ".é"]]],
])("the keys of %s", (selector, keys) => {
  expect(keysOfSelectors(selector)).toEqual(keys);
});

test("an element has the keys of the selectors that match it", () => {
  document.body.innerHTML = `<p id="One" class="2xl:p-1 w-1/2" data-open></p>`;
  const [keys] = keysOfSelectors(String.raw`#One.\32 xl\:p-1.w-1\/2[data-open]`);
  expect([...keysIn([document.body])]).toEqual(expect.arrayContaining(keys));
});
