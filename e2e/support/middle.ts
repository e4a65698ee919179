import { Pixels } from "./pixels";
import { readLayers } from "./read-screen";

// The rule for the middle of a motion: a bar that is on both screens is where it was, each page is
// whole and where its layer is, and nothing shows twice. A frame is held against the live screens
// before and after, put together by the layers' poses. What is a bar, the app says, not the library.

/** The share of pixels that may differ. */
const BOUND = 0.002;
/** How far a shadow reaches, in px. */
const SHADOW = 34;
/** The colour of the picture that flies. */
const FLYER = "#00f";

const grow = ({ left, top, right, bottom }, by) => ({
  left: left - by,
  top: top - by,
  right: right + by,
  bottom: bottom + by,
});

const has = (box, x, y) => x >= box.left && x < box.right && y >= box.top && y < box.bottom;

/** Tells at once whether a point of the screen is in one of some boxes. */
function maskOf({ width, height }, boxes) {
  const mask = new Uint8Array(width * height);
  const clamp = (value, most) => Math.min(most, Math.max(0, Math.round(value)));
  for (const { left, top, right, bottom } of boxes) {
    for (let y = clamp(top, height); y < clamp(bottom, height); y++) {
      mask.fill(1, y * width + clamp(left, width), y * width + clamp(right, width));
    }
  }
  return (x, y) => mask[y * width + x] === 1;
}

const inPercent = (share) => `${(share * 100).toFixed(2)}%`;

/** The part of a bar from its edge to where a page ends, along all of its length. */
function stripOf(bar, page) {
  const { left, top, right, bottom } = grow(page, 2);
  const isUpright = bar.height > bar.width;
  return isUpright ? { ...bar, left, right } : { ...bar, top, bottom };
}

/** The bars that look the same on both screens, each with a test for the pixels that show it. */
export function findSteadyBars(old, next) {
  const { width, height } = old.pixels;
  const onScreen = ({ left, top, right, bottom }) =>
    [left, top, Math.min(right, width), Math.min(bottom, height)].map(Math.round).join();
  return old.bars.flatMap((bar) => {
    const later = next.bars.find(({ id }) => id === bar.id);
    if (!later?.shows || !bar.shows || bar.isGlass) return [];
    if (onScreen(bar.box) !== onScreen(later.box)) return [];
    const isSmall = ({ width: across, height: down }) => across * down < 0.6 * width * height;
    const over = [...bar.under, ...later.under].filter(isSmall).map((box) => grow(box, SHADOW));
    // Where a page reaches over a bar in the flow, that strip of the bar goes with the page.
    const strips = bar.floats ? [] : [old.page, next.page].map((page) => stripOf(bar.box, page));
    const isHidden = maskOf(old.pixels, [...over, ...strips]);
    const inner = grow(bar.box, bar.name === "button" || bar.name === "toast" ? -9 : -1);
    const shows = (x, y) => has(inner, x, y) && !isHidden(x, y);
    return old.pixels.differenceFrom(next.pixels, shows, bar.box) ? [] : { ...bar, shows };
  });
}

export function findMovedBar(pixels, bars, old) {
  const moved = bars.find(
    ({ shows, box }) => pixels.differenceFrom(old.pixels, shows, box) > BOUND / 4,
  );
  return moved && `the ${moved.name} has moved`;
}

/** A layer in several pictures is laid on twice where they overlap, and so is further on there. */
function blend(under, over, opacity, seen) {
  const once = under + (over - under) * opacity;
  const twice = once + (over - once) * opacity;
  return Math.min(Math.max(seen, Math.min(once, twice)), Math.max(once, twice));
}

function paint({ data }, at, red, green, blue) {
  data[at] = red;
  data[at + 1] = green;
  data[at + 2] = blue;
}

/** What a frame should show, where that can be told, and how much of it is a copy of a bar. */
function compose(pixels, { frame, layers }, screens, bars) {
  const { width, height } = pixels;
  // Of a closed drawer, only the shadow is on screen.
  const isSmall = ({ left, top, right, bottom }) =>
    (Math.min(right, width) - Math.max(left, 0)) * (Math.min(bottom, height) - Math.max(top, 0)) <
    0.6 * width * height;
  const flyers = screens.flatMap(({ flyer }) => flyer ?? []);
  const way = flyers.length && {
    left: Math.min(...flyers.map(({ left }) => left)),
    top: Math.min(...flyers.map(({ top }) => top)),
    right: Math.max(...flyers.map(({ right }) => right)),
    bottom: Math.max(...flyers.map(({ bottom }) => bottom)),
  };
  const shadowsOf = (boxes) => boxes.map((box) => grow(box, SHADOW));
  const isAbove = maskOf(pixels, [
    ...shadowsOf(screens.flatMap(({ floats }) => floats).filter(isSmall)),
    ...shadowsOf(way ? [way] : []),
  ]);
  const centre = { x: (frame.left + frame.right) / 2, y: (frame.top + frame.bottom) / 2 };
  const drawn = layers
    .map((layer, index) => ({
      ...layer,
      pixels: screens[index].pixels,
      tones: Float64Array.from(
        { length: 256 },
        (_, tone) => ((tone - 128) * layer.contrast + 128) * layer.brightness,
      ),
      isUnknown: maskOf(pixels, shadowsOf(screens[index].floats)),
    }))
    .sort((a, b) => a.level - b.level);
  const lifted = bars.filter(({ floats, name }) => floats && name !== "toast");
  const wanted = new Pixels(width, height, Buffer.from(pixels.data));
  const copies = lifted.map(() => ({ pixels: 0, alike: 0 }));
  // A layer's edge has a shadow, and may have round corners.
  const [inside, outside] = [grow(frame, -1), grow(frame, SHADOW)];
  const isInCorner = (x, y) =>
    Math.min(x - frame.left, frame.right - x) < 30 &&
    Math.min(y - frame.top, frame.bottom - y) < 30;
  const around = grow(frame, 1);
  const [oldData, newData] = screens.map((screen) => screen.pixels.data);
  let red = 0,
    green = 0,
    blue = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (isAbove(x, y)) continue;
      const at = (y * width + x) * 3;
      if (!has(inside, x, y)) {
        const isSame =
          oldData[at] === newData[at] &&
          oldData[at + 1] === newData[at + 1] &&
          oldData[at + 2] === newData[at + 2];
        if (isSame && !has(around, x, y))
          paint(wanted, at, oldData[at], oldData[at + 1], oldData[at + 2]);
        continue;
      }
      if (isInCorner(x, y)) continue;
      let isKnown = false;
      let copied = -1;
      for (let index = 0; index < 2; index++) {
        const layer = drawn[index];
        const fromX = Math.round((x - layer.x - centre.x) / layer.scale + centre.x);
        const fromY = Math.round((y - layer.y - centre.y) / layer.scale + centre.y);
        if (!has(outside, fromX, fromY)) continue;
        copied = -1;
        if (!has(inside, fromX, fromY) || isInCorner(fromX, fromY)) {
          isKnown = false;
          continue;
        }
        const from = (fromY * width + fromX) * 3;
        const {
          tones,
          opacity,
          pixels: { data },
        } = layer;
        red = blend(red, tones[data[from]], opacity, pixels.data[at]);
        green = blend(green, tones[data[from + 1]], opacity, pixels.data[at + 1]);
        blue = blend(blue, tones[data[from + 2]], opacity, pixels.data[at + 2]);
        isKnown = !layer.isUnknown(fromX, fromY) && (isKnown || opacity > 0.99);
        for (let bar = 0; !isKnown && opacity > 0.99 && bar < lifted.length; bar++) {
          if (lifted[bar].shows(fromX, fromY)) copied = bar;
        }
      }
      if (isKnown) paint(wanted, at, red, green, blue);
      if (copied < 0) continue;
      const { data } = pixels;
      const gap =
        Math.abs(red - data[at]) + Math.abs(green - data[at + 1]) + Math.abs(blue - data[at + 2]);
      copies[copied].pixels++;
      if (gap < 10) copies[copied].alike++;
    }
  }
  const twice = lifted.find(
    (_, index) => copies[index].alike > Math.max(300, 0.9 * copies[index].pixels),
  );
  return { wanted, twice };
}

/** The picture that flies is there once, whole, if it is so on both screens. */
function findFlightFault(pixels, screens) {
  const isWhole = (picture, box = picture.boxOf(FLYER, 50)) => {
    if (!box) return false;
    const [across, down] = [box.right - box.left, box.bottom - box.top];
    const corners = [box.left + 2, box.right - 3].flatMap((x) => [
      [x, box.top + 2],
      [x, box.bottom - 3],
    ]);
    return (
      Math.abs(across - 1.5 * down) < 5 && corners.every(([x, y]) => picture.is(x, y, FLYER, 50))
    );
  };
  if (!screens.every(({ flyer }) => flyer)) return;
  const isClear = ({ flyer, floats, pixels }) =>
    isWhole(pixels) &&
    !floats.some(
      (box) => box.width > 200 && box.height > 200 && has(box, flyer.right - 2, flyer.top),
    );
  if (!screens.every(isClear)) return;
  if (!pixels.boxOf(FLYER, 50)) return "the picture that flies has gone";
  const isCovered = screens.some(({ floats }) =>
    floats.some((box) => box.top > 60 && box.top < 420),
  );
  if (!isCovered && !isWhole(pixels)) return "the picture that flies is cut, or shows twice";
}

/** A frame of the paused motion, with what it takes to judge it. */
export const shootMiddle = async (tab) => ({
  pixels: await tab.shot(),
  poses: await tab.run(readLayers),
});

/** How a middle frame breaks the rule, if it does. `old` and `next` are the live screens, with their pixels. */
export function findMiddleFault({ pixels, poses }, old, next, bars) {
  const moved = findMovedBar(pixels, bars, old);
  if (moved) return { fault: moved };
  const { wanted, twice } = compose(pixels, poses, [old, next], bars);
  const difference = pixels.differenceFrom(wanted);
  if (difference > BOUND)
    return { fault: `a middle frame is off by ${inPercent(difference)}`, wanted };
  return { fault: twice ? `the ${twice.name} shows twice` : findFlightFault(pixels, [old, next]) };
}
