// @main @chromium
import { VIEWPORT } from "../browsers/driver";
import { go, openLabWith } from "../support/lab";
import { expect, expectNear, test } from "../support/test";

test.afterEach(async ({ driver }) => {
  await driver.page.emulateMedia({ reducedMotion: null });
  await driver.page.unrouteAll();
});

test("reduced motion gives a short fade, from the moment it is switched on", async ({ tab }) => {
  await tab.goto("/window/list");
  await tab.driver.page.emulateMedia({ reducedMotion: "reduce" });
  const { duration } = await tab.begin(() => tab.push("/window/item/1"));
  await tab.seek(50);
  const [old, next] = await tab.layers();
  expect([old.x, next.x, next.scaleX]).toEqual([0, 0, 1]);
  expectNear(next, { opacity: 0.5 }, 0.1);
  expect(duration).toBeLessThan(300);
});

test('reducedMotion: "none" swaps, and "ignore" plays the effect', async ({ tab }) => {
  await tab.driver.page.emulateMedia({ reducedMotion: "reduce" });
  await openLabWith(tab, ({ drill }) => ({ reducedMotion: "none", defaultTransition: drill() }));
  expect(await tab.countLayers(go(tab, "/b"), "#b")).toBe(0);
  await openLabWith(tab, ({ drill }) => ({ reducedMotion: "ignore", defaultTransition: drill() }));
  await tab.begin(go(tab, "/b"));
  expect((await tab.layers())[1].x).toBe(500);
});

test("a timed spring follows its CSS easing", async ({ tab }) => {
  await openLabWith(tab, ({ slide }) => ({
    defaultTransition: slide({ spring: { duration: 400, easing: "ease-in" } }),
  }));
  expect((await tab.begin(go(tab, "/b"))).duration).toBe(400);
  await tab.seek(200);
  expectNear((await tab.layers())[0], { x: -500 * 0.3154 }, 0.5);
});

test("no script runs per frame, or while idle", async ({ tab }) => {
  await tab.goto("/window/list");
  await tab.begin(() => tab.push("/window/item/1"));
  const scheduled = await tab.run(async () => {
    await probe.frames(3);
    let count = 0;
    const wait = setTimeout.bind(window);
    for (const name of ["requestAnimationFrame", "setTimeout", "setInterval"]) {
      const original = window[name];
      window[name] = (...args) => (count++, original(...args));
    }
    await Promise.all(
      probe.tracks.map((animation) => (animation.play(), animation.finished.catch(() => {}))),
    );
    await new Promise((resolve) => wait(resolve, 100));
    return count;
  });
  expect(scheduled).toBe(0);
  expect(await tab.calls()).toHaveLength(2);
});

test("a rotation in mid-flight ends on the new page", async ({ tab }) => {
  await tab.goto("/window/list");
  await tab.begin(() => tab.push("/window/item/1"));
  await tab.driver.page.setViewportSize({ width: VIEWPORT.height, height: VIEWPORT.width });
  await tab.arrive("#item-1").finally(() => tab.driver.page.setViewportSize(VIEWPORT));
  expect(await tab.calls()).toHaveLength(2);
});
