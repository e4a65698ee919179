import { PART } from "../../src/dom/names/translate-css.js";

const INHERITED = [
  "duration",
  "fill-mode",
  "delay",
  "timing-function",
  "iteration-count",
  "direction",
  "play-state",
]
  .map((name) => `animation-${name}:inherit;`)
  .join("");

const rule = (test: string, body: string): string => `:where(${PART}${test}){${body}}`;

/** What a browser's own style sheet says of the pseudo-elements. Any rule of the author's beats it. */
export const DEFAULTS =
  rule("", `all:unset;display:block;position:absolute;${INHERITED}`) +
  rule('[kind=""]', "position:fixed;inset:0;z-index:2147483647") +
  rule(
    "[kind=group]",
    "top:0;left:0;width:var(--width);height:var(--height);transform:var(--transform);animation:.25s both",
  ) +
  rule("[kind=image-pair]", "inset:0;isolation:isolate") +
  rule("[kind=old]", "animation-name:ssgoi-out") +
  rule("[kind=new]", "animation-name:ssgoi-in") +
  rule("[kind=image-pair]>*", "top:0;width:100%") +
  rule("[paired]", "animation-name:ssgoi-morph") +
  rule("[paired] [kind=old]", "animation-name:ssgoi-out,ssgoi-blend") +
  rule("[paired] [kind=new]", "animation-name:ssgoi-in,ssgoi-blend") +
  "@keyframes ssgoi-out{to{opacity:0}}@keyframes ssgoi-in{0%{opacity:0}}" +
  "@keyframes ssgoi-blend{0%,to{mix-blend-mode:plus-lighter}}" +
  "@keyframes ssgoi-morph{0%{width:var(--old-width);height:var(--old-height);transform:var(--old-transform)}}";
