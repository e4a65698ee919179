import { createFinger } from "./finger";
import type { Tab } from "./tab";
import { test as base, expect } from "./test";

/** Adds `hand`, which makes a finger for the open page and lifts it after the test. */
export const test = base.extend({
  hand: async ({ tab, cell }, provide) => {
    const made = [];
    await provide(async (touches = cell.browser === "chromium") => {
      made.push(await createFinger(tab, touches));
      return made.at(-1);
    });
    for (const finger of made) await finger.dispose();
  },
  /** Opens the first page of e2e/pages/swipe.jsx, scrolled, and pushes another. Returns a finger. */
  enter: ({ tab, open, hand }, provide) =>
    provide(async (name = "drill", { touches = undefined, dir = "ltr" } = {}) => {
      await open("react-19/swipe");
      await tab.arrive("#start");
      await tab.run((dir) => void (document.dir = dir), dir);
      const finger = await hand(touches);
      await tab.scrollTo(500);
      await tab.complete(() => tab.run((name) => app.router.navigate(`/${name}`), name));
      return finger;
    }),
});

export const isSwiping = (tab: Tab) => tab.run(() => !!document.querySelector("ssgoi-overlay"));

/** Where the dragged page's layer is drawn. */
export const draggedBox = (tab: Tab) =>
  tab.run(() =>
    // A title bar's overlay has one child.
    document.querySelector("ssgoi-overlay > :nth-child(2)").getBoundingClientRect().toJSON(),
  );

/** Counts the moves through history from now on. Returns what reads the count. */
export async function countPops(tab: Tab) {
  await tab.run(() => {
    window.pops = 0;
    addEventListener("popstate", () => pops++);
  });
  return () => tab.run(() => probe.frames(5).then(() => pops));
}

/** Expects a drag to start no swipe. */
export async function expectNoSwipe(tab: Tab, finger, from = [10, 400], to = [200, from[1]]) {
  await finger.drag(from, to);
  expect(await isSwiping(tab), `a swipe from ${from}`).toBe(false);
  await finger.up();
}
