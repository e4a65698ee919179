import type { Tab } from "./tab";
import { test as base } from "./test";

/** Adds `openPage`, which opens a page of e2e/pages/returning.jsx as a direct link would. */
export const test = base.extend({
  openPage: ({ tab, open }, provide) =>
    provide(async (page: string, variant = "plain") => {
      await open(`react-19/returning/${variant}/${page}`);
      await tab.arrive("article");
      // As the first press or scroll does, this fetches the extras.
      await tab.run(() => probe.until(() => dispatchEvent(new Event("keydown"))));
      await tab.run(() => probe.frames(2));
    }),
});

export const scrollInside = (tab: Tab, selector: string, to: ScrollToOptions) =>
  tab.run(
    (selector, to) => (document.querySelector(selector).scrollTo(to), probe.frames(3)),
    selector,
    to,
  );

/** Changes what the pages are going to be mounted from. */
export const change = (tab: Tab, changes: object) =>
  tab.run((changes) => void Object.assign(data, changes), changes);

/** Has a page's data come, and waits for one frame alone. */
export const bringData = (tab: Tab) =>
  tab.run(async () => {
    data.arrive();
    await probe.until(() => !document.querySelector("#skeleton"));
    await probe.frames(1);
  });

export const rowsFrom = (first: number, last = 59) =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

export const topOfRow = async (tab: Tab, row: number) =>
  Math.round((await tab.rectOf(`[data-row="${row}"]`)).top);
