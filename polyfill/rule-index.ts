import { isGroup, listOf, perRule, rulesOf } from "../src/dom/css-rules.js";
import { runNow } from "../src/dom/idle-time.js";
import { keysOfSelectors } from "./selector-keys.js";

/** What is known of one rule. */
export interface IndexedRule {
  rule: CSSRule;
  /** It may match if all the keys of one of these are in a picture. */
  selectors: string[][];
  /** Its place in its sheet. */
  order: number;
  /** Its copy, once a picture has needed that, and the revision in which it was printed. */
  text?: string;
  revision?: string;
}

/** The rules of a style sheet, by the keys that they need. */
export interface RuleIndex {
  /** Those that need none are under the empty key. */
  byKey: Map<string, IndexedRule[]>;
  /** The rules that any picture has needed. They stay in the copy, so that it soon stops changing. */
  copied: Set<IndexedRule>;
  /** False if the sheet, or one that it imports, is from another origin. */
  isReadable: boolean;
  /** Whether no rule has been added or removed since, as far as shows without a look at each. */
  isCurrent(): boolean;
}

const readSelectors = /* @__PURE__ */ perRule((rule): IndexedRule => {
  if (rule instanceof CSSStyleRule)
    return { rule, selectors: keysOfSelectors(rule.selectorText), order: 0 };
  // A font is the document's, and a condition alone does nothing. An empty layer keeps its place.
  const isNeeded = !(rule instanceof CSSFontFaceRule) && (!isGroup(rule) || "name" in rule);
  return { rule, selectors: isNeeded ? [[]] : [], order: 0 };
});

const indexes = new WeakMap<CSSStyleSheet, RuleIndex>();

/** A script that replaces rules leaves the length of their list as it was. */
const isInPlace = (rule: CSSRule | undefined): boolean => !rule || !!rule.parentStyleSheet;

/** Indexes a sheet rule by rule, unless it has an index that is current. */
export function* indexSheet(sheet: CSSStyleSheet): Generator<unknown> {
  if (indexes.get(sheet)?.isCurrent()) return;
  const byKey = new Map<string, IndexedRule[]>();
  const copied = new Set<IndexedRule>();
  const sizes = new Map<CSSStyleSheet | CSSRule, number | undefined>([
    [sheet, listOf(sheet)?.length],
  ]);
  const first = listOf(sheet)?.[0];
  let last: CSSRule | undefined;
  let order = 0;
  for (last of rulesOf(sheet)) {
    const source = readSelectors(last);
    source.order = order++;
    if (source.text) copied.add(source);
    if (isGroup(last) || last instanceof CSSImportRule) sizes.set(last, listOf(last)?.length);
    for (const keys of source.selectors) {
      // Many rules share an attribute, such as `[data-state`.
      const key = keys.findLast((each) => !each.startsWith("[")) ?? keys[0] ?? "";
      if (!byKey.get(key)?.push(source)) byKey.set(key, [source]);
    }
    yield;
  }

  const isCurrent = (): boolean =>
    listOf(sheet)?.[0] === first &&
    isInPlace(last) &&
    [...copied].every(({ rule }) => isInPlace(rule)) &&
    [...sizes].every(([holder, size]) => listOf(holder)?.length === size);
  const isReadable = [...sizes].every(([holder, size]) => size || listOf(holder) !== null);
  indexes.set(sheet, { byKey, copied, isReadable, isCurrent });
}

/** The indexes that have been checked since the app's code last ran, and how often it has run. */
const checked = new Map<CSSStyleSheet | string, RuleIndex>();
let epoch = 0;

export const currentEpoch = (): number => epoch;

function endEpoch(): void {
  checked.clear();
  epoch++;
}

export function indexRules(sheet: CSSStyleSheet, root: Document | ShadowRoot): RuleIndex {
  if (!checked.size) queueMicrotask(endEpoch);
  // Each instance of a component has the same `<style>` in its shadow root.
  const source = root !== document && sheet.ownerNode?.textContent;
  const key = source ? `${sheet.cssRules.length} ${source}` : sheet;
  if (!checked.has(key)) {
    runNow(indexSheet(sheet));
    checked.set(key, indexes.get(sheet)!);
  }
  return checked.get(key)!;
}

/** The rules that may match elements with some keys, in their order. */
export function findRules({ byKey }: RuleIndex, keys: Set<string>): IndexedRule[] {
  const mayMatch = (selector: string[]): boolean => selector.every((key) => keys.has(key));
  const tried = byKey.size < keys.size ? [...byKey.keys()] : ["", ...keys];
  const found = new Set(
    tried.flatMap((key) => (!key || keys.has(key) ? (byKey.get(key) ?? []) : [])),
  );
  return inOrder([...found].filter(({ selectors }) => selectors.some(mayMatch)));
}

export const inOrder = (sources: IndexedRule[]): IndexedRule[] =>
  sources.sort((a, b) => a.order - b.order);
