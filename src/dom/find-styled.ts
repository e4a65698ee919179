// To read the style of every element would take too long. So the rules tell which may have one.
import { overlaps } from "../motion/rect.js";
import { isGroup, listOf, perRule, rulesOf, sheetsOf } from "./css-rules.js";
import { runNow } from "./idle-time.js";
import { rectOf, styleOf } from "./measure.js";
import { isOurs } from "./ours.js";
import { TOP_LAYER, viewport } from "./screen.js";

const TESTS = {
  fixed: ({ position }) => /fixed|var/.test(position),
  fixedBackground: ({ backgroundAttachment }) => /fixed/.test(backgroundAttachment),
  backdropFilter: ({ backdropFilter }) => !!backdropFilter,
  name: ({ viewTransitionName }) => !!viewTransitionName,
  counter: ({ counterIncrement, counterReset }) => !!(counterIncrement || counterReset),
} satisfies Record<string, (style: CSSStyleDeclaration) => boolean>;

type Kind = keyof typeof TESTS;
type Finding = { kind: Kind; selector: string };

const KINDS = /* @__PURE__ */ Object.keys(TESTS) as Kind[];

/** Escapes and strings are matched first, so that an `&` inside one is left alone. */
const resolveNesting = (selector: string, parent: string): string =>
  selector.replace(/\\.|"[^"]*"|&/g, (part) => (part === "&" ? `:is(${parent})` : part));

/** `parent` is the selector of the rule that this one is nested in. */
function readRule(rule: CSSRule & Partial<CSSStyleRule>, parent = ":root"): Finding[] {
  const { style, cssRules } = rule;
  const kinds = style ? KINDS.filter((kind) => TESTS[kind](style)) : [];
  if (!kinds.length && !cssRules?.length) return [];
  const selector =
    rule.selectorText === undefined ? parent : resolveNesting(rule.selectorText, parent);
  const nested = [...(cssRules ?? [])].flatMap((inner) => readRule(inner, selector));
  return [...kinds.map((kind) => ({ kind, selector })), ...nested];
}

/** Which of the styles that are searched for a rule gives, and to what. */
const readStyles = /* @__PURE__ */ perRule((rule) => (isGroup(rule) ? [] : readRule(rule)));

const scans = new WeakMap<
  CSSStyleSheet,
  { length: number; first?: CSSRule; findings: Finding[] }
>();

/** Reads a sheet rule by rule, unless that has been done and none has been added since. */
export function* scanSheet(sheet: CSSStyleSheet): Generator<unknown> {
  const { length, 0: first } = listOf(sheet) ?? [];
  const known = scans.get(sheet);
  if (known?.length === length && known.first === first) return;
  const findings: Finding[] = [];
  for (const rule of rulesOf(sheet)) yield findings.push(...readStyles(rule));
  scans.set(sheet, { length, first, findings });
}

/** The selectors of the document's rules that give a kind of style. */
export const selectorsFor = (wanted: Kind): string[] =>
  sheetsOf(document).flatMap((sheet) => {
    runNow(scanSheet(sheet));
    return scans
      .get(sheet)!
      .findings.flatMap(({ kind, selector }) => (kind === wanted ? selector : []));
  });

/** The elements that may have a kind of style: by a rule, or because they match `inline`. */
export function findStyled(kind: Kind, inline: string): Element[] {
  // `:is()` passes over what it cannot parse, where a plain list would throw.
  return [...document.querySelectorAll(`:is(${[inline, ...selectorsFor(kind)].join()})`)];
}

/**
 * The fixed elements and the open dialogs and popovers. They can be anywhere in the tree, also deep
 * in a part that is off screen. One with no area is kept, because what it holds may have some.
 */
export function findFixed(): Element[] {
  const screen = viewport();
  // A sheet from another origin may say it of any element.
  const isUnknown = sheetsOf(document).some((sheet) => listOf(sheet) === null);
  const marked = `[style*=fixed],${TOP_LAYER}${isUnknown ? ",body *" : ""}`;
  const raised = new Set(document.querySelectorAll(TOP_LAYER));
  return findStyled("fixed", marked).filter((element) => {
    if (styleOf(element).position !== "fixed" && !raised.has(element)) return false;
    if (isOurs(element) || !element.getClientRects().length) return false;
    const box = rectOf(element);
    return overlaps(box, screen) || !box.width || !box.height;
  });
}

/** The elements that have a `view-transition-name`, in a browser that knows the property. */
export const findNamed = (): Element[] =>
  findStyled("name", "[style*=view-transition-name]").filter(
    (element) => styleOf(element).viewTransitionName !== "none",
  );
