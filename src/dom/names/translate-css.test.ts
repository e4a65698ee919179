import fc from "fast-check";
import { expect, test } from "vitest";
import { longTexts, soup } from "./css-soup.test.data.js";
import { translateCss } from "./translate-css.js";

test.each([
  [
    ".\\[view-transition-name\\:a\\]{view-transition-name:a}",
    ".\\[view-transition-name\\:a\\]{--ssgoi-name:a;}",
  ],
  [".a{color:red;view-transition-name:x!important}", ".a{--ssgoi-name:x!important;}"],
  [".a{color:red}.view-transition{color:red}", ""],
  ["@media print{.a{.b{View-Transition-Class:x y}}}", "@media print{.a{.b{--ssgoi-class:x y;}}}"],
  ['/* .a{view-transition-name:x} */.b{content:"};view-transition-name:y";background:url(;})}', ""],
  ["@layer a,b;@layer a{.a{view-transition-name:x", "@media all{.a{--ssgoi-name:x;}}"],
  [
    "html:active-view-transition-type(a, b) p{order:1}",
    'html:is([ssgoi-types~="a"],[ssgoi-types~="b"]) p{order:1;}',
  ],
  [
    "::view-transition-old(x.y){opacity:0}",
    ' ssgoi-part:not(#_):where(ssgoi-part[kind="old"][classes~="y"][name="x"]){opacity:0;}',
  ],
])("translates %s", (css, wanted) => expect(translateCss(css)).toBe(wanted));

test("no text makes the translation throw, or grow out of step with it", () =>
  fc.assert(
    fc.property(soup(200), (css) => translateCss(css).length <= 20 * css.length),
    { numRuns: 2000 },
  ));

test("a megabyte of any short piece, repeated, is translated to its end", () => {
  for (const { piece, css } of longTexts()) {
    expect(translateCss(css), piece).toMatch(/^\.a\{--ssgoi-name:x;\}/);
  }
});
