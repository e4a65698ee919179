// While a router waits for the network its old page stays live, and the capture has to keep up.
import { attempt } from "../errors.js";
import { PROMPT_COMMIT } from "../timing.js";
import type { Navigation } from "./navigation.js";

/** A page that has changed while it waits is pictured again after this, in ms. */
const FIRST_REST = 100;
/** Each new picture makes the next rest this much longer, so that a long wait takes only a few. */
const BACK_OFF = 1.5;
/** On Back a browser scrolls the old page, and we put that back: a few events that are no scrolling. */
const JUMPS = 3;

/** The native engine's hold draws no frames, so this does not count on one. */
export const nextFrame = (): Promise<unknown> =>
  new Promise((resolve) => {
    requestAnimationFrame(resolve);
    setTimeout(resolve, PROMPT_COMMIT);
  });

/** A picture that is out of date would make the page jump. Better that nothing plays. */
function dropCaptures(waiting: Navigation[]): void {
  for (const navigation of waiting) {
    navigation.endTimeline("no commit");
    attempt(() => navigation.noteOffsets());
  }
}

/** Captures the old page afresh on the polyfill engine, which leaves it live. */
export function captureAgain(waiting: Navigation[]): void {
  dropCaptures(waiting);
  for (const navigation of waiting) attempt(() => navigation.leave());
}

/** Captures again when the window scrolls, or `pages` change. Returns what stops that. */
export function followOldPage(pages: Element[], findWaiting: () => Navigation[]): () => void {
  let changeTimer: ReturnType<typeof setTimeout> | undefined;
  let scrollTimer: ReturnType<typeof setTimeout> | undefined;
  let rest = FIRST_REST;
  let scrolls = 0;

  function capture(): void {
    clearTimeout(changeTimer);
    changeTimer = undefined;
    captureAgain(findWaiting());
    // A capture may touch the page itself.
    observer.takeRecords();
  }

  const observer = new MutationObserver(() => {
    if (changeTimer || scrollTimer) return;
    changeTimer = setTimeout(capture, rest);
    rest *= BACK_OFF;
  });
  const all = { subtree: true, childList: true, attributes: true, characterData: true };
  for (const page of pages) observer.observe(page, all);

  /** A scroll is pictured as it starts, in case it is a jump, and again when it has stopped. */
  function onScroll(): void {
    if (++scrolls <= JUMPS) capture();
    else dropCaptures(findWaiting());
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
