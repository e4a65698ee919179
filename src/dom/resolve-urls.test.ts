import { expect, test } from "vitest";
import { resolveUrls } from "./resolve-urls.js";

const SHEET = "https://example.com/css/a.css";

test.each([`url("m.svg")`, `url('m.svg')`, `url( m.svg )`])(
  "%s is resolved against its sheet",
  (value) =>
    expect(resolveUrls(`a{mask:${value}}`, SHEET)).toBe(
      `a{mask:url("https://example.com/css/m.svg")}`,
    ),
);

test.each([
  `a{mask:url(#m)}`,
  `a{content:"url(m.svg)"}`,
  String.raw`a{mask:url("data:image/svg+xml,<g id=\"a\" fill=\"url(%23b)\"/>")}`,
])("%s stays as it is", (css) => expect(resolveUrls(css, SHEET)).toBe(css));
