// @main @chromium
import { advance, restartClock } from "../support/finger";
import { screencast } from "../support/screencast";
import { countPops, draggedBox, expectNoSwipe, isSwiping, test } from "../support/swipes";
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

test("a swipe can begin while the push is still settling", async ({ tab, hand }) => {
  await tab.goto("/window/list");
  await tab.run(() => void (window.swipes = true));
  const finger = await hand();
  await tab.begin(() => tab.push("/window/item/1"));
  await tab.seek(350);
  // However slow the machine, the push has not ended by itself.
  await tab.run(() => probe.tracks.forEach((animation) => (animation.playbackRate = 0.001)));
  await finger.drag([10, 400], [300, 400]);
  expectNear(await draggedBox(tab), { left: 290 }, 2);
  await finger.up();
  await tab.arrive("#list");
});

test.describe("@once", () => {
  test("half the width is the line, and a fling wins over it", async ({ tab, enter }) => {
    const finger = await enter();
    const pops = await countPops(tab);
    await finger.drag([10, 400], [258, 400]);
    await finger.up();
    await tab.arrive("#page");
    await finger.drag([10, 400], [400, 400]);
    await finger.move(380, 400);
    await finger.up(0);
    await tab.arrive("#page");
    expect(await pops()).toBe(0);
    await finger.drag([10, 400], [262, 400]);
    await finger.up();
    await tab.arrive("#start");
  });

  test("a sheet on its way home is caught, and flung away", async ({ tab, enter }) => {
    const finger = await enter("sheet");
    await finger.drag([300, 380], [300, 520]);
    await advance(tab, 0);
    await finger.up();
    await advance(tab, 50);
    const { top } = await draggedBox(tab);
    expect(top).toBeLessThan(130);
    await finger.down(300, 500);
    await finger.move(300, 530);
    expectNear(await draggedBox(tab), { top: top + 30 }, 2);
    await restartClock(tab);
    await finger.up(0);
    await tab.arrive("#start");
  });

  test("a tap as the page leaves the screen is for the earlier page", async ({ tab, enter }) => {
    const finger = await enter();
    await tab.run(() => addEventListener("click", ({ target }) => (window.clicked = target.id)));
    await finger.drag([10, 400], [400, 400]);
    await advance(tab, 0);
    await finger.up();
    await advance(tab, 250);
    await tab.run(() => void (app.loading = new Promise((resolve) => (window.load = resolve))));
    await finger.down(100, 55);
    await finger.up(50);
    await tab.run(() => load(null));
    await tab.arrive("#start");
    expect(await tab.run(() => window.clicked)).toBe("start");
  });

  test("there is no swipe while Back waits for a slow route", async ({ tab, enter }) => {
    const finger = await enter();
    await tab.complete(() => tab.run(() => app.router.navigate("/")));
    await tab.complete(() => tab.run(() => app.router.navigate("/drill")));
    await tab.run(() => void (app.loading = new Promise(() => {})));
    await tab.back();
    await tab.run(() => probe.until(() => app.router.state.navigation.state === "loading"));
    await expectNoSwipe(tab, finger);
  });

  test("a widget's changes neither replace the picture nor bring a second animation", async ({
    tab,
    enter,
  }) => {
    const finger = await enter("widget");
    await tab.complete(() => tab.run(() => app.advanceWidget()));
    await finger.drag([10, 400], [400, 400]);
    expect((await tab.shot()).boxOf("#0ff").top).toBe(300);
    await tab.run(() => (probe.pause(false), app.advanceWidget(), probe.frames(3)));
    await finger.up();
    await tab.arrive("#start");
    expect(await tab.run(() => app.calls)).toEqual(["forward", "forward"]);
  });

  test("a scrollbar on one page alone is no resize", async ({ tab, enter }) => {
    const finger = await enter();
    await tab.run(() => void (root.style.cssText = "overflow:clip;margin-right:15px"));
    await finger.drag([10, 400], [200, 400]);
    expect(await isSwiping(tab)).toBe(true);
  });

  test("on a sheet, a click still clears a selection and heeds the app", async ({ tab, enter }) => {
    const mouse = await enter("sheet", { touches: false });
    await tab.run(() => getSelection().selectAllChildren(text));
    await tab.driver.clickAt(400, 500);
    expect(await tab.run(() => String(getSelection()))).toBe("");
    await tab.run(() => {
      field.focus();
      counter.onmousedown = (event) => event.preventDefault();
    });
    await mouse.down(200, 55);
    await mouse.up(50);
    expect(await tab.run(() => [counter.textContent, document.activeElement.id])).toEqual([
      "1",
      "field",
    ]);
  });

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
