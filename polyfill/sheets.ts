// A picture gets copies of only those rules that may match its clones, which are few of an app's.
// They are printed anew for each navigation, so a declaration that a script has edited is seen.
import { isGroup, perRule, sheetsOf } from "../src/dom/css-rules.js";
import { resolveUrls } from "../src/dom/resolve-urls.js";
import { renamed, rewriteSelectors } from "./rewrite-selectors.js";
import { currentEpoch, findRules, indexRules, inOrder, type RuleIndex } from "./rule-index.js";

/** A style sheet, copied for use in another root. */
export interface CopiedSheet {
  sheet: CSSStyleSheet;
  text: string;
  /** The ids that its rules refer to, as in `url(#id)`. */
  references: string[];
  /** A shorthand with `var()` that its rule partly overrides is printed as empty longhands. */
  lost: { selector: string; properties: string[] }[];
}

let layers = 0;
const nameOfAnonymous = /* @__PURE__ */ perRule(() => `ssgoi-${layers++}`);

const underMedia = (media: MediaList | undefined, text: string): string =>
  media?.length ? `@media ${media.mediaText}{${text}}` : text;

/** Puts a rule's text inside a group or an import, and inside all that are around that. */
function within(group: CSSRule | null | undefined, text: string): string {
  if (!group) return text;
  const {
    media,
    layerName,
    name = layerName,
  } = group as Partial<CSSImportRule & CSSLayerBlockRule>;
  if (typeof name === "string") text = `@layer ${name || nameOfAnonymous(group)}{${text}}`;
  if (group instanceof CSSSupportsRule) text = `@supports ${group.conditionText}{${text}}`;
  return within(outerOf(group), underMedia(media, text));
}

const outerOf = (rule: CSSRule): CSSRule | null | undefined =>
  rule.parentRule ?? rule.parentStyleSheet?.ownerRule;

function print(rule: CSSRule): string {
  if (isGroup(rule) || rule instanceof CSSImportRule) return within(rule, "");
  const text = resolveUrls(rule.cssText, rule.parentStyleSheet?.href ?? null);
  return within(outerOf(rule), rewriteSelectors(text));
}

function parse(text: string): CopiedSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(text);
  const references = [...text.matchAll(/url\("#([^"]+)/g)].map(([, id = ""]) => id);
  const lost: CopiedSheet["lost"] = [];
  let selector = "";
  for (const piece of text.includes(": ;") ? text.split(/[{}]/) : []) {
    const properties = piece
      .split(";")
      .flatMap((each) => /^\s*([a-z][a-z-]*): $/.exec(each)?.[1] ?? []);
    if (properties.length) lost.push({ selector, properties });
    // What follows the last declaration is the selector of the next piece.
    selector = piece.slice(piece.lastIndexOf(";") + 1);
  }
  return { sheet, text, references, lost };
}

const activeSheetsOf = (root: Document | ShadowRoot): CSSStyleSheet[] =>
  sheetsOf(root).filter(({ disabled }) => !disabled);

/** False if a style sheet is from another origin, and so applies only in the document itself. */
export const canReadSheets = (): boolean =>
  activeSheetsOf(document).every((sheet) => indexRules(sheet, document).isReadable);

const copies = new WeakMap<RuleIndex, CopiedSheet>();

/** Copies a root's sheets for clones with some keys. `needed` changes when a rule for those does. */
export function copySheets(
  root: Document | ShadowRoot,
  keys: Set<string>,
): { copied: CopiedSheet[]; needed: string } {
  const revision = `${currentEpoch()} ${renamed.size}`;
  let needed = "";
  const copied = activeSheetsOf(root).flatMap((sheet) => {
    const index = indexRules(sheet, root);
    for (const source of findRules(index, keys)) {
      if (source.revision !== revision) source.text = print(source.rule);
      source.revision = revision;
      needed += source.text;
      index.copied.add(source);
    }
    if (!index.copied.size) return [];
    const rules = inOrder([...index.copied]).map(({ text }) => text);
    const text = underMedia(sheet.media, rules.join(""));
    const known = copies.get(index);
    return known?.text === text ? known : copies.set(index, parse(text)).get(index)!;
  });
  return { copied, needed };
}
