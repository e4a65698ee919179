/**
 * Remembers what is read from each style sheet, until rules are added to it or it is replaced.
 * To notice an edit inside a rule would take reading it all again.
 */
export function perSheet<T>(
  usualRead: (sheet: CSSStyleSheet) => T,
): (sheet: CSSStyleSheet, read?: typeof usualRead) => T {
  const cache = new WeakMap<CSSStyleSheet, { length: number; first?: CSSRule; result: T }>();
  return (sheet, read = usualRead) => {
    const { length } = sheet.cssRules;
    const first = sheet.cssRules[0];
    const cached = cache.get(sheet);
    if (cached?.length === length && cached.first === first) return cached.result;
    const result = read(sheet);
    cache.set(sheet, { length, first, result });
    return result;
  };
}
