// Tells the bars that a user would take for tabs from the menus and drawers that are marked up alike.
import { closest, contains } from "../dom/element.js";
import { isViewport, lineage, rectOf, styleOf } from "../dom/measure.js";
import { isOurs } from "../dom/ours.js";
import type { SeenPage } from "../effects/effect.js";
import { overlaps, rect } from "../motion/rect.js";

const BAR = "nav,[role=navigation],[role=tablist]";
const MENU = "dialog,[popover],[role=dialog],[role=menu],[aria-modal=true]";

/** A row of tabs is no taller than this, in px. */
const ROW = 120;
/** A side bar takes less of the window's width than this, and a drawer more. */
const DRAWER = 0.4;

/** Whether an element has no room for what it holds, as a menu that is folded up. */
function isFolded(element: Element): boolean {
  const { width, height } = rectOf(element);
  const { overflow, display } = styleOf(element);
  const clips = overflow !== "visible" && display !== "contents" && !isViewport(element);
  return clips && Math.min(width, height) < 2;
}

/** A row that has been scrolled away counts, or a link's effect would depend on the offset. */
export function canBeSeen(bar: Element): boolean {
  const box = rectOf(bar);
  const above = box.height > ROW ? 0 : scrollY;
  const options = { opacityProperty: true, visibilityProperty: true };
  return (
    overlaps(box, rect(0, -above, innerWidth, innerHeight + above)) &&
    (bar as Partial<Element>).checkVisibility?.(options) !== false &&
    !lineage(bar).some(isFolded)
  );
}

/** Whether a bar is a list that has opened over the page. */
function liesOver(bar: Element, { box, host }: SeenPage): boolean {
  const own = rectOf(bar);
  if (own.height <= ROW || !overlaps(own, box)) return false;
  return lineage(bar).some((each) => {
    if (contains(each, host)) return false;
    const { position } = styleOf(each);
    return position === "absolute" || (position === "fixed" && own.width > innerWidth * DRAWER);
  });
}

export const findBars = (page: SeenPage): Element[] =>
  [...document.querySelectorAll(BAR)].filter((bar) => {
    const menu = closest(bar, MENU);
    const isInMenu = !!menu && !contains(menu, page.host);
    return !isOurs(bar) && !isInMenu && canBeSeen(bar) && !liesOver(bar, page);
  });
