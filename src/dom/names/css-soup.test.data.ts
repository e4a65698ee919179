import fc from "fast-check";

const PIECES = [
  ..."{};:,()[]\\\"'*&. \n",
  ...[
    "/*",
    "*/",
    "url(",
    "@layer ",
    "@media ",
    "a-b",
    "x",
    ":hover",
    "\0",
    "😀",
    "view-transition-name:",
  ],
  ...["::view-transition", "::view-transition-old(", ":active-view-transition-type("],
];

/** Any run of the pieces that matter to a reader of CSS. */
export const soup = (maxLength) =>
  fc.array(fc.constantFrom(...PIECES), { maxLength }).map((all) => all.join(""));

/** A megabyte of each short piece, repeated. Quadratic time on these outlasts a test's time limit. */
export function* longTexts() {
  for (const piece of [...PIECES, ...fc.sample(soup(4), 60)].filter(Boolean)) {
    yield { piece, css: `.a{view-transition-name:x}${piece.repeat(1_000_000 / piece.length)}` };
  }
}
