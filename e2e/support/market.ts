import { test as base } from "./swipes";
import type { Tab } from "./tab";

/** Adds `openMarket`, which opens a page of e2e/pages/market.jsx with nothing stored. */
export const test = base.extend({
  openMarket: ({ tab, open, pages }, provide) =>
    provide(async (words = "own", page = "feed") => {
      await tab.driver.goto(`${pages}/page.css`);
      await tab.run(() => sessionStorage.clear());
      await open(`react-19/market/${words}/${page}`);
      await tab.arrive("article");
    }),
});

export async function reload(tab: Tab) {
  await tab.driver.reload();
  await tab.attach({ ready: false });
  await tab.arrive("article");
}

/** The address of the page that is shown. */
export const shownIn = (tab: Tab) =>
  tab.run(() => document.querySelector("article").dataset.page + location.search);
