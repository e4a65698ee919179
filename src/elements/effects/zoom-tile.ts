import { clipOf } from "../../dom/clip.js";
import { contains } from "../../dom/element.js";
import { rectOf } from "../../dom/measure.js";
import { radiiOf } from "../../dom/screen.js";
import { findTagged, imageIn } from "../../dom/tag.js";
import { hasArea, intersect, rect, type Rect } from "../../motion/rect.js";
import { screenBoxOf, unitOf } from "../space.js";

/** A tile as it stands, in the px of the screen. */
export interface Tile {
  box: Rect;
  /** What its scrollers let show of it. */
  seen: Rect;
  /** Clockwise from the top left. */
  radii: number[];
}

/** An element's corners, in its own px. */
export function cornersOf(element: Element): number[] {
  const [a = 0, b = a, c = a, d = b] = radiiOf(element);
  return [a, b, c, d];
}

function measureTile(holder: Element): Tile {
  const element = imageIn(holder);
  const box = screenBoxOf(element);
  const clip = clipOf(element);
  const isZoomed = Math.abs(rectOf(element).width - box.width) > 1;
  // Under a zoom that WebKit leaves out of its measures, only the window is known to clip.
  const open = isZoomed ? rect(0, 0, innerWidth, innerHeight) : clip.open;
  // A picture is often rounded by a wrapper of its own size.
  const wrapper = clip.owner && clip.frame.width < rectOf(element).width + 2 ? clip.owner : holder;
  const rounded = cornersOf(element).some(Boolean) ? element : wrapper;
  const { x: unit } = unitOf(rounded);
  return { box, seen: intersect(box, open), radii: cornersOf(rounded).map((size) => size * unit) };
}

const areaOf = ({ seen }: Tile): number => seen.width * seen.height;

/** The tile with a key that shows the most, outside of what opens from it. */
export function findTile(name: string, opened: Element): Tile | undefined {
  const [tile] = findTagged([document.documentElement], "data-zoom-key")
    .filter(({ key, element }) => key === name && !contains(opened, element))
    .map(({ element }) => measureTile(element))
    .filter(({ seen }) => hasArea(seen))
    .sort((a, b) => areaOf(b) - areaOf(a));
  return tile;
}
