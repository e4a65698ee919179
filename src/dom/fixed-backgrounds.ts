import type { SetStyle } from "../motion/keyframes.js";
import { canvasPainter } from "./background.js";
import { findStyled } from "./find-styled.js";
import { styleOf } from "./measure.js";

/** The elements whose background is fixed, other than that of the whole document. */
export const findFixedBackgrounds = (): Element[] =>
  findStyled("fixedBackground", "[style*=fixed]").filter(
    (element) =>
      styleOf(element).backgroundAttachment.includes("fixed") && element !== canvasPainter(),
  );

/** Chromium may leave them as they were under a transform that has ended since. */
export function repaintFixedBackgrounds(setStyle: SetStyle): void {
  for (const element of findFixedBackgrounds()) {
    // The origin means nothing to a fixed background, but a change of it has that painted again.
    const wasChanged = styleOf(element).backgroundOrigin === "border-box";
    setStyle(element, { backgroundOrigin: wasChanged ? "padding-box" : "border-box" });
  }
}
