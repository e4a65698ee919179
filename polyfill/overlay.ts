import { rectOf } from "../src/dom/measure.js";
import type { Rect } from "../src/motion/rect.js";
import type { LayerName, OldAndNew, Show } from "../src/play/engine.js";
import type { View } from "../src/play/view.js";
import { createBox } from "./box.js";
import type { Picture } from "./picture.js";

/** The frame of a show, with an element for each layer inside it. */
export interface Overlay {
  element: HTMLElement;
  layers: OldAndNew<HTMLElement>;
  /** Puts a picture of a page into its layer, less the elements that fly. */
  addPicture(picture: Picture, layer: LayerName): void;
}

export function createOverlay(
  { box, frame, backdrop, layers, flights }: Show,
  { clip }: View,
): Overlay {
  const element = createBox({ ...frame, position: "fixed", background: backdrop });
  // Chromium draws nothing behind an opaque overlay that fills the window, rounded or not.
  if (clip.radii.some(Boolean)) element.style.opacity = "0.999";
  element.inert = true;
  element.setAttribute("aria-hidden", "true");
  const addLayer = (name: LayerName): HTMLElement =>
    element.appendChild(
      createBox({ width: "100%", height: "100%", zIndex: layers[name].front ? 1 : 0 }),
    );
  const layerElements = { old: addLayer("old"), new: addLayer("new") };

  return {
    element,
    layers: layerElements,
    addPicture(picture, layer) {
      picture.element.style.translate = `${-box.left}px ${-box.top}px`;
      picture.hide(flights.map(({ tags }) => tags[layer]));
      layerElements[layer].prepend(picture.element);
      picture.start();
    },
  };
}

/** Moves an overlay to `box`. False under a scaled ancestor, where nothing that was measured fits. */
export function alignOverlay({ element }: Overlay, box: Rect): boolean {
  // A transformed ancestor, not the viewport, may be what it is fixed to.
  element.style.translate = "none";
  const { left, top, width } = rectOf(element);
  element.style.translate = `${box.left - left}px ${box.top - top}px`;
  return Math.abs(width - box.width) <= 1;
}
