// A constructed sheet passes any Content Security Policy. But the list of them is the app's too,
// which may assign a new one at any time. Ours are then put back into that.

const NAME = "adoptedStyleSheets";

/** Where in the list each of our sheets belongs. */
const ours = new Map<CSSStyleSheet, "first" | "last">();

function assignWithOurs(sheets: Iterable<CSSStyleSheet>): void {
  const given = [...sheets];
  // One that is in the list stays where it is, as the app may count on the order.
  const missing = (place: string): CSSStyleSheet[] =>
    [...ours.keys()].filter((sheet) => ours.get(sheet) === place && !given.includes(sheet));
  const all = [...missing("first"), ...given, ...missing("last")];
  Reflect.set(Document.prototype, NAME, all, document);
}

/** Has the document apply a sheet from now on, before the app's adopted sheets or after them. */
export function adopt(sheet: CSSStyleSheet, place: "first" | "last"): void {
  if (!ours.size) {
    // Another copy of the library, such as the API's polyfill, may be doing the same.
    const earlier = Object.getOwnPropertyDescriptor(document, NAME);
    Object.defineProperty(document, NAME, {
      configurable: true,
      get: () => Reflect.get(Document.prototype, NAME, document),
      set(sheets: CSSStyleSheet[]) {
        earlier?.set?.call(document, sheets);
        assignWithOurs(earlier ? document[NAME] : sheets);
      },
    });
  }
  ours.set(sheet, place);
  if (!document[NAME].includes(sheet)) assignWithOurs(document[NAME]);
}
