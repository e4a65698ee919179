import {
  canvasPainter,
  printBackground,
  readBackground,
  readBackgroundImages,
} from "../src/dom/background.js";
import { innerBoxOf } from "../src/dom/clip.js";
import { toPixels } from "../src/dom/css-value.js";
import { findFixedBackgrounds } from "../src/dom/fixed-backgrounds.js";
import { isViewport, lineage, measuringUnit, styleOf } from "../src/dom/measure.js";
import { createBox } from "../src/dom/ours.js";
import { hasTransform } from "../src/dom/paint-order.js";
import { isPainted, viewport } from "../src/dom/screen.js";
import { zoomOf } from "../src/dom/transform.js";
import { NOWHERE, rect, type Rect } from "../src/motion/rect.js";
import type { Copy, Draft } from "./draft.js";
import { forceStyle } from "./force-style.js";

// What the browser does for a document, and does not do for the clone of one.

/** Stands for the viewport: fixed elements are placed in it, and sticky ones stick to it. */
export function createScreen({ unclipped, roots }: Draft): HTMLElement {
  const { width, height } = viewport({ lessScrollbar: true });
  const screen = createBox({
    width: `${width}px`,
    height: `${height}px`,
    contain: "layout size style",
    overflow: unclipped ? "visible" : "hidden",
    colorScheme: styleOf(document.documentElement).colorScheme,
  });
  if (roots.has(document.documentElement)) {
    screen.style.background = printBackground(readBackground(canvasPainter()), NOWHERE, "Canvas");
  }
  return screen;
}

/** Stands for the block that the root is laid out in, which scrolls with the document. */
export function createRootBlock({ isIsolated }: Draft): HTMLElement {
  const unit = measuringUnit();
  const block = createBox({
    width: "100%",
    height: "100%",
    left: `${-scrollX / unit}px`,
    top: `${-scrollY / unit}px`,
    direction: styleOf(document.body).direction,
    // In Firefox the initial colour is black in a dark scheme too.
    color: "CanvasText",
  });
  if (!isIsolated) {
    // Outside a shadow root, what the rules for `:root` hand down has to come from the live root.
    const { font, color } = styleOf(document.documentElement);
    Object.assign(block.style, { font, color, lineHeight: inheritedLineHeight() });
  }
  return block;
}

/** The root's `line-height` as its children get it. A ratio, as most resets give, reads as px. */
function inheritedLineHeight(): string {
  const { lineHeight, fontSize } = styleOf(document.documentElement);
  return String(parseFloat(lineHeight) / parseFloat(fontSize) || "normal");
}

/** Takes from the clones of the root and the body what their live elements give to the viewport. */
export function styleRoot(root: Copy, { copies }: Draft): void {
  const { display, fontSize } = styleOf(root.live);
  // On the root alone, `rem` is the browser's own font size.
  forceStyle(root.clone, `overflow:visible;font-size:${fontSize}`);
  if (display === "block" && !root.pinned) forceStyle(root.clone, "display:flow-root");
  const body = copies.get(document.body)?.clone;
  if (body && isViewport(document.body)) forceStyle(body, "overflow:visible");
  const painter = copies.get(canvasPainter())?.clone;
  if (painter) forceStyle(painter, "background:none");
  if (measuringUnit() === 1) return;
  // The overlay is zoomed with the root already.
  for (const clone of [root.clone, body]) if (clone) forceStyle(clone, "zoom:1");
}

/** In a layer that moves, a fixed background would scroll. It is put where it was instead. */
export function placeFixedBackgrounds({ copies }: Draft): void {
  for (const live of findFixedBackgrounds()) {
    const clone = copies.get(live)?.clone as HTMLElement | undefined;
    if (!clone) continue;
    // Under a transform it scrolls in the live page too.
    if (lineage(live).some((each) => hasTransform(styleOf(each)))) continue;
    const corner = innerBoxOf(live);
    const layers = readBackgroundImages(live);
    const background = printBackground(layers, corner, styleOf(live).backgroundColor, zoomOf(live));
    clone.style.setProperty("background", background, "important");
  }
}

/** Stands for the `::backdrop` of an open dialog or popover, if that shows. */
export function createBackdrop(popup: Element): HTMLElement | undefined {
  const style = styleOf(popup, "::backdrop");
  const { backgroundColor, backgroundImage, backdropFilter, opacity } = style;
  if (!isPainted(popup, "::backdrop") && backdropFilter === "none") return;
  const look = { backgroundColor, backgroundImage, backdropFilter, opacity };
  const { left, top, width, height } = backdropBoxOf(popup);
  const place = { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` };
  return createBox({ ...look, ...place });
}

/** A backdrop covers the screen, unless its styles say otherwise. */
export function backdropBoxOf(popup: Element): Rect {
  const style = styleOf(popup, "::backdrop");
  const screen = viewport({ lessScrollbar: true });
  const zoom = zoomOf(popup);
  const across = (text: string): number => toPixels(text, screen.width / zoom) * zoom;
  const down = (text: string): number => toPixels(text, screen.height / zoom) * zoom;
  const [left, top] = [across(style.left), down(style.top)];
  const width = across(style.width) || screen.width - left - across(style.right);
  const height = down(style.height) || screen.height - top - down(style.bottom);
  return rect(left, top, width, height);
}
