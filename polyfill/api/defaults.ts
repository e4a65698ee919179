import { adopt } from "../../src/dom/adopt.js";
import { PART, WEIGHT } from "../../src/dom/names/translate-css.js";

/** The properties of a named element that its group takes over. */
export const HANDED_OVER = [
  "writing-mode",
  "direction",
  "text-orientation",
  "mix-blend-mode",
  "backdrop-filter",
  "color-scheme",
];

const TIMING = [
  "duration",
  "fill-mode",
  "delay",
  "timing-function",
  "iteration-count",
  "direction",
  "play-state",
];

const inheritTiming = TIMING.map((name) => `animation-${name}:inherit;`).join("");

/** Inline styles would beat the author's rules, so a group is given its values as variables. */
const fromVariables = [...HANDED_OVER, "width", "height", "transform", "animation-name"]
  .map((name) => `${name}:var(--ssgoi-${name});`)
  .join("");

const rule = (test: string, body: string): string => `${WEIGHT}:where(${PART}${test}){${body}}`;

const FADE_OUT = "-ua-view-transition-fade-out";
const FADE_IN = "-ua-view-transition-fade-in";
export const BLEND = "-ua-mix-blend-mode-plus-lighter";

/** What a browser's own style sheet says of the pseudo-elements. Any rule of the author's beats it. */
const DEFAULTS =
  rule("", `all:unset;display:block;position:absolute;${inheritTiming}`) +
  rule('[kind=""]', "inset:0;pointer-events:auto") +
  rule("[kind=group]", `top:0;left:0;animation:.25s both;${fromVariables}`) +
  rule("[kind=image-pair]", "inset:0") +
  rule(
    "[kind=image-pair]>*",
    "inset-block-start:0;inline-size:100%;min-block-size:0;contain:size",
  ) +
  rule("[kind=old][classes]", `animation-name:${FADE_OUT}`) +
  rule("[kind=new][classes]", `animation-name:${FADE_IN}`) +
  rule("[paired]>*", "isolation:isolate") +
  rule("[paired] [kind=old]", `animation-name:${FADE_OUT},${BLEND}`) +
  rule("[paired] [kind=new]", `animation-name:${FADE_IN},${BLEND}`) +
  `@keyframes ${FADE_OUT}{to{opacity:0}}@keyframes ${FADE_IN}{0%{opacity:0}}` +
  `@keyframes ${BLEND}{0%,to{mix-blend-mode:plus-lighter}}` +
  "ssgoi-overlay::backdrop{display:none!important}";

let sheet: CSSStyleSheet | undefined;

/** Has the document apply the defaults, with the `keyframes` of one transition's groups. */
export function adoptDefaults(keyframes?: string): void {
  const isCurrent = sheet && keyframes === undefined;
  sheet ??= new CSSStyleSheet();
  if (!isCurrent) sheet.replaceSync(DEFAULTS + (keyframes ?? ""));
  // The translation of the author's rules has to come later.
  adopt(sheet, "first");
}
