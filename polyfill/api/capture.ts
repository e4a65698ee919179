import { findFixed } from "../../src/dom/fixed.js";
import { rectOf, viewport } from "../../src/dom/measure.js";
import type { Rect } from "../../src/motion/rect.js";
import { pictureScreen, takePicture, type Picture } from "../picture.js";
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

/** The named elements at one moment, by name. */
export type State = Map<string, Captured>;

function captureElement(named: Element, classes: string, frozen: boolean): Captured {
  const isRoot = named === document.documentElement;
  const element = isRoot ? document.body : named;
  const box = isRoot ? viewport() : rectOf(named);
  const picture = isRoot
    ? pictureScreen({ frozen, fixed: findFixed() })
    : takePicture([element], box, { frozen, unclipped: true });
  if (!picture) throw new Error("the page shows too many elements");
  picture.element.style.translate = `${-box.left}px ${-box.top}px`;
  return { element, box, picture, classes };
}

/** Pictures each named element that is rendered, less the named ones inside it. */
export function captureState({ frozen }: { frozen: boolean }): State {
  const translated = adoptTranslations(DEFAULTS);
  const { documentElement: root, body } = document;
  const state: State = new Map();
  const lifted: Captured[] = [];
  for (const element of [root, body, ...body.querySelectorAll("*")]) {
    const defaultName = element === root ? "root" : "";
    const name = resolveName(element, readProperty(element, "Name", translated) || defaultName);
    if (!name || element.getClientRects().length !== 1) continue;
    if (state.has(name)) throw new Error(`two elements have the view-transition-name "${name}"`);
    const captured = captureElement(element, readProperty(element, "Class", translated), frozen);
    state.set(name, captured);
    // The root's capture stands for the body, which may have a name of its own.
    if (element !== root) lifted.push(captured);
  }
  for (const own of state.values()) {
    own.picture.hide(lifted.filter((other) => other !== own).map(({ element }) => element));
  }
  return state;
}
