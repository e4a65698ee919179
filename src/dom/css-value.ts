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

/** How far an element's shadows reach beyond its box, in px. */
export function shadowReachOf({ boxShadow }: CSSStyleDeclaration): number {
  const reaches = splitValue(boxShadow, ",").map((shadow) => {
    if (shadow.endsWith("inset") || shadow.startsWith("rgba(0, 0, 0, 0)")) return 0;
    const lengths = (shadow.match(/-?[\d.]+(?=px)/g) ?? []).map(parseFloat);
    const [x = 0, y = 0, blur = 0, spread = 0] = lengths;
    return Math.max(Math.abs(x), Math.abs(y)) + blur + spread;
  });
  return Math.max(0, ...reaches);
}
