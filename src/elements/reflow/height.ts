import { closest } from "../../dom/element.js";
import { styleOf } from "../../dom/measure.js";
import type { Style } from "../../motion/keyframes.js";
import type { SpringOptions } from "../../motion/options.js";
import type { Point } from "../../motion/rect.js";
import { startGlide, type Drift, type Glide } from "./glide.js";

const RIGID = "data-ssgoi-reflow";

/** Keeps the children of a column at their own sizes. Returns its undoing. */
function makeRigid(container: HTMLElement): () => void {
  const root = container.getRootNode() as Document | ShadowRoot;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`[${RIGID}]>*{flex:none!important}`);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  container.setAttribute(RIGID, "");
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== sheet);
    container.removeAttribute(RIGID);
  };
}

/** What keeps the children where they are, in a container that is not of their height. */
function pinsFor(container: HTMLElement, last: Element | undefined): Style {
  const { display, gridTemplateRows, flexDirection, overflowY, marginBottom } = styleOf(container);
  const pins: Style = {};
  if (/grid|flex/.test(display)) pins.alignContent = "start";
  if (display.includes("grid")) pins.gridTemplateRows = gridTemplateRows;
  if (display.includes("flex") && flexDirection === "column") pins.justifyContent = "start";
  if (overflowY === "auto" && container.scrollHeight <= container.clientHeight)
    pins.overflowY = "hidden";
  // The margin below it lies outside the container, until that has a set height.
  const escaped = last ? parseFloat(styleOf(last).marginBottom) : 0;
  if (escaped > parseFloat(marginBottom)) pins.marginBottom = `${escaped}px`;
  return pins;
}

/** A container's height on its way. */
export interface HeightGlide extends Glide {
  stop(): void;
}

/**
 * Takes a container from a height that is `drift` more than its own. `last` is its last child, if
 * that ends where the container does.
 */
export function glideHeight(
  container: HTMLElement,
  last: Element | undefined,
  drift: Drift,
  spring?: SpringOptions,
): HeightGlide {
  const { display, height, flexDirection } = styleOf(container);
  // A table is as tall as its rows, whatever it is told. So its margin takes up the difference.
  const table = display.includes("table") ? (closest(container, "table") ?? container) : undefined;
  const margin = table ? parseFloat(styleOf(table).marginBottom) : 0;
  const pins = table ? {} : pinsFor(container, last);
  const styleAt = ({ y }: Point): Style =>
    table
      ? { marginBottom: `${margin + y}px` }
      : { ...pins, height: `${Math.max(0, parseFloat(height) + y)}px` };

  const isColumn = display.includes("flex") && flexDirection.startsWith("column");
  const undo = isColumn ? makeRigid(container) : undefined;
  const glide = startGlide(table ?? container, styleAt, drift, { spring });
  return {
    ...glide,
    stop() {
      glide.animation.cancel();
      undo?.();
    },
  };
}
