/** A computed length, percentage or `calc()` of the two, in px. */
export function toPixels(text: string | undefined, whole: number): number {
  let pixels = 0;
  for (const [, sign, amount, unit] of text?.matchAll(/(- )?(-?[\d.]+(?:e[+-]\d+)?)(%|px)/g) ??
    []) {
    pixels += Number(amount) * (sign ? -1 : 1) * (unit === "%" ? whole / 100 : 1);
  }
  return pixels;
}

/** Splits a computed value at the separators that stand outside any brackets or string. */
export function splitValue(text: string, separator: "," | " "): string[] {
  const pieces = [""];
  let depth = 0;
  for (const [token] of text.matchAll(/"(?:\\.|[^"])*"|[^]/g)) {
    if (token === "(") depth++;
    if (token === ")") depth--;
    if (token === separator && !depth) pieces.push("");
    else pieces[pieces.length - 1] += token;
  }
  return pieces.map((piece) => piece.trim());
}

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
