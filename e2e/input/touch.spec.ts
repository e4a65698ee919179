// @main @chromium
import { go } from "../support/lab";
import { openPair } from "../support/markup";
import { expect, test } from "../support/test";

async function halfway(tab, shell) {
  await tab.goto(`/${shell}/list`);
  await tab.begin(() => tab.push(`/${shell}/item/1`));
  await tab.seek(100);
}

const scrolled = (tab, least) =>
  tab.run(
    (least) =>
      probe.until(
        () =>
          (document.querySelector("[data-scroller]") ?? document.documentElement).scrollTop >=
          least,
      ),
    least,
  );

/** Puts a finger down on the first point, and lifts it from the last. */
async function touch(tab, ...points) {
  const devtools = await tab.driver.page.context().newCDPSession(tab.driver.page);
  await devtools.send("Emulation.setTouchEmulationEnabled", { enabled: true });
  for (const [index, [x, y]] of points.entries()) {
    await devtools.send("Input.dispatchTouchEvent", {
      type: index ? "touchMove" : "touchStart",
      touchPoints: [{ x, y }],
    });
    await tab.run(() => probe.frames(1));
  }
  await devtools.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await tab.arrive("#item-1");
  await devtools.detach();
}

for (const shell of ["window", "frame"]) {
  test.describe(`in mid-flight where the ${shell} scrolls`, () => {
    test.beforeEach(({ tab }) => halfway(tab, shell));

    test("the wheel is not lost", async ({ tab }) => {
      await tab.driver.page.mouse.move(400, 400);
      await tab.driver.page.mouse.wheel(0, 200);
      await scrolled(tab, 200);
      await tab.arrive("#item-1");
      expect(await tab.scrollTop()).toBe(200);
    });

    test("a finger scrolls", async ({ tab }) => {
      await touch(tab, [400, 500], [400, 450], [400, 400], [400, 300]);
      expect(await tab.scrollTop()).toBeGreaterThan(100);
    });

    test("a finger taps once", async ({ tab }) => {
      const { left, top } = await tab.rectOf("#counter");
      await touch(tab, [left + 50 + (await tab.layers())[1].x, top + 50]);
      expect(await tab.run(() => counter.dataset.count)).toBe("1");
    });

    test("keys are not lost", async ({ tab }) => {
      await tab.run(() => counter.focus());
      await tab.driver.page.keyboard.press("Enter");
      expect(await tab.run(() => counter.dataset.count)).toBe("1");
      await tab.driver.page.keyboard.press("PageDown");
      await scrolled(tab, 300);
      await tab.finish();
    });
  });
}

test("focus and announcements are as without a transition, and no picture is read out", async ({
  tab,
}) => {
  const { page } = tab.driver;
  const devtools = await page.context().newCDPSession(page);
  const state = async () => {
    await tab.run(() => probe.frames(5));
    const { nodes } = await devtools.send("Accessibility.getFullAXTree");
    return {
      roles: nodes
        .filter(({ ignored }) => !ignored)
        .map(({ role, name }) => `${role.value} ${name?.value}`)
        .sort(),
      focus: await tab.run(() => document.activeElement.id),
    };
  };
  const follow = () => page.focus("#row-1").then(() => page.keyboard.press("Enter"));

  await tab.goto("/window/list");
  await tab.run(() => void Object.defineProperty(document, "hidden", { value: true }));
  expect(await tab.countLayers(follow, "#item-1")).toBe(0);
  const plain = await state();

  await tab.goto("/window/list");
  await tab.begin(follow);
  await tab.seek(100);
  expect(await state()).toEqual(plain);
  await tab.finish();
  expect(await state()).toEqual(plain);
  await devtools.detach();
});

test("the wheel scrolls a pane of the new page's own in mid-flight", async ({ tab }) => {
  const b = `<div id="pane" style="height:600px;overflow:auto"><div style="height:3000px"></div></div>`;
  await openPair(tab, "drill", { a: "", b });
  await tab.begin(go(tab, "/b"));
  await tab.seek(200);
  await tab.driver.page.mouse.move(300, 300);
  await tab.driver.page.mouse.wheel(0, 120);
  await tab.run(() => probe.until(() => pane.scrollTop || scrollY));
  await tab.finish();
  expect(await tab.run(() => [pane.scrollTop, scrollY])).toEqual([120, 0]);
});
