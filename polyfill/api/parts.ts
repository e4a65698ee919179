import { GENERATED } from "../../src/dom/names/read-name.js";
import { PART } from "../../src/dom/names/translate-css.js";
import { createBox } from "../../src/dom/ours.js";

// Real elements play the pseudo-elements. A script can ask for one before the tree has it, as React
// does in its update, so each is made when it is first asked for, and stays to the transition's end.

const parts = new Map<string, HTMLElement>();

const PSEUDO = /^::view-transition(?:-(group|image-pair|old|new)\(\s*([^()]+?)\s*\)?)?$/;

/** The text that a CSS identifier stands for. */
export const unescapeName = (name: string): string =>
  name.replace(
    /\\(?:([\da-f]{1,6})\s?|(.))/gi,
    (_, code?: string, character?: string) =>
      character ?? String.fromCodePoint(parseInt(code ?? "", 16)),
  );

function createPart(kind: string, name: string): HTMLElement {
  const part = document.createElement(PART);
  part.setAttribute("kind", kind);
  part.setAttribute("name", name);
  return part;
}

/** The element that plays `::view-transition-kind(name)`. The topmost has no kind. */
export function partFor(kind = "", name = ""): HTMLElement {
  const key = `${kind} ${name}`;
  const part = parts.get(key) ?? createPart(kind, name);
  parts.set(key, part);
  return part;
}

/** Until the next task, an undrawn element with the styles that a part would have in a tree. */
export function createSample(part: Element): Element {
  const [kind, name] = [part.getAttribute("kind") ?? "", part.getAttribute("name") ?? ""];
  const holder = document.documentElement.appendChild(createBox({ display: "none" }));
  setTimeout(() => holder.remove());
  let sample = holder.appendChild(createPart("", ""));
  for (const inner of ["group", "image-pair", kind]) {
    if (sample.getAttribute("kind") !== kind) sample = sample.appendChild(createPart(inner, name));
  }
  return sample;
}

/** What a script has animated stays, emptied, because its animation holds in the next transition too. */
export function forgetParts(): void {
  const all = [...parts.values()];
  for (const [key, part] of parts) {
    if (part.getAnimations().every((each) => each instanceof CSSAnimation)) parts.delete(key);
  }
  for (const part of all) {
    for (const name of ["classes", "paired", "style"]) part.removeAttribute(name);
    part.replaceChildren();
  }
}

/** The part that a script means by a pseudo-element of an element, if it means one. */
export function findPart(element: unknown, pseudo: unknown): HTMLElement | undefined {
  const match = element === document.documentElement && PSEUDO.exec(String(pseudo));
  if (match) return partFor(match[1], unescapeName(match[2] ?? ""));
}

/** The pseudo-element that something plays, if it is a part. */
export function pseudoOf(target: unknown): string | undefined {
  if (!(target instanceof Element) || target.localName !== PART) return;
  const kind = target.getAttribute("kind");
  const name = target.getAttribute("name") ?? "";
  if (!kind) return "::view-transition";
  return `::view-transition-${kind}(${name.startsWith(GENERATED) ? "match-element" : CSS.escape(name)})`;
}
