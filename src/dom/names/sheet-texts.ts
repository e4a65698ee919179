import { parsesNames } from "../measure.js";
import { perSheet } from "../sheet-cache.js";
import { translateCss } from "./translate-css.js";

/** Translations by address, and the fetches that are under way. */
const linked = new Map<string, string>();
export const fetches = new Set<Promise<unknown>>();
let adopted: CSSStyleSheet | undefined;
let adoptedText = "";

/** The translation of a linked sheet. Its text has to be fetched, from the cache as a rule. */
function translateLinked(href: string): string {
  if (!linked.has(href) && href.startsWith(`${location.origin}/`)) {
    linked.set(href, "");
    const done: Promise<unknown> = fetch(href, { cache: "force-cache" })
      .then(async (response) => linked.set(href, translateCss(await response.text())))
      // It goes without its rules.
      .catch(() => {})
      .finally(() => fetches.delete(done));
    fetches.add(done);
  }
  return linked.get(href) ?? "";
}

const translateInline = /* @__PURE__ */ perSheet(({ cssRules, ownerNode }) =>
  translateCss(
    parsesNames()
      ? [...cssRules].map(({ cssText }) => cssText).join("")
      : (ownerNode?.textContent ?? ""),
  ),
);

function translateSheet(sheet: CSSStyleSheet | null): string {
  try {
    if (!sheet || sheet.disabled || sheet === adopted) return "";
    const rules = [...sheet.cssRules];
    const { href, media } = sheet;
    const imported = rules.map((rule) =>
      rule instanceof CSSImportRule ? translateSheet(rule.styleSheet) : "",
    );
    const text =
      imported.join("") + (href && !parsesNames() ? translateLinked(href) : translateInline(sheet));
    return text && `@media ${media.mediaText || "all"}{${text}}`;
  } catch {
    // It is from another origin.
    return "";
  }
}

/** Has the document apply the translation of its sheets, after `defaults`. False if there is none. */
export function adoptTranslations(defaults = ""): boolean {
  const text = [...document.styleSheets, ...document.adoptedStyleSheets]
    .map(translateSheet)
    .join("");
  // Unlike the real properties, custom ones would be inherited.
  const all = defaults + (text && `:where(*){--ssgoi-name:initial;--ssgoi-class:initial}${text}`);
  if (all !== adoptedText) (adopted ??= new CSSStyleSheet()).replaceSync((adoptedText = all));
  if (adopted && !document.adoptedStyleSheets.includes(adopted)) {
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, adopted];
  }
  return !!text;
}

function fetchLinked(): void {
  for (const link of document.querySelectorAll<HTMLLinkElement>(
    "link:is([rel=stylesheet],[as=style])",
  )) {
    translateLinked(link.href);
  }
}

let watching = false;

/** Fetches the text of each linked sheet as it is linked, in a browser that needs it. */
export function watchSheetTexts(): void {
  if (watching || !globalThis.CSS || parsesNames()) return;
  watching = true;
  fetchLinked();
  new MutationObserver(fetchLinked).observe(document.head, { childList: true });
}
