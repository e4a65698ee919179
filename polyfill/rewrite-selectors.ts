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

/** The names of the custom elements whose clones have been given another. */
export const renamed = new Set<string>();

/** Makes selectors match clones, which have no states, and other names if they are custom elements. */
export const rewriteSelectors = (text: string): string =>
  text.replace(REWRITTEN, (whole, state?: string, name?: string) => {
    if (name && renamed.has(name)) return `:is(${name},ssgoi-${name})`;
    if (state === "defined") return `:is(${whole},[${STATE_ATTRIBUTE}~=defined])`;
    return state ? `[${STATE_ATTRIBUTE}~=${state}]` : whole;
  });
