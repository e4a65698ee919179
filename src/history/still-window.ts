/** Undoes the browser's own scroll restoration, where that cannot be called off. */
export interface StillWindow {
  /** Puts the window back now, if the browser has moved it. */
  putBack(): void;
  release(): void;
}

/**
 * Browsers restore the new page's offset right after `popstate`, while the old page may still be
 * there. This puts the window back before that is drawn.
 */
export function holdWindowStill(): StillWindow {
  const left = scrollX;
  const top = scrollY;
  let isHolding = true;

  function release(): void {
    isHolding = false;
    removeEventListener("scroll", putBack, true);
  }

  function putBack(): void {
    if (!isHolding || (left === scrollX && top === scrollY)) return;
    release();
    scrollTo({ left, top, behavior: "instant" });
  }

  // Ahead of the old page's own listeners.
  addEventListener("scroll", putBack, true);
  // Chromium waits for a layout, which reading the offset brings about. Later scrolls are the user's.
  requestAnimationFrame(() => {
    putBack();
    requestAnimationFrame(release);
  });
  return { putBack, release };
}
