import { rectOf, styleOf, viewport } from "../../src/dom/measure.js";
import type { Rect } from "../../src/motion/rect.js";
import { takePicture, type Picture } from "../picture.js";
import { readProperty, resolveName } from "../../src/dom/names/read-name.js";
import { adoptTranslations } from "../../src/dom/names/sheet-texts.js";
import { DEFAULTS } from "./defaults.js";

/** A named element as it stood. */
export interface Captured {
  /** For the root, the body. */
  element: Element;
  box: Rect;
  classes: string;
  picture: Picture;
}

/** What the root paints behind the page: its own background, or else the body's. */
function canvasBackground(): string {
  const [own, body] = [document.documentElement, document.body].map(
    (each) => styleOf(each).background,
  );
  return /^rgba\(0, 0, 0, 0\)( none|$)|^none/.test(own!) ? body! : own!;
}

/** Pictures each named element that is rendered, less the named ones inside it. */
export function capture(frozen: boolean): Map<string, Captured> {
  const translated = adoptTranslations(DEFAULTS);
  const { documentElement: root, body } = document;
  const found = new Map<string, Captured>();
  let page: Captured | undefined;
  for (const each of [root, body, ...body.querySelectorAll("*")]) {
    const isRoot = each === root;
    const name = resolveName(
      each,
      readProperty(each, "Name", translated) || (isRoot ? "root" : ""),
    );
    if (!name || each.getClientRects().length !== 1) continue;
    if (found.has(name)) throw new Error(`two elements have the view-transition-name "${name}"`);
    const element = isRoot ? body : each;
    const box = isRoot ? viewport() : rectOf(each);
    const picture = takePicture([element], box, { frozen, lifted: !isRoot });
    if (!picture) throw new Error("the page shows too many elements");
    picture.element.style.translate = `${-box.left}px ${-box.top}px`;
    if (isRoot) picture.element.style.background = canvasBackground();
    found.set(name, { element, box, picture, classes: readProperty(each, "Class", translated) });
    if (isRoot) page = found.get(name);
  }
  // The root's stands for the body, which may have a name of its own.
  const lifted = [...found.values()].filter((each) => each !== page);
  for (const own of found.values()) own.picture.hide(lifted.filter((other) => other !== own));
  return found;
}
