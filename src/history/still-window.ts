/** Undoes the browser's own scroll restoration, where that cannot be called off. */
export interface StillWindow {
  /** Puts the window back now, if the browser has moved it. */
  putBack(): void;
  release(): void;
}

/**
 * A browser without the Navigation API restores the new page's offset right after `popstate`, on
 * the old page. This puts the window back before that is drawn, once.
 */
export function holdWindowStill(): StillWindow {
  const left = scrollX;
  const top = scrollY;
  let isHolding = true;

  function release(): void {
    isHolding = false;
    removeEventListener("scroll", putBack);
  }

  function putBack(): void {
    if (!isHolding || (left === scrollX && top === scrollY)) return;
    release();
    scrollTo({ left, top, behavior: "instant" });
  }

  addEventListener("scroll", putBack);
  return { putBack, release };
}
