import { styleOf } from "../../src/dom/measure.js";
import type { Rect } from "../../src/motion/rect.js";
import { createBox } from "../../src/dom/box.js";
import type { Captured } from "./capture.js";

/** Fills the parts that play `::view-transition-old` and `-new`, and keeps their pictures fitted. */
export interface Images {
  fill(image: HTMLElement, captured: Captured): void;
  stopFitting(): void;
}

/** Scales a picture of `box` with its image, as a replaced element's content would be. */
function fitPicture(image: Element, box: Rect): void {
  const style = styleOf(image);
  const width = parseFloat(style.width);
  const height = parseFloat(style.height);
  const stretchX = width / box.width;
  const stretchY = height / box.height;
  const evenScale = {
    cover: Math.max(stretchX, stretchY),
    contain: Math.min(stretchX, stretchY),
    none: 1,
  }[style.objectFit];
  const scaleX = evenScale || stretchX;
  const scaleY = evenScale || stretchY;
  const left = (width - box.width * scaleX) / 2;
  const top = (height - box.height * scaleY) / 2;
  const holder = image.firstChild as HTMLElement;
  holder.style.transform = `translate(${left}px,${top}px) scale(${scaleX},${scaleY})`;
}

export function createImages(): Images {
  const boxes = new Map<Element, Rect>();
  const observer = new ResizeObserver((entries) => {
    for (const { target } of entries) {
      const box = boxes.get(target);
      if (box) fitPicture(target, box);
    }
  });
  return {
    fill(image, { picture, box }) {
      const holder = createBox({});
      holder.inert = true;
      holder.append(picture.element);
      image.replaceChildren(holder);
      image.style.aspectRatio = `${box.width}/${box.height}`;
      picture.start();
      boxes.set(image, box);
      observer.observe(image);
      fitPicture(image, box);
    },
    stopFitting: () => observer.disconnect(),
  };
}
