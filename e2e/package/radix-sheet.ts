import { createFinger } from "../support/finger";
import type { Tab } from "../support/tab";
import { expect, expectNear } from "../support/test";

/** Opens the real app's Radix dialog, and closes it by its button and by a drag. */
export async function tryRadixSheet(tab: Tab, touches: boolean) {
  await tab.goto("/sheet");
  const finger = await createFinger(tab, touches);
  const read = () =>
    tab.run(() => {
      const { overflow, pointerEvents } = getComputedStyle(document.body);
      return [document.activeElement.id, overflow, pointerEvents, !!window.sheet];
    });
  const closed = ["open-sheet", "visible", "auto", false];

  await tab.begin(() => tab.click("#open-sheet"));
  expect((await tab.rectOf("#sheet")).top).toBeGreaterThanOrEqual(700);
  await tab.finish();
  expect(await read()).toEqual(["close-sheet", "hidden", "none", true]);
  await tab.begin(() => tab.click("#close-sheet"));
  expectNear(await tab.rectOf("#sheet"), { top: 380 });
  await tab.finish();
  expect(await read()).toEqual(closed);

  await tab.complete(() => tab.click("#open-sheet"));
  await tab.run(() => probe.pause(false));
  await finger.drag([250, 390], [250, 650]);
  expectNear(await tab.rectOf("#sheet"), { top: 640 });
  await finger.up();
  await tab.run(() => probe.until(() => !window.sheet).then(probe.idle));
  expect(await read()).toEqual(closed);
  await finger.dispose();
  expect(await tab.errors()).toEqual([]);
}
