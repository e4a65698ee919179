/**
 * Remembers what `read` makes of each style sheet, until rules are added to it or it is replaced.
 * To notice an edit inside a rule would take reading it all again.
 */
export function perSheet<T>(read: (sheet: CSSStyleSheet) => T): (sheet: CSSStyleSheet) => T {
  const cache = new WeakMap<CSSStyleSheet, [length: number, first: CSSRule | undefined, made: T]>();
  return (sheet) => {
    const { length, 0: first } = sheet.cssRules;
    let known = cache.get(sheet);
    if (known?.[0] !== length || known[1] !== first)
      cache.set(sheet, (known = [length, first, read(sheet)]));
    return known[2];
  };
}
