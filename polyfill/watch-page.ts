import { rectOf } from "../src/dom/measure.js";
import { attempt } from "../src/errors.js";

/** A page that changes in every frame is pictured again no more often than this, in ms. */
const REST = 100;

/**
 * Calls `redraw` when what `host` holds changes, outside what is `ignored`, or when `page` scrolls.
 * Returns a function that stops it.
 */
export function watchPage(
  host: Element,
  page: Element,
  ignored: Element[],
  redraw: () => void,
): () => void {
  let drawnAt = -REST;
  /** The request for the frame that will redraw, or 0 if none is needed. */
  let frame = 0;
  const onFrame = (now: number): void => {
    if (now - drawnAt < REST) {
      frame = requestAnimationFrame(onFrame);
      return;
    }
    frame = 0;
    drawnAt = now;
    attempt(redraw);
  };
  const requestRedraw = (): void => {
    if (!frame) frame = requestAnimationFrame(onFrame);
  };

  const isIgnored = ({ target }: MutationRecord): boolean =>
    ignored.some((element) => element.contains(target));
  const observer = new MutationObserver((records) => {
    if (!records.every(isIgnored)) requestRedraw();
  });
  observer.observe(host, { subtree: true, childList: true, attributes: true, characterData: true });

  // The scrolling of the commit itself is reported a frame late, and has been drawn already.
  let lastTop = rectOf(page).top;
  const onScroll = (): void => {
    const { top } = rectOf(page);
    if (top !== lastTop) requestRedraw();
    lastTop = top;
  };
  addEventListener("scroll", onScroll, true);
  return () => {
    removeEventListener("scroll", onScroll, true);
    observer.disconnect();
    cancelAnimationFrame(frame);
  };
}
