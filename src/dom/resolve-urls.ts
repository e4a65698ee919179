/** A `url()`, with its address in double quotes, single ones or none. Or a string, which holds none. */
const URL_OR_STRING =
  /url\((?:"([^"\\]*(?:\\.[^"\\]*)*)"|'([^']*)'|([^)"']*))\)|"[^"\\]*(?:\\.[^"\\]*)*"/g;

/** Spells out the relative addresses in the text of a linked sheet, for use in one with no address. */
export function resolveUrls(text: string, href: string | null): string {
  if (!href) return text;
  return text.replace(URL_OR_STRING, (whole, double?: string, single?: string, bare?: string) => {
    const url = (double ?? single ?? bare ?? "").trim();
    return /^($|#|data:)/.test(url) ? whole : `url("${new URL(url, href).href}")`;
  });
}
