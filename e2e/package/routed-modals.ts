import { createFinger } from "../support/finger";
import type { Tab } from "../support/tab";
import { expect, expectNear } from "../support/test";

/** Runs in the page. An exit from a detent sets its own start time, which undoes the probe's pause. */
function holdNextExit() {
  new MutationObserver((_, observer) => {
    if (!document.querySelector("[inert] [data-modal]")) return;
    for (const track of probe.tracks) if (track.playState === "running") track.pause();
    observer.disconnect();
  }).observe(document.body, { childList: true, subtree: true });
}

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
      await tab.begin(() => tab.click(`#to-${name}`));
      await tab.land();
      expect(await read()).toEqual({ path: `/album/${name}`, shown: 1 });
      if (name === "share") await tab.run(holdNextExit);
      await tab.begin(close);
      await tab.run(() =>
        probe.until(() => location.pathname === "/album").then(() => probe.frames(5)),
      );
      expect(await read()).toEqual({ path: "/album", shown: 1 });
      await tab.finish();
      expect(await read()).toEqual({ path: "/album", shown: 0 });
    }
  }
  await dragRoutedSheet(tab);
  expect(await read()).toEqual({ path: "/album", shown: 0 });
  expect(await tab.errors()).toEqual([]);
}

/** The sheet is 600 px high, and opens half way. */
async function dragRoutedSheet(tab: Tab) {
  const finger = await createFinger(tab, true);
  const expectRestAt = async (top: number, pageScale: number) => {
    await tab.rest();
    expectNear(await tab.rectOf("#sheet"), { top });
    const { width } = await tab.rectOf("body > :has(#to-share)");
    expectNear({ width }, { width: pageWidth * pageScale }, 16);
  };
  const { width: pageWidth } = await tab.rectOf("body > :has(#to-share)");
  await tab.run(() => probe.pause(false));
  await tab.click("#to-share");
  await tab.run(() => probe.until(() => window.sheet?.checkVisibility()));
  await expectRestAt(400, 0.97);
  await finger.drag([250, 600], [250, 350]);
  await finger.up();
  await expectRestAt(100, 0.94);
  await finger.drag([250, 110], [250, 680]);
  await finger.up();
  await tab.run(() => probe.until(() => location.pathname === "/album").then(probe.idle));
  expectNear(await tab.rectOf("body > :has(#to-share)"), { width: pageWidth });
  await finger.dispose();
}
