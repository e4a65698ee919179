import { attempt } from "../errors.js";

/** What keeps a picture up with the live document. */
export interface Watcher {
  /** Deals with a change to the DOM that needs no new picture, and says whether it has. */
  absorb(record: MutationRecord): boolean;
  /** Whether the picture is out of date for a reason that no mutation tells of. */
  isBehind(): boolean;
  redraw(): void;
}

/** A page that changes in every frame is pictured again no more often than this, in ms. */
const REST = 100;

/** What may have changed the screen with no change to the DOM. */
const EVENTS = [
  "scroll",
  "load",
  "input",
  "toggle",
  "animationstart",
  "animationend",
  "transitionrun",
  "transitionend",
];

/** Has a picture redrawn when the document changes. Returns a function that stops it. */
export function watchPage(watcher: Watcher): () => void {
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
    attempt(() => watcher.redraw());
  };
  const requestRedraw = (): void => {
    if (!frame) frame = requestAnimationFrame(onFrame);
  };
  const check = (): void => {
    if (!frame && watcher.isBehind()) requestRedraw();
  };

  const observer = new MutationObserver((records) => {
    if (!records.every((record) => watcher.absorb(record))) requestRedraw();
  });
  observer.observe(document.documentElement, {
    subtree: true,
    childList: true,
    attributeOldValue: true,
    characterData: true,
  });
  for (const type of EVENTS) document.addEventListener(type, check, true);
  // The new page's passive effects have run by then, and not all that they do has an event.
  let firstLook = requestAnimationFrame(() => (firstLook = requestAnimationFrame(check)));
  return () => {
    for (const type of EVENTS) document.removeEventListener(type, check, true);
    observer.disconnect();
    cancelAnimationFrame(firstLook);
    cancelAnimationFrame(frame);
  };
}
