import { lineage, measuringUnit, rectOf, styleOf } from "../src/dom/measure.js";
import { createBox } from "../src/dom/ours.js";
import { snap, viewport } from "../src/dom/screen.js";
import { zoomOf } from "../src/dom/transform.js";
import { report } from "../src/errors.js";
import type { LayerName, Storyboard } from "../src/layout/storyboard.js";
import type { OldAndNew } from "../src/layout/tags.js";
import type { Style } from "../src/motion/keyframes.js";
import { hasArea, type Rect } from "../src/motion/rect.js";
import { findMount } from "./mount.js";
import type { Picture } from "./picture.js";

/** The frame of a storyboard, with an element for each layer inside it. */
export interface Overlay {
  element: HTMLElement;
  /** The element that it goes into. */
  mount: Element;
  layers: OldAndNew<HTMLElement>;
  /** Puts a picture of a page into its layer. Both layers leave out what flies or fades, and the `lifted`. */
  addPicture(picture: Picture | undefined, layer: LayerName, lifted: Element[]): void;
}

/** The `zoom` that makes one px inside `mount` one px as it is measured. */
function zoomWithin(mount: Element): number {
  const lacksZoomOfBody = measuringUnit() !== 1 && mount === document.documentElement;
  return lacksZoomOfBody ? Number(styleOf(document.body).zoom) : 1 / zoomOf(mount);
}

/** A box that is fixed to the screen once it is in `mount`, and takes no input. */
function createFrame(mount: Element, style: Style): HTMLElement {
  const element = createBox({ ...style, position: "fixed", zoom: zoomWithin(mount) });
  element.inert = true;
  element.setAttribute("aria-hidden", "true");
  return element;
}

export function createOverlay(storyboard: Storyboard): Overlay {
  const { next: snapshot, box, frame, backdrop, layers, flights, fading, isRounded } = storyboard;
  const mount = findMount(snapshot, box);
  const element = createFrame(mount, { ...frame, background: backdrop });
  // Chromium draws nothing behind an opaque overlay that fills the window, rounded or not.
  if (isRounded) element.style.opacity = "0.999";
  const addLayer = (name: LayerName): HTMLElement =>
    element.appendChild(
      createBox({ width: "100%", height: "100%", zIndex: layers[name].front ? 1 : 0 }),
    );
  const layerElements = { old: addLayer("old"), new: addLayer("new") };
  const pictures: Partial<OldAndNew<Picture>> = {};
  let leftOut = storyboard.still;

  return {
    element,
    mount,
    layers: layerElements,
    addPicture(picture, layer, lifted) {
      pictures[layer] = picture;
      // A bar that has closed since must not come back in the old page's picture.
      leftOut = [...lifted, ...leftOut.filter((bar) => !hasArea(rectOf(bar)))];
      for (const name of ["old", "new"] as const) {
        pictures[name]?.hide([
          ...leftOut,
          ...fading,
          ...flights.map(({ tags }) => tags[name].element),
        ]);
      }
      if (!picture) return;
      picture.element.style.translate = `${-box.left}px ${-box.top}px`;
      // These do to the overlay already what their clones would do again.
      picture.restyle(lineage(mount), "opacity:1;filter:none");
      // The frame keeps the corners, so that they do not move with the page.
      if (isRounded && snapshot.room.owner)
        picture.restyle([snapshot.room.owner], "border-radius:0");
      layerElements[layer].prepend(picture.element);
    },
  };
}

/** Moves a frame to `box`. False under a scaled root, where nothing that was measured fits. */
export function alignFrame(element: HTMLElement, box: Rect): boolean {
  // A transformed ancestor, not the viewport, may be what it is fixed to.
  element.style.translate = "none";
  const { left, top, width } = rectOf(element);
  // That ancestor is drawn at whole pixels, wherever it is measured.
  element.style.translate = `${box.left - snap(left)}px ${box.top - snap(top)}px`;
  return Math.abs(width - box.width) <= 1;
}

/** Shows a picture where its elements are, above the overlay. Returns the frame that holds it. */
export function showPicture(
  picture: Pick<Picture, "element" | "start"> | undefined,
  mount: Element,
): HTMLElement | undefined {
  if (!picture) return;
  const screen = viewport();
  const frame = createFrame(mount, { width: `${screen.width}px`, height: `${screen.height}px` });
  try {
    mount.appendChild(frame).append(picture.element);
    alignFrame(frame, screen);
    picture.start();
  } catch (error) {
    report(error);
  }
  return frame;
}
