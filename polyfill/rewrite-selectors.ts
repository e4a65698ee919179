/** Pseudo-classes that a clone cannot match. It carries them in an attribute instead. */
export const STATES = [
  "root",
  "hover",
  "active",
  "focus-within",
  "focus-visible",
  "focus",
  "target",
  "modal",
  "popover-open",
];
export const STATE_ATTRIBUTE = "ssgoi-state";

// What is escaped or quoted is matched first, so that a class such as `md\:hover` is left alone.
const REWRITTEN = new RegExp(
  `\\\\.|"[^"]*"|:(defined|${STATES.join("|")})(?![\\w-])|(?<![^\\s,(){}>+~])([a-z]\\w*-[\\w-]+)(?=[^;{}]{0,200}{)`,
  "g",
);

/** The names of the elements that have been seen waiting for a definition, which may never come. */
const undefinedSeen = new Set<string>();

export function noteUndefinedElements(root: ParentNode): void {
  for (const { localName } of root.querySelectorAll(":not(:defined)")) undefinedSeen.add(localName);
}

/** Whether the clones of the elements of a name have another. */
export const isRenamed = (name: string): boolean =>
  undefinedSeen.has(name) || !!customElements.get(name);

/**
 * Makes selectors match clones, which have no states, and other names if they are custom elements.
 * The names that could still come to be those of custom elements are added to `otherNames`.
 */
export const rewriteSelectors = (text: string, otherNames?: Set<string>): string =>
  text.replace(REWRITTEN, (whole, state?: string, name?: string) => {
    if (name && isRenamed(name)) return `:is(${name},ssgoi-${name})`;
    if (name) otherNames?.add(name);
    if (state === "defined") return `:is(${whole},[${STATE_ATTRIBUTE}~=defined])`;
    return state ? `[${STATE_ATTRIBUTE}~=${state}]` : whole;
  });
