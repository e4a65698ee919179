/** Undoes the browser's own scroll restoration, which not every browser lets a page call off. */
export interface StillWindow {
  /** Puts the window back now, if the browser has moved it. */
  putBack(): void;
  release(): void;
}

/** The window's offset, in the form that `holdWindowStill` takes. */
export const windowOffset = (): ScrollToOptions => ({ left: scrollX, top: scrollY });

/**
 * Browsers restore the new page's offset around `popstate`, whichever page is there by then. This
 * puts the window back before that is drawn.
 */
export function keepWindowStill({ left, top }: ScrollToOptions): StillWindow {
  let isActive = true;

  function release(): void {
    isActive = false;
    removeEventListener("scroll", putBack, true);
  }

  function putBack(): void {
    if (!isActive || (left === scrollX && top === scrollY)) return;
    release();
    scrollTo({ left, top, behavior: "instant" });
  }

  // Ahead of the old page's own listeners.
  addEventListener("scroll", putBack, true);
  putBack();
  // Chromium waits for a layout, which reading the offset brings about. Later scrolls are the user's.
  requestAnimationFrame(() => {
    putBack();
    requestAnimationFrame(release);
  });
  return { putBack, release };
}

/**
 * The same for a new page that has come during `popstate`, as Firefox and WebKit scroll right after
 * that event. A scroll in any later task is the app's own.
 */
export function keepStillUntilNextTask(): StillWindow {
  const still = keepWindowStill(windowOffset());
  setTimeout(() => {
    still.putBack();
    still.release();
  });
  return still;
}
