import { rectOf, styleOf } from "../src/dom/measure.js";
import { hasArea } from "../src/motion/rect.js";
import { force } from "./box.js";
import { copyElement, type Sitting } from "./copy-element.js";
import { MOST_DEPTH, MOST_ELEMENTS } from "../src/dom/limits.js";
import { onScreen } from "../src/dom/on-screen.js";
import { canPin, isWarped, pin, pinRows, type Copy } from "./pin.js";
import { copySheets } from "./sheets.js";
import { appendStubs } from "./stubs.js";

/**
 * Copies an element with those of its descendants that are on screen. Inside a rotated or scaled
 * element, measured boxes say nothing of the layout, so there the copy is `whole`.
 */
export function copyTree(live: Element, sitting: Sitting, whole?: boolean): Copy {
  const { area, shells, parts } = sitting;
  const shell = shells.has(live);
  const [clone, isLeaf] = copyElement(live, sitting);
  const copy: Copy = { live, clone, box: rectOf(live), children: [] };
  if (shell) force(clone, "visibility:hidden;border-radius:0;opacity:1;filter:none");
  if (shell && sitting.lifted) force(clone, "overflow:visible;clip-path:none;contain:none");
  if (parts.has(live)) force(clone, `visibility:${styleOf(live).visibility}`);
  if (isLeaf || !(live.firstChild || live.shadowRoot)) return copy;
  const html = live instanceof HTMLElement;
  if (html && !hasArea(copy.box) && styleOf(live).display === "none") return copy;
  if ((sitting.tooMuch ||= sitting.depth > MOST_DEPTH)) return copy;
  whole ||= !shell && (!html || live.localName === "select" || isWarped(copy));

  const copyNodes = (from: Node, to: Node): void => {
    for (const node of from.childNodes) {
      if ((sitting.tooMuch ||= sitting.clones.size > MOST_ELEMENTS)) return;
      if (node instanceof Element) {
        const child = copyTree(node, sitting, whole);
        copy.children.push(child);
        to.appendChild(child.clone);
      } else to.appendChild(node.cloneNode());
    }
  };
  sitting.depth++;
  if (live.shadowRoot) {
    const shadow = clone.attachShadow({ mode: "open" });
    shadow.adoptedStyleSheets = copySheets(live.shadowRoot).copies;
    copyNodes(live.shadowRoot, shadow);
  }

  const all = live.children;
  const kept = shell
    ? [...all].flatMap((child, index) => (shells.has(child) || parts.has(child) ? index : []))
    : whole || onScreen(live, area);
  // Known before any of them is copied.
  const count = kept === true ? all.length : kept.length;
  if ((sitting.tooMuch ||= sitting.clones.size + count > MOST_ELEMENTS)) return copy;
  const drops = kept !== true && (shell || kept.length < all.length);
  const rows = drops && live.localName === "tbody";
  if (
    drops &&
    (shell ||
      rows ||
      canPin(
        live,
        kept.map((index) => all[index]!),
      ))
  ) {
    let next = 0;
    for (const index of [...kept, all.length]) {
      appendStubs(clone, all, next, index, sitting.sheets.counted);
      next = index + 1;
      if (index < all.length) {
        const child = copyTree(all[index]!, sitting);
        copy.children.push(child);
        clone.append(child.clone);
      }
    }
    if (live instanceof HTMLOListElement) (clone as HTMLOListElement).start += kept[0] ?? 0;
    (rows && !shell ? pinRows : pin)(copy);
  } else {
    copyNodes(live, clone);
    // A pinned child no longer lets margins collapse through it, so it needs placing as well.
    if (copy.children.some((child) => child.pinned) && canPin(live, [...all])) pin(copy);
  }

  sitting.depth--;

  const { scrollLeft: left, scrollTop: top } = live;
  if (!copy.pinned && (left || top)) {
    sitting.later.push(() => clone.scrollTo({ left, top, behavior: "instant" }));
  }
  return copy;
}
