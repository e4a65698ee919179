import type { Tab } from "../support/tab";
import { expect } from "../support/test";

/** Opens and closes the real app's lightbox and its Radix sheet, in each way that a user can. */
export async function tryRoutedModals(tab: Tab, origin: string) {
  const read = () =>
    tab.run(() => {
      const shown = [...document.querySelectorAll("[data-modal]")].filter((each) =>
        each.checkVisibility(),
      );
      return { path: location.pathname, shown: shown.length };
    });
  const ways = [
    () => tab.click("[data-modal]"),
    () => tab.driver.page.keyboard.press("Escape"),
    tab.back,
  ];
  await tab.goto(`${origin}/album`);
  for (const name of ["photo", "share"]) {
    for (const close of [...ways, ways[0]]) {
      await tab.complete(() => tab.click(`#to-${name}`));
      expect(await read()).toEqual({ path: `/album/${name}`, shown: 1 });
      await tab.begin(close);
      await tab.run(() =>
        probe.until(() => location.pathname === "/album").then(() => probe.frames(5)),
      );
      expect(await read()).toEqual({ path: "/album", shown: 1 });
      await tab.finish();
      expect(await read()).toEqual({ path: "/album", shown: 0 });
    }
  }
  expect(await tab.errors()).toEqual([]);
}
