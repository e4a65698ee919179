import { screencast } from "../support/screencast";
import { draggedBox, expectNoSwipe, isSwiping, test } from "../support/swipes";
import { expect, expectNear } from "../support/test";

test("no presented frame goes backwards between the release and the live page", async ({
  tab,
  hand,
}) => {
  await tab.goto("/window/list");
  await tab.run(() => void (window.swipes = true));
  const finger = await hand();
  await tab.scrollTo(1100);
  const row = await tab.rectOf("#row-13");
  await tab.complete(() => tab.click("#row-13"));
  await finger.drag([10, 400], [300, 400]);
  const frames = await screencast(tab.driver.page, async () => {
    await finger.up();
    await tab.arrive("#list");
  });
  const edges = frames.map(({ pixels }) => pixels.boxOf("#f00")?.left ?? 500);
  expect(edges).toEqual(edges.toSorted((a, b) => a - b));
  expect(edges.at(-1)).toBe(500);
  for (const { pixels } of frames) expect(pixels.is(100, row.top + 50, "#0ff", 40)).toBe(true);
});

test.describe("@once", () => {
  test("a move costs no layout and no render", async ({ tab, enter }) => {
    const finger = await enter();
    await finger.drag([10, 400], [100, 400]);
    const devtools = await tab.driver.page.context().newCDPSession(tab.driver.page);
    await devtools.send("Performance.enable");
    const read = async () => [
      (await devtools.send("Performance.getMetrics")).metrics.find(
        ({ name }) => name === "LayoutCount",
      ).value,
      await tab.run(() => app.renders),
    ];
    const before = await read();
    for (let x = 120; x <= 300; x += 20) await finger.move(x, 400);
    expect(await read()).toEqual(before);
    expectNear(await draggedBox(tab), { left: 290 }, 2);
    await devtools.detach();
  });

  test("a resize ends a swipe, and the picture is not shown again", async ({ tab, enter }) => {
    const finger = await enter();
    const { page } = tab.driver;
    const size = page.viewportSize();
    await finger.drag([10, 400], [300, 400]);
    try {
      await page.setViewportSize({ ...size, width: 440 });
      await tab.arrive("#page");
      await finger.up();
      await expectNoSwipe(tab, finger);
      expect(await tab.run(() => location.pathname)).toMatch(/drill$/);
    } finally {
      await page.setViewportSize(size);
    }
  });

  test("under reduced motion it fades", async ({ tab, enter }) => {
    const finger = await enter();
    try {
      await tab.driver.page.emulateMedia({ reducedMotion: "reduce" });
      await finger.drag([10, 400], [260, 400]);
      expectNear((await tab.layers())[1], { x: 0, opacity: 0.5 }, 0.01);
    } finally {
      await tab.driver.page.emulateMedia({ reducedMotion: null });
    }
  });

  test("a push in the middle of a swipe ends it, on the new page", async ({ tab, enter }) => {
    const finger = await enter();
    await finger.drag([10, 400], [400, 400]);
    await tab.run(() => app.router.navigate("/slide").then(() => probe.frames(3)));
    expect(await isSwiping(tab)).toBe(false);
    await finger.up();
    await tab.run(() => probe.frames(40));
    expect(await tab.run(() => location.pathname)).toMatch(/slide$/);
  });
});
