/** A router that has changed nothing by then, in ms, is waiting for the network. */
const PROMPT = 60;
/** The wait is taken in slices, so that one long task of the router's does not use it up. */
const SLICE = 20;
/** A page that has changed while it waits is pictured again after this, in ms. */
const FIRST_REST = 100;
/** Each new picture makes the next rest this much longer, so that a long wait takes only a few. */
const BACK_OFF = 1.5;
/** On Back a browser scrolls the old page, and we put that back: a few events that are no scrolling. */
const JUMPS = 3;

/** Calls a function once a router has had its time to commit. Returns what calls that off. */
export function afterWait(call: () => void): () => void {
  let timer: ReturnType<typeof setTimeout>;
  const wait = (ms: number): void => {
    timer = setTimeout(() => (ms > SLICE ? wait(ms - SLICE) : call()), SLICE);
  };
  wait(PROMPT);
  return () => clearTimeout(timer);
}

/** The native engine's hold draws no frames, so this does not count on one. */
export const nextFrame = (): Promise<unknown> =>
  new Promise((resolve) => {
    requestAnimationFrame(resolve);
    setTimeout(resolve, PROMPT);
  });

/** What keeps the picture of a waiting page up to date. */
export interface OldPageWatcher {
  /** The page is scrolling, faster than it can be pictured. */
  onScrolling(): void;
  captureAgain(): void;
}

/** Follows a page that is waiting, as it scrolls or changes. Returns what stops that. */
export function followOldPage(pages: Element[], watcher: OldPageWatcher): () => void {
  let changeTimer: ReturnType<typeof setTimeout> | undefined;
  let scrollTimer: ReturnType<typeof setTimeout> | undefined;
  let rest = FIRST_REST;
  let scrolls = 0;

  function capture(): void {
    clearTimeout(changeTimer);
    changeTimer = undefined;
    watcher.captureAgain();
    // A capture may touch the page itself.
    observer.takeRecords();
  }

  const observer = new MutationObserver(() => {
    if (changeTimer || scrollTimer) return;
    changeTimer = setTimeout(capture, rest);
    rest *= BACK_OFF;
  });
  for (const page of pages) {
    observer.observe(page, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
  }

  /** A scroll is pictured as it starts, in case it is a jump, and again when it has stopped. */
  function onScroll(): void {
    if (++scrolls <= JUMPS) capture();
    else watcher.onScrolling();
    clearTimeout(scrollTimer);
    scrollTimer = setTimeout(() => {
      scrollTimer = undefined;
      if (scrolls > JUMPS) capture();
      scrolls = 0;
    }, FIRST_REST);
  }
  addEventListener("scroll", onScroll, true);

  return () => {
    clearTimeout(changeTimer);
    clearTimeout(scrollTimer);
    observer.disconnect();
    removeEventListener("scroll", onScroll, true);
  };
}
