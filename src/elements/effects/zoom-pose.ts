import { shadowReachOf } from "../../dom/css-value.js";
import { styleOf } from "../../dom/measure.js";
import type { Pose } from "../../motion/keyframes.js";
import { clamp, mix } from "../../motion/mix.js";
import { grow, inset, LEAST_RADIUS, rect, type Point, type Rect } from "../../motion/rect.js";
import { screenBoxOf, shiftUnitOf, unitOf } from "../space.js";
import { cornersOf, type Tile } from "./zoom-tile.js";

/** The element and its tile may differ in more than size, so it fades over this share of the way. */
const HAND_OVER = 0.06;
/** Its shadow comes out over this last share. */
const SHADOW = 0.2;

const centreOf = ({ left, top, width, height }: Rect): Point => ({
  x: left + width / 2,
  y: top + height / 2,
});

/** Where an image paints, which `object-fit: contain` may make less than its box. */
function paintedBoxOf(image: HTMLImageElement): Rect {
  const box = screenBoxOf(image);
  const ratio = image.naturalWidth / image.naturalHeight;
  if (!ratio || styleOf(image).objectFit !== "contain") return box;
  const width = Math.min(box.width, box.height * ratio);
  const { x, y } = centreOf(box);
  return rect(x - width / 2, y - width / ratio / 2, width, width / ratio);
}

/** What is to lie on the tile: the element's main picture, or else all of it. */
function findSubject(element: Element, box: Rect): Rect {
  const images = [element, ...element.querySelectorAll("img")].filter(
    (each) => each instanceof HTMLImageElement,
  );
  const isMain = ({ width, height }: Rect): boolean =>
    width > box.width * 0.6 || height > box.height * 0.6;
  return images.map(paintedBoxOf).find(isMain) ?? box;
}

/** Scales an element from its tile to its own place, never stretched, inside a window that blends. */
export function planZoom(element: Element, tile: Tile): Pose {
  const box = screenBoxOf(element);
  const subject = findSubject(element, box);
  const { x: unit } = unitOf(element);
  const shiftUnit = shiftUnitOf(element);
  const [originX = 0, originY = 0] = styleOf(element).transformOrigin.split(" ").map(parseFloat);
  const origin = { x: box.left + originX * unit, y: box.top + originY * unit };

  const least = Math.max(tile.box.width / subject.width, tile.box.height / subject.height);
  const [from, to] = [centreOf(tile.box), centreOf(subject)];
  const shift = {
    x: from.x - mix(origin.x, to.x, least),
    y: from.y - mix(origin.y, to.y, least),
  };
  const layoutBox = rect(0, 0, box.width / unit, box.height / unit);
  const corners = cornersOf(element).map((size) => size && (size + element.clientTop) * unit);
  const reach = shadowReachOf(styleOf(element));

  return (progress) => {
    const scale = mix(least, 1, progress);
    const [x, y] = [shift.x * (1 - progress), shift.y * (1 - progress)];
    const blend = (name: keyof Rect): number => mix(tile.seen[name], box[name], progress);
    // The window and its corners are known on screen, and the clip is in the element's own px.
    const size = scale * unit;
    const window = rect(
      (blend("left") - mix(origin.x, box.left, scale) - x) / size,
      (blend("top") - mix(origin.y, box.top, scale) - y) / size,
      blend("width") / size,
      blend("height") / size,
    );
    const margin = reach * clamp((progress - 1 + SHADOW) / SHADOW);
    const radii = corners.map((corner, index) =>
      Math.max(LEAST_RADIUS, mix(tile.radii[index]!, corner, progress) / size + margin),
    );
    return {
      opacity: clamp(progress / HAND_OVER),
      transform: `translate(${x / shiftUnit.x}px,${y / shiftUnit.y}px) scale(${scale})`,
      clipPath: inset(layoutBox, grow(window, margin), radii),
    };
  };
}
