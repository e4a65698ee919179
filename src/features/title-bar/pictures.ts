import { takePicture, type Picture } from "../../../polyfill/picture.js";
import { everyElement } from "../../dom/element.js";
import { rectOf, styleOf } from "../../dom/measure.js";
import { viewport } from "../../dom/screen.js";
import type { Style } from "../../motion/keyframes.js";
import { grow, hasArea, inset, intersect, NOWHERE, unite, type Rect } from "../../motion/rect.js";
import { readLabel, type Label } from "./find.js";

export interface PicturedLabel extends Label {
  picture?: Picture;
}

/** A bar, taken apart into what moves in different ways. */
export interface PicturedBar {
  element: Element;
  box: Rect;
  /** With what hangs out of it, such as an open menu. */
  reach: Rect;
  /** Nothing shows through it. */
  isOpaque: boolean;
  shadow: Style;
  /** All of it but its labels and its shadow. */
  whole?: Picture;
  /** For a bar of glass, which a picture cannot be: the same without its own background. */
  contents?: Picture;
  title?: PicturedLabel;
  back?: PicturedLabel;
  /** What a font draws in the back button beside its label, as an icon or a `::before`. */
  arrow?: Picture;
}

const NO_GLASS = "backdrop-filter:none;-webkit-backdrop-filter:none";
const NO_BOX = "background:none;border-color:transparent;box-shadow:none;outline:none";
/** A letter reaches out of its line by less than this, in px. */
const OVERHANG = 2;

const isGlass = (bar: Element): boolean =>
  ["backdrop-filter", "-webkit-backdrop-filter"].some((name) =>
    /\(/.test(styleOf(bar).getPropertyValue(name)),
  );

const reachOf = (bar: Element): Rect =>
  everyElement(bar)
    .map((element) => intersect(rectOf(element), viewport()))
    .reduce(unite, NOWHERE);

function clipOut({ left, top, right, bottom }: Rect): string {
  const corners = [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
    [left, top],
  ];
  const hole = corners.map(([x, y]) => `${x}px ${y}px`).join();
  return `polygon(evenodd,0 0,100% 0,100% 100%,0 100%,0 0,${hole})`;
}

export function pictureBar(bar: Element, frozen: boolean): PicturedBar {
  function take(root: Element): Picture | undefined {
    const picture = takePicture([root], viewport(), { frozen });
    // WebKit blurs under the clone of the bar even where that is invisible, around a label.
    picture?.restyle([bar], NO_GLASS);
    return picture;
  }

  const title = readLabel(bar, "data-ssgoi-title");
  const button = readLabel(bar, "data-ssgoi-back");
  const back = button && hasArea(button.box) ? button : undefined;

  function takeRest(declarations: string): Picture | undefined {
    const picture = take(bar);
    picture?.restyle([bar], declarations);
    if (title) picture?.restyle([title.element], "opacity:0");
    // Its icon stays.
    if (back) picture?.restyle([back.element], "-webkit-text-fill-color:transparent");
    return picture;
  }

  function takeText({ element }: Label, clipPath: string): Picture | undefined {
    const picture = take(element);
    picture?.restyle([element], NO_BOX);
    picture?.restyle([...element.querySelectorAll("svg,img")], "opacity:0");
    if (picture) picture.element.style.clipPath = clipPath;
    return picture;
  }

  const letters = grow(back?.box ?? NOWHERE, OVERHANG);
  const { backgroundColor, opacity, boxShadow, borderRadius } = styleOf(bar);
  return {
    element: bar,
    box: rectOf(bar),
    reach: reachOf(bar),
    isOpaque: /^(rgb|(ok)?l..|color)\([^/]*$/.test(backgroundColor) && opacity === "1",
    shadow: { boxShadow, borderRadius },
    whole: takeRest("box-shadow:none"),
    contents: isGlass(bar) ? takeRest(NO_BOX) : undefined,
    title: title && { ...title, picture: take(title.element) },
    back: back && { ...back, picture: takeText(back, inset(viewport(), letters, [0])) },
    arrow: back && takeText(back, clipOut(letters)),
  };
}
