/** A router that has changed nothing by then, in ms, is waiting for the network. */
const PROMPT = 60;
/** The wait is taken in slices, so that one long task of the router's does not use it up. */
const SLICE = 20;
/** A page that keeps changing while it waits is pictured no more often than this, in ms. */
const REST = 100;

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

/** Calls `onChange` when a page that is waiting has scrolled or changed. Returns what stops that. */
export function followOldPage(pages: Element[], onChange: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const observer = new MutationObserver(() => {
    timer ??= setTimeout(() => {
      timer = undefined;
      onChange();
      // A capture may touch the page itself.
      observer.takeRecords();
    }, REST);
  });
  for (const page of pages) {
    observer.observe(page, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
  }
  addEventListener("scroll", onChange, true);
  return () => {
    clearTimeout(timer);
    observer.disconnect();
    removeEventListener("scroll", onChange, true);
  };
}
