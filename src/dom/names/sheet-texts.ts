import { adopt } from "../adopt.js";
import { sheetsOf } from "../css-rules.js";
import { resolveUrls } from "../resolve-urls.js";
import { parsesNames } from "../screen.js";
import { translateCss } from "./translate-css.js";

/** The translations of linked sheets, by address. */
const linked = new Map<string, string>();
const fetches = new Set<Promise<unknown>>();
/** The translations of what scripts have put into a sheet, by the rule or sheet that holds it. */
export const scripted = new WeakMap<CSSStyleSheet, Map<CSSRule | CSSStyleSheet, string>>();
/** The sheet through which the document applies the translations. */
let adopted: CSSStyleSheet | undefined;
let adoptedText = "";

/** Resolves once the sheets that are being fetched now have been translated, or have failed. */
export const whenSheetsFetched = (): Promise<unknown> => Promise.all(fetches);

/** The translation of a linked sheet. Its text has to be fetched, from the cache as a rule. */
function translateLinked(href: string): string {
  if (!linked.has(href) && href.startsWith(`${location.origin}/`)) {
    linked.set(href, "");
    const done: Promise<unknown> = fetch(href, { cache: "force-cache" })
      .then(async (response) =>
        linked.set(href, resolveUrls(translateCss(await response.text()), href)),
      )
      // A sheet that cannot be fetched goes without its rules.
      .catch(() => {})
      .finally(() => fetches.delete(done));
    fetches.add(done);
  }
  return linked.get(href) ?? "";
}

/** Remembers what is read from each sheet, until rules are added to it or it is replaced. */
function perSheet<T>(read: (sheet: CSSStyleSheet) => T): (sheet: CSSStyleSheet) => T {
  const cache = new WeakMap<CSSStyleSheet, { length: number; first?: CSSRule; result: T }>();
  return (sheet) => {
    const { length, 0: first } = sheet.cssRules;
    const cached = cache.get(sheet);
    if (cached?.length === length && cached.first === first) return cached.result;
    const result = read(sheet);
    cache.set(sheet, { length, first, result });
    return result;
  };
}

const translateInPlace = /* @__PURE__ */ perSheet(({ cssRules, href, ownerNode }) => {
  if (parsesNames())
    return resolveUrls(translateCss([...cssRules].map(({ cssText }) => cssText).join("")), href);
  // This browser has dropped the rules that matter, so only the source still has them.
  return translateCss(ownerNode?.textContent ?? "");
});

const importsOf = /* @__PURE__ */ perSheet(({ cssRules }) =>
  [...cssRules].filter((rule) => rule instanceof CSSImportRule),
);

function translateSheet(sheet: CSSStyleSheet | null): string {
  try {
    if (!sheet || sheet.disabled || sheet === adopted) return "";
    const { href, media } = sheet;
    const imported = importsOf(sheet).map((rule) => translateSheet(rule.styleSheet));
    const own = href && !parsesNames() ? translateLinked(href) : translateInPlace(sheet);
    const text = [...imported, own, ...(scripted.get(sheet)?.values() ?? [])].join("");
    return text ? `@media ${media.mediaText || "all"}{${text}}` : "";
  } catch {
    // It is from another origin.
    return "";
  }
}

/** Has the document apply the translation of its sheets, after all others. False if there is none. */
export function adoptTranslations(): boolean {
  const text = sheetsOf(document).map(translateSheet).join("");
  // Unlike the real properties, custom ones would be inherited.
  const reset = text ? ":where(*),::backdrop{--ssgoi-name:initial;--ssgoi-class:initial}" : "";
  const wanted = reset + text;
  if (wanted !== adoptedText) {
    adoptedText = wanted;
    adopted ??= new CSSStyleSheet();
    adopted.replaceSync(wanted);
  }
  if (adopted) adopt(adopted, "last");
  return text !== "";
}

function fetchLinked(): void {
  const links = document.querySelectorAll<HTMLLinkElement>("link:is([rel=stylesheet],[as=style])");
  for (const { href } of links) translateLinked(href);
}

let watching = false;

/** Fetches the text of each linked sheet as it is linked, in a browser that needs it. */
export function watchSheetTexts(): void {
  if (watching || !globalThis.CSS || parsesNames()) return;
  watching = true;
  fetchLinked();
  new MutationObserver(fetchLinked).observe(document.head, { childList: true });
}
