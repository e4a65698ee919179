import { unshadowed } from "../../src/dom/element.js";
import { findFixed } from "../../src/dom/find-styled.js";
import { rectOf, styleOf } from "../../src/dom/measure.js";
import { createBox, OWN_ID } from "../../src/dom/ours.js";
import { viewport } from "../../src/dom/screen.js";
import { grow, overlaps, rect, type Rect } from "../../src/motion/rect.js";
import { pictureScreen, takePicture, type Picture } from "../picture.js";
import { backdropBoxOf, createBackdrop } from "../screen.js";
import { HANDED_OVER } from "./defaults.js";
import { placeBox, placeElement, type Placement } from "./placement.js";
import { openPopups, type Named, type Source } from "./sources.js";

/** Something named, as it stood. */
export interface Captured extends Named {
  placement: Placement;
  /** Its values of the properties that its group takes over. */
  styles: Record<string, string>;
  /** Shows it where it was on screen. */
  drawing: HTMLElement;
  /** What `drawing` is of, unless that is a backdrop. */
  picture?: Picture;
}

/** An element that holds up to this many is pictured whole, wherever they are. */
const SMALL = 500;
/** Further than anything is ever laid out, in px. */
const ENDLESS = 1e8;

/** What is captured is a flat stacking context, and its group takes over how it blends. */
const AS_CAPTURED =
  "isolation:isolate;transform-style:flat;mix-blend-mode:normal;backdrop-filter:none";

/** Of a large element, a screenful is pictured. */
function areaOf(element: Element): Rect {
  const screen = viewport();
  if (element.getElementsByTagName("*").length <= SMALL) return grow(screen, ENDLESS);
  const box = rectOf(element);
  return overlaps(box, screen) ? screen : rect(box.left, box.top, screen.width, screen.height);
}

export function pictureElement(element: Element, frozen: boolean, fixed = findFixed()): Picture {
  const isRoot = element === document.documentElement;
  const picture = isRoot
    ? pictureScreen({ frozen, fixed })
    : takePicture([element], areaOf(element), { frozen, fixed, unclipped: true, unfiltered: true });
  if (!picture) throw new Error("the page shows too many elements");
  if (!isRoot) picture.restyle([element], AS_CAPTURED);
  return picture;
}

function captureOne(named: Named, frozen: boolean, fixed: Element[]): Captured {
  const { element, pseudo } = named;
  const style = styleOf(element, pseudo);
  const styles = Object.fromEntries(
    HANDED_OVER.map((name) => [name, style.getPropertyValue(name)]),
  );
  if (pseudo) {
    const drawing = createBox({});
    drawing.append(createBackdrop(element) ?? "");
    return { ...named, styles, drawing, placement: placeBox(backdropBoxOf(element)) };
  }
  const picture = pictureElement(element, frozen, fixed);
  const isRoot = element === document.documentElement;
  const placement = isRoot ? placeBox(viewport()) : placeElement(element);
  return { ...named, styles, picture, drawing: picture.element, placement };
}

export function capture(sources: Named[], { frozen }: { frozen: boolean }): Captured[] {
  // What is captured is flat. Its clones are checked against the live boxes, so those must be too.
  const flattening = sources
    .filter(({ element }) => styleOf(element).transformStyle !== "flat")
    .map(({ element }) =>
      unshadowed(element).animate(
        { transformStyle: ["flat", "flat"] },
        { duration: Infinity, id: OWN_ID },
      ),
    );
  try {
    const fixed = findFixed();
    return sources.map((named) => captureOne(named, frozen, fixed));
  } finally {
    for (const animation of flattening) animation.cancel();
  }
}

/** Takes out of each picture what has a group of its own. */
export function separate(state: Captured[], popups = openPopups()): void {
  const elementsOf = (sources: Source[]): Element[] => sources.map(({ element }) => element);
  const named = elementsOf(state.filter(({ pseudo }) => !pseudo));
  const withNamedBackdrop = elementsOf(state.filter(({ pseudo }) => pseudo));
  const root = document.documentElement;
  for (const { element, picture } of state) {
    const others = named.filter((other) => other !== element && other !== root);
    // The top layer is in the root's picture, whatever holds it.
    const raised = element === root ? [] : popups.filter((popup) => popup !== element);
    picture?.hide([...others, ...raised], withNamedBackdrop);
  }
}
