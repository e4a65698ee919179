import { rect, relativeTo, type Rect } from "../motion/rect.js";
import { splitValue, toPixels } from "./css-value.js";
import { legacyZoomOf, rectOf, styleOf } from "./measure.js";
import { isPainted, viewport } from "./screen.js";
import { zoomOf } from "./transform.js";

/** One image of a background, where it lies on screen. */
export interface BackgroundLayer {
  image: string;
  /** Its first tile. */
  tile: Rect;
  repeat: string;
}

interface Size {
  width: number;
  height: number;
}

/** The element whose background the browser paints behind the whole document. */
export const canvasPainter = (): Element =>
  isPainted(document.documentElement) ? document.documentElement : document.body;

export const isOpaque = (element: Element): boolean =>
  !/^rgba|\//.test(styleOf(element).backgroundColor);

/** Nothing for a gradient. An image that is on screen is in the cache, and so is here at once. */
function naturalSizeOf(image: string, zoom: number): Size | undefined {
  const url = /^url\("(.*)"\)$/.exec(image)?.[1];
  if (!url) return;
  const probe = new Image();
  probe.src = url.replace(/\\(.)/g, "$1");
  const { naturalWidth, naturalHeight } = probe;
  if (naturalWidth) return { width: naturalWidth * zoom, height: naturalHeight * zoom };
}

function resolveSize(text: string, natural: Size | undefined, area: Size, zoom: number): Size {
  if (/cover|contain/.test(text)) {
    if (!natural) return area;
    const pick = text === "cover" ? Math.max : Math.min;
    const scale = pick(area.width / natural.width, area.height / natural.height);
    return { width: natural.width * scale, height: natural.height * scale };
  }
  const [across, down] = splitValue(text, " ");
  const width = toPixels(across, area.width / zoom) * zoom;
  const height = toPixels(down, area.height / zoom) * zoom;
  if (!natural) return { width: width || area.width, height: height || area.height };
  const scale = width / natural.width || height / natural.height || 1;
  return { width: width || natural.width * scale, height: height || natural.height * scale };
}

/** Where lengths are measured in the px of a zoomed body, the root's own are in another unit. */
const unitOfRoot = (element: Element): number =>
  element === document.documentElement ? 1 / legacyZoomOf(document.body) : 1;

/** The box that an element's background is laid out in, unless it is fixed. */
function ownAreaOf(element: Element): Rect {
  const owner = element === canvasPainter() ? document.documentElement : element;
  const { left, top, width, height } = rectOf(owner);
  const { clientLeft, clientTop } = owner;
  const inner = [
    left + clientLeft,
    top + clientTop,
    width - 2 * clientLeft,
    height - 2 * clientTop,
  ];
  const [x = 0, y = 0, across = 0, down = 0] = inner.map((length) => length * unitOfRoot(owner));
  return rect(x, y, across, down);
}

/** The images of an element's background, the uppermost first. */
export function readBackgroundImages(element: Element): BackgroundLayer[] {
  const style = styleOf(element);
  if (style.backgroundImage === "none") return [];
  const zoom = zoomOf(element) * unitOfRoot(element);
  return splitValue(style.backgroundImage, ",").map((image, index) => {
    const valueIn = (list: string): string => {
      const values = splitValue(list, ",");
      return values[index % values.length] ?? "";
    };
    const isInViewport = valueIn(style.backgroundAttachment) === "fixed";
    const area = isInViewport ? viewport({ lessScrollbar: true }) : ownAreaOf(element);
    const natural = naturalSizeOf(image, zoom);
    const { width, height } = resolveSize(valueIn(style.backgroundSize), natural, area, zoom);
    const x = toPixels(valueIn(style.backgroundPositionX), (area.width - width) / zoom) * zoom;
    const y = toPixels(valueIn(style.backgroundPositionY), (area.height - height) / zoom) * zoom;
    const tile = rect(area.left + x, area.top + y, width, height);
    return { image, tile, repeat: valueIn(style.backgroundRepeat) };
  });
}

/** The images of an element's background, and then its colour as one more. */
export function readBackground(element: Element): BackgroundLayer[] {
  if (!isPainted(element)) return [];
  const colour = styleOf(element).backgroundColor;
  const image = `linear-gradient(${colour},${colour})`;
  const isEverywhere = element === canvasPainter();
  const tile = isEverywhere ? viewport() : rectOf(element);
  const repeat = isEverywhere ? "repeat" : "no-repeat";
  return [...readBackgroundImages(element), { image, tile, repeat }];
}

/** The `background` that shows layers where they were, on a box whose corner is at `origin`. */
export function printBackground(
  layers: BackgroundLayer[],
  origin: Rect,
  colour: string,
  zoom = 1,
): string {
  const pair = (x: number, y: number): string => `${x / zoom}px ${y / zoom}px`;
  const images = layers.map(({ image, tile, repeat }) => {
    const { left, top, width, height } = relativeTo(tile, origin);
    return `${image} ${pair(left, top)}/${pair(width, height)} ${repeat}`;
  });
  return [...images, colour].join();
}
