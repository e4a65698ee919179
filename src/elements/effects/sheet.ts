import { shadowReachOf } from "../../dom/css-value.js";
import { styleOf } from "../../dom/measure.js";
import { oneOf } from "../../errors.js";
import { screenBoxOf, shiftUnitOf } from "../space.js";
import { defineEffect, type ElementEffect, type ElementEffectOptions } from "./effect.js";

type Side = "bottom" | "top" | "left" | "right";

/** Options of {@link sheet}. */
export interface SheetOptions extends ElementEffectOptions {
  /** The edge of the screen; mirrored under `dir="rtl"`. @default "bottom" */
  side?: Side;
}

/** Right to left, the sides swap, unless the app's CSS has kept the element at the one named. */
function mirror(side: Side, element: Element): Side {
  if (side === "top" || side === "bottom" || styleOf(element).direction !== "rtl") return side;
  const { left, right } = screenBoxOf(element);
  const lean = left - (document.documentElement.clientWidth - right);
  // A scrollbar may leave a full-width sheet this far off the middle.
  if (Math.abs(lean) > 20) return lean < 0 ? "left" : "right";
  return side === "left" ? "right" : "left";
}

/** Comes in from beyond an edge of the screen. */
export const sheet = (options: SheetOptions = {}): ElementEffect =>
  defineEffect(options, (element) => {
    const sides: Side[] = ["bottom", "top", "left", "right"];
    const side = mirror(oneOf("sheet() side", options.side ?? "bottom", sides), element);
    const { left, top, right, bottom } = screenBoxOf(element);
    const unit = shiftUnitOf(element);
    const reach = shadowReachOf(styleOf(element));
    const [x = 0, y = 0] = {
      bottom: [0, (innerHeight - top) / unit.y + reach],
      top: [0, -bottom / unit.y - reach],
      left: [-right / unit.x - reach],
      right: [(innerWidth - left) / unit.x + reach],
    }[side];
    return (progress) => ({
      transform: `translate(${x * (1 - progress)}px,${y * (1 - progress)}px)`,
    });
  });
