import type { Tag } from "../effects/effect.js";
import { hasArea, intersect, overlaps, rect, type Rect } from "../motion/rect.js";
import { wasActivated } from "./activation.js";
import { clipOf } from "./clip.js";
import { childrenOf, contains } from "./element.js";
import { rectOf, styleOf } from "./measure.js";
import { radiiOf, viewport } from "./screen.js";

/** An element that carries a key, before it has been measured. */
export interface Tagged {
  element: Element;
  key: string;
}

/** A page's bars stand near the top of its tree, and at either end of their siblings. */
const MOST_SEARCHED = 200;
const ENDS = 6;

/** The sticky and fixed elements of a page. Hit testing would tell, but not during a capture. */
function barsOf(pages: Element[]): Element[] {
  const queue = [...pages];
  const bars: Element[] = [];
  for (const element of queue) {
    const children = childrenOf(element);
    if (/fixed|sticky/.test(styleOf(element).position)) bars.push(element);
    for (let index = 0; index < children.length && queue.length < MOST_SEARCHED; index++) {
      // The middle of a long list is skipped.
      if (index === ENDS) index = Math.max(index, children.length - ENDS);
      queue.push(children[index]!);
    }
  }
  return bars;
}

/** Where the whole of a cover-cropped image lies. Any other element is its own picture. */
export function pictureOf(element: Element, box: Rect, image = element): Rect {
  const { naturalWidth, naturalHeight } = image as HTMLImageElement;
  const { objectFit, objectPosition } = styleOf(element);
  if (!naturalWidth || objectFit !== "cover") return box;
  const width = Math.max(box.width, (box.height * naturalWidth) / naturalHeight);
  const height = (width * naturalHeight) / naturalWidth;
  const [x, y] = objectPosition.split(" ");
  const shift = (text = "", spare: number): number =>
    (parseFloat(text) || 0) * (text.endsWith("%") ? spare / 100 : 1);
  return rect(
    box.left + shift(x, box.width - width),
    box.top + shift(y, box.height - height),
    width,
    height,
  );
}

/** What is left of `seen` where a bar lies across its top or its bottom. */
function besideBar(seen: Rect, bar: Rect): Rect {
  const across = overlaps(seen, bar) && intersect(seen, bar).width > seen.width - 1;
  // One that is taller than this is a backdrop.
  if (!across || bar.height > innerHeight / 2) return seen;
  const atTop = bar.top + bar.bottom < innerHeight;
  const top = atTop ? bar.bottom : bar.top - seen.height;
  return intersect(seen, rect(seen.left, top, seen.width, seen.height));
}

/** The elements of a page, its top-level ones included, that have an attribute, with its value. */
export const findTagged = (pages: Element[], attribute: string): Tagged[] =>
  pages
    .flatMap((page) => [page, ...page.querySelectorAll(`[${attribute}]`)])
    .flatMap((element) => {
      const key = element.getAttribute(attribute);
      return key === null ? [] : { element, key };
    });

/** The picture that a tag on a card stands for. An avatar or an icon in the card is too small. */
export const imageIn = (element: Element): Element =>
  [...element.querySelectorAll("img")].find(
    (img) => rectOf(img).width > rectOf(element).width * 0.7,
  ) ?? element;

/** Measures the tagged elements that are on screen. `pick` gives what each one stands for. */
export function measureTags(
  pages: Element[],
  tagged: Tagged[],
  role: Tag["role"],
  pick = (element: Element) => element,
): Tag[] {
  const screen = viewport();
  const bars = tagged.length ? barsOf(pages) : [];
  return tagged.flatMap(({ element: holder, key }) => {
    if (!overlaps(rectOf(holder), screen)) return [];
    const element = pick(holder);
    const box = rectOf(element);
    const clip = clipOf(element);
    const open = intersect(box, clip.open);
    const seen = bars
      .filter((bar) => !contains(bar, holder) && !contains(holder, bar))
      .map(rectOf)
      .reduce(besideBar, open);
    if (!hasArea(seen)) return [];
    const radii = radiiOf(element);
    const wrapperRounds = !radii.some(Boolean) && clip.frame.width < box.width + 2;
    const image = imageIn(element) as Element & Partial<HTMLImageElement>;
    return {
      role,
      key,
      element,
      box,
      seen,
      covered: seen.top > open.top,
      picture: pictureOf(element, box),
      radii: wrapperRounds ? clip.radii : radii,
      rank: wasActivated(holder) ? 2 : (seen.width * seen.height) / (box.width * box.height),
      source: image.naturalWidth ? image.currentSrc : undefined,
      loading: image.complete === false ? image : undefined,
    };
  });
}
