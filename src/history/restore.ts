import { readOffsets, sameOffsets, writeOffsets, type Offsets } from "./offsets.js";

/** Keeps a page at the offsets that it was left at, while the page is still setting itself up. */
export interface Restoration {
  /** Call it when effects of the page have run. They may have made it longer, or scrolled it. */
  afterEffects(): void;
  stop(): void;
}

/** How long a page that is too short for its offsets may take to grow, in ms. */
export const LONGEST_WAIT = 3000;

/**
 * Whether a scroll by the page's own code only started it afresh. A virtual list does so as it
 * mounts: to the top, or to the offset at which it first rendered, which was the old page's.
 */
function isReset(depth: number, offset: number[], oldPage: Offsets): boolean {
  // An app that has taken the window's restoration over from the browser means what it does.
  if (depth === 0 && history.scrollRestoration === "manual") return false;
  const top = offset[1];
  return top === 0 || top === oldPage[depth]?.[1];
}

/**
 * Puts a page back where it was. An app that restores by hand, or a user who scrolls, has the last
 * word. `findPage` is asked each time, because a skeleton may give way to the content.
 */
export function restore(findPage: () => Element, saved: Offsets, oldPage: Offsets): Restoration {
  const deadline = performance.now() + LONGEST_WAIT;
  let wanted = saved;
  let reached: Offsets = [];
  let frame = 0;

  function scroll(): void {
    writeOffsets(findPage(), wanted);
    reached = readOffsets(findPage());
    cancelAnimationFrame(frame);
    const fallsShort = reached.some(([, top = 0], depth) => top + 1 < (wanted[depth]?.[1] ?? 0));
    if (fallsShort && performance.now() < deadline) {
      frame = requestAnimationFrame(() => scrollAgain(false));
    }
  }

  function scrollAgain(undoesResets: boolean): void {
    wanted = readOffsets(findPage()).map((offset, depth) => {
      const untouched = sameOffsets(offset, reached[depth]);
      const stillWanted = untouched || (undoesResets && isReset(depth, offset, oldPage));
      return stillWanted ? (wanted[depth] ?? offset) : offset;
    });
    scroll();
  }

  scroll();
  return { afterEffects: () => scrollAgain(true), stop: () => cancelAnimationFrame(frame) };
}
