import { reject } from "../../errors.js";
import { swift } from "../../motion/tunings.js";
import { shortFade } from "../flight.js";
import type { Phase } from "../phase.js";
import type { ElementEffect, ElementEffectOptions } from "./effect.js";
import { planZoom } from "./zoom-pose.js";
import { findTile } from "./zoom-tile.js";

/** Options of {@link zoom}. */
export interface ZoomOptions extends ElementEffectOptions {
  /** The `data-zoom-key` of the element that it opens out of. */
  tile: string | number;
}

/** Opens out of a tile, and closes into it. With no such tile on screen, it fades. */
export function zoom(options: ZoomOptions): ElementEffect {
  const { tile: name, spring, delay, key } = (options as ZoomOptions | undefined) ?? {};
  function phase(element: Element): Phase {
    if (typeof name !== "string" && typeof name !== "number") {
      return reject("zoom() tile", "the data-zoom-key of an element", name);
    }
    const tile = findTile(String(name), element);
    if (tile) return { css: planZoom(element, tile), spring, delay };
    return { css: shortFade, spring: spring ?? { stiffness: swift[0], damping: swift[1] }, delay };
  }
  // A tile that is opened again while it closes is the same thing coming back.
  return { key: key ?? `zoom ${name}`, in: phase, out: phase };
}
