// @wide
import { openDemo } from "../support/demo";
import { draggedBox, test } from "../support/swipes";
import { expect, expectNear } from "../support/test";

// The demo's modal route, its tabs and its list, in Next.

const TILE = "[href='/album/photo/13']";

test.describe("@once", () => {
  test("a photo opens over the live album, and closes into its tile in five ways", async ({
    tab,
    hand,
  }) => {
    await openDemo(tab, "/album");
    await tab.picturesLoaded();
    const finger = await hand();
    await tab.scrollTo(300);
    const album = await tab.shot();
    const tile = await tab.rectOf(TILE);
    const ways = {
      button: () => tab.click(".photo button"),
      back: tab.back,
      backdrop: () => tab.driver.clickAt(10, 10),
      escape: () => tab.driver.press("Escape"),
      drag: () => finger.drag([250, 250], [250, 560]).then(() => finger.up()),
    };
    for (const [name, close] of Object.entries(ways)) {
      await tab.begin(() => tab.click(TILE));
      const picture = await tab.rectOf(".photo img");
      expectNear(
        { [name]: picture.top + picture.height / 2 },
        { [name]: tile.top + tile.height / 2 },
      );
      await tab.finish();
      expect(
        await tab.run(() => [location.pathname, !!document.querySelector("main[inert]")]),
      ).toEqual(["/album/photo/13", true]);

      const start = await tab.run(() => (probe.pause(false), probe.tracks.length));
      await close();
      await tab.run(() => probe.until(() => !document.querySelector(".photo")));
      const exits = await tab.run(
        (start) =>
          probe.tracks.slice(start).filter(({ effect }) => effect.getKeyframes()[0]?.clipPath)
            .length,
        start,
      );
      // A drag's exit is taken over by the removal's.
      expect(exits, name).toBe(name === "drag" ? 2 : 1);
      await tab.arrive(TILE);
      expect(await tab.run(() => [location.pathname, scrollY])).toEqual(["/album", 300]);
      await tab.run(() => document.activeElement.blur());
      expect((await tab.shot()).differenceFrom(album), name).toBeLessThan(0.001);
    }
  });

  test("the shop's tabs are dragged under their header", async ({ tab, hand }) => {
    await openDemo(tab, "/shop/prints");
    await tab.picturesLoaded();
    const finger = await hand();
    await tab.scrollTo(600);
    const prints = await tab.shot();
    await finger.drag([450, 300], [100, 300]);
    expectNear(await draggedBox(tab), { left: -350 });
    await finger.up();
    await tab.arrive(".posters");
    expect(await tab.scrollTop()).toBe(0);
    await finger.drag([60, 300], [450, 300]);
    await finger.up();
    await tab.arrive(".prints");
    await tab.picturesLoaded();
    expect((await tab.shot()).differenceFrom(prints)).toBeLessThan(0.001);
  });

  test("the packing list sorts and filters", async ({ tab }) => {
    await openDemo(tab, "/pack");
    const tops = () =>
      tab.run(() =>
        Object.fromEntries(
          [...document.querySelectorAll(".packing li")].map((row) => [
            row.firstChild.data,
            row.getBoundingClientRect().top,
          ]),
        ),
      );
    const before = await tops();
    await tab.begin(() => tab.click(".packing [aria-pressed]"));
    expect(await tops()).toEqual(before);
    await tab.finish();
    const sorted = await tops();
    expect(sorted).toEqual({
      Map: before.Map,
      "Rain shell": before.Stove,
      Stove: before["Rain shell"],
    });
    await tab.begin(() =>
      tab.run(() => {
        document.querySelector("[aria-label=Filter]").focus();
        document.execCommand("insertText", false, "st");
      }),
    );
    expectNear(await tops(), sorted, 1);
    await tab.finish();
    expect(await tops()).toEqual({ Stove: before.Map });
  });
});
