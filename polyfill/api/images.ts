import { splitValue, toPixels } from "../../src/dom/css-value.js";
import { styleOf } from "../../src/dom/measure.js";
import { createBox } from "../../src/dom/ours.js";
import type { Captured } from "./capture.js";
import { screenToBox, type Placement } from "./placement.js";

/** Fills the parts that play `::view-transition-old` and `-new`, and keeps their pictures fitted. */
export interface Images {
  fill(image: HTMLElement, captured: Captured): void;
  fit(): void;
  stopFitting(): void;
}

/** The styles that put a picture in its image, as the content of a replaced element is put. */
function readFit(image: Element, natural: Placement): { transform: string; opacity: string } {
  const style = styleOf(image);
  const width = parseFloat(style.width);
  const height = parseFloat(style.height);
  const stretchX = width / natural.width;
  const stretchY = height / natural.height;
  const evenScale = {
    cover: Math.max(stretchX, stretchY),
    contain: Math.min(stretchX, stretchY),
    "scale-down": Math.min(stretchX, stretchY, 1),
    none: 1,
  }[style.objectFit];
  // An element with no width or height still paints what overflows it.
  const scaleX = evenScale || (natural.width ? stretchX : 1);
  const scaleY = evenScale || (natural.height ? stretchY : 1);
  const [x, y] = splitValue(style.objectPosition, " ");
  const left = toPixels(x, width - natural.width * scaleX) + parseFloat(style.paddingLeft);
  const top = toPixels(y, height - natural.height * scaleY) + parseFloat(style.paddingTop);
  return {
    transform: `translate(${left}px,${top}px) scale(${scaleX},${scaleY})`,
    // Clones have a `visibility` of their own.
    opacity: style.visibility === "visible" ? "1" : "0",
  };
}

export function createImages(): Images {
  const filled = new Map<Element, { holder: HTMLElement; natural: Placement }>();
  function fit(): void {
    const fits = [...filled].map(([image, { holder, natural }]) => ({
      holder,
      styles: readFit(image, natural),
    }));
    for (const { holder, styles } of fits) Object.assign(holder.style, styles);
  }
  const observer = new ResizeObserver(fit);
  return {
    fill(image, { drawing, picture, placement }) {
      const { width, height } = placement;
      const holder = createBox({});
      holder.inert = true;
      holder.append(drawing);
      image.replaceChildren(holder);
      image.style.aspectRatio = `${width}/${height}`;
      image.style.containIntrinsicSize = `${width}px ${height}px`;
      picture?.start();
      drawing.style.transformOrigin = "0 0";
      drawing.style.transform = screenToBox(placement).toString();
      filled.set(image, { holder, natural: placement });
      observer.observe(image);
    },
    fit,
    stopFitting: () => observer.disconnect(),
  };
}
