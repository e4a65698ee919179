// The focus must never rest on a part of a sheet that is off screen.
import { contains, matches, unshadowed } from "../../dom/element.js";
import { FOCUSABLE } from "../../dom/focus.js";
import type { Phase } from "../../elements/phase.js";
import { screenBoxOf } from "../../elements/space.js";
import { readExit } from "./exit.js";

/** This much of something, in px, is enough of it on screen. */
const ENOUGH = 40;

/** The least share of a sheet that has to show for the focus to. It is 0 for a focus elsewhere. */
export function findShareForFocus(sheet: Element, describe: () => Phase): number {
  const focused = document.activeElement;
  if (!focused || focused === sheet || !contains(sheet, focused)) return 0;
  const { along, size } = readExit(sheet, describe);
  const spanOf = (element: Element): number[] => {
    const { left, top, right, bottom } = screenBoxOf(element);
    return [along({ x: left, y: top }), along({ x: right, y: bottom })].sort((a, b) => a - b);
  };
  const [near = 0, far = 0] = spanOf(focused);
  const [edge = 0] = spanOf(sheet);
  return Math.min(1, (Math.min(far, near + ENOUGH) - edge) / size);
}

export function takeFocus(sheet: Element): void {
  const own = unshadowed(sheet as HTMLElement);
  if (!matches(sheet, FOCUSABLE)) own.tabIndex = -1;
  own.focus({ preventScroll: true, focusVisible: false });
}
