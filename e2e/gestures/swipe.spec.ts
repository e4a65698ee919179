// @main-in-chromium @crosswise
import { advance, restartClock } from "../support/finger";
import { countPops, draggedBox, expectNoSwipe, isSwiping, test } from "../support/swipes";
import { expect, expectNear } from "../support/test";

// Under React Router, on e2e/pages/swipe.jsx.

const leftOf = async (tab) => (await draggedBox(tab)).left;
const home = (tab) => tab.arrive("#page");

test("a cancelled swipe is no navigation", async ({ tab, enter }) => {
  const finger = await enter();
  await tab.click("#counter");
  const read = () =>
    tab.run(() => [
      location.href,
      history.length,
      history.state,
      field.value,
      counter.textContent,
      document.activeElement.id,
      film.paused,
      scrollY,
      app.renders,
      app.calls,
      blurs,
    ]);
  await tab.run(async () => {
    const canvas = document.createElement("canvas");
    canvas.getContext("2d").fillRect(0, 0, 1, 1);
    film.srcObject = canvas.captureStream();
    film.play().catch(() => "it has no more frames");
    field.value = "draft";
    field.focus();
    window.blurs = 0;
    field.onblur = () => blurs++;
  });
  const before = await read();
  const pops = await countPops(tab);
  // From the button, which is not to be clicked.
  await finger.drag([10, 55], [240, 55]);
  expectNear({ left: await leftOf(tab) }, { left: 230 }, 2);
  await finger.up();
  await home(tab);
  expect(await read()).toEqual(before);
  expect(await pops()).toBe(0);
});

test("a slow route stays behind its picture, and a tap waits for it", async ({ tab, enter }) => {
  const finger = await enter();
  await tab.run(() => {
    app.loading = new Promise((resolve) => (window.load = resolve));
    addEventListener("click", ({ target }) => (window.clicked ??= []).push(target.id));
  });
  await finger.drag([10, 400], [300, 400]);
  await finger.up();
  await tab.run(() => probe.until(() => app.router.state.navigation.state === "loading"));
  await tab.run(() => probe.frames(40));
  const waiting = await tab.shot();
  await finger.down(100, 55);
  await finger.up(50);
  await tab.run(() => load(null));
  await tab.arrive("#start");
  expect((await tab.shot()).differenceFrom(waiting)).toBeLessThan(0.0005);
  expect(await tab.run(() => [scrollY, clicked, app.calls])).toEqual([500, ["start"], ["forward"]]);
});

test("a push that is still playing is caught where it is", async ({ tab, enter }) => {
  const finger = await enter();
  await tab.complete(tab.back);
  await tab.begin(tab.forward);
  await tab.seek(80);
  const playing = await tab.shot();
  const { x } = (await tab.layers())[1];
  await finger.down(10, 400);
  expectNear((await tab.shot()).boxOf("#f00"), playing.boxOf("#f00"));
  await finger.move(30, 400);
  await finger.move(110, 400);
  expectNear({ left: await leftOf(tab) }, { left: x + 100 }, 2);
  await finger.up();
  await tab.arrive("#start");

  // A tap there is still for what the user sees.
  await tab.begin(tab.forward);
  await tab.seek(80);
  await finger.down(x + 20, 55);
  await finger.up(50);
  await home(tab);
  expect(await tab.run(() => counter.textContent)).toBe("1");
});

test.describe("@once", () => {
  test("each page stays under the finger, whichever way it came, in either direction of writing", async ({
    tab,
    enter,
  }) => {
    for (const [name, dir] of [
      ["slide", "ltr"],
      ["right", "ltr"],
      ["exit", "ltr"],
      ["drill", "rtl"],
      ["slide", "rtl"],
    ]) {
      const finger = await enter(name, { dir });
      const { width } = await tab.rectOf("#page");
      const [from, sign] = dir === "rtl" ? [width - 25, -1] : [10, 1];
      if (name === "drill") await expectNoSwipe(tab, finger);
      await finger.drag([from, 400], [from + 180 * sign, 400]);
      expectNear({ [name]: await leftOf(tab) }, { [name]: 180 * sign }, 2);
      await finger.up();
    }
  });

  test("right to left, a drag past half the width goes back", async ({ tab, enter }) => {
    const finger = await enter("drill", { dir: "rtl" });
    const { width } = await tab.rectOf("#page");
    await finger.drag([width - 25, 400], [100, 400]);
    await finger.up();
    await tab.arrive("#start");
    expect(await tab.scrollTop()).toBe(500);
  });

  test("a fling goes back, and the spring starts at its speed", async ({ tab, enter }) => {
    const finger = await enter();
    const release = async (speed) => {
      await finger.drag([10, 400], [110, 400]);
      await finger.move(110 + speed * 50, 400, 50);
      const from = await leftOf(tab);
      await advance(tab, 0);
      await finger.up(0);
      await advance(tab, 1);
      const after = (await leftOf(tab)) - from;
      await restartClock(tab);
      return after;
    };
    expectNear({ speed: await release(0.16) }, { speed: 0.16 }, 0.07);
    await home(tab);
    expectNear({ speed: await release(-1) }, { speed: -1 }, 0.07);
    await home(tab);
    expectNear({ speed: await release(0.24) }, { speed: 0.28 }, 0.07);
    await tab.arrive("#start");
  });

  test("the page can be caught on its way out, and taken home", async ({ tab, enter }) => {
    const finger = await enter();
    const pops = await countPops(tab);
    await finger.drag([10, 400], [280, 400]);
    await advance(tab, 0);
    await finger.up();
    await advance(tab, 60);
    const caught = await leftOf(tab);
    expect(caught).toBeGreaterThan(300);
    await finger.down(450, 400);
    await advance(tab, 1000);
    expectNear({ left: await leftOf(tab) }, { left: caught }, 0.1);
    await finger.move(200, 400);
    expectNear({ left: await leftOf(tab) }, { left: caught - 250 }, 2);
    await restartClock(tab);
    await finger.up();
    await home(tab);
    expect(await pops()).toBe(0);
  });

  test("a blocked navigation springs home, and can be tried again", async ({ tab, enter }) => {
    const finger = await enter();
    await tab.scrollTo(2000);
    await tab.run(() => void (app.blocks = true));
    const pops = await countPops(tab);
    await finger.drag([10, 400], [400, 400]);
    await finger.up();
    await home(tab);
    expect(await pops()).toBe(2);
    expect(await tab.run(() => [location.pathname, scrollY])).toEqual([
      "/react-19/swipe/drill",
      2000,
    ]);

    await tab.run(() => void (app.blocks = false));
    await finger.drag([10, 400], [400, 400]);
    await finger.up();
    await tab.arrive("#start");
  });

  test("a second finger or a cancelled pointer sends it home", async ({ tab, enter }) => {
    const finger = await enter();
    const pops = await countPops(tab);
    for (const upset of [finger.second, finger.cancel]) {
      await finger.drag([10, 400], [400, 400]);
      expect(await isSwiping(tab)).toBe(true);
      await upset();
      await home(tab);
      if (upset === finger.second || !finger.touches) await finger.up();
    }
    expect(await pops()).toBe(0);
  });

  test("it yields when the host goes back, and history moves once", async ({ tab, enter }) => {
    const finger = await enter();
    const pops = await countPops(tab);
    await tab.run(() => {
      probe.pause(false);
      Object.defineProperty(PopStateEvent.prototype, "hasUAVisualTransition", { value: true });
    });
    await finger.drag([10, 400], [400, 400]);
    await tab.back();
    await tab.arrive("#start");
    await finger.move(420, 400);
    await finger.up();
    await tab.run(() => probe.frames(40));
    expect([await pops(), await tab.run(() => app.calls)]).toEqual([1, ["forward"]]);
  });

  test("it leaves other drags and taps alone", async ({ tab, enter }) => {
    const finger = await enter();
    await expectNoSwipe(tab, finger, [40, 400]);
    for (const id of ["slider", "carousel", "scripted", "opted"]) {
      await expectNoSwipe(tab, finger, [8, (await tab.rectOf(`#${id}`)).top + 12]);
    }
    expect(await tab.run(() => +slider.value)).toBeGreaterThan(50);
    await finger.down(10, 55);
    await finger.up(50);
    expect(await tab.run(() => [counter.textContent, document.activeElement.id])).toEqual([
      "1",
      "counter",
    ]);
    await expectNoSwipe(tab, finger, [10, 600], [30, 400]);
    if (finger.touches) expect(await tab.scrollTop()).toBeGreaterThan(100);
  });

  test("a mouse selects text at the edge, and swipes beside it", async ({ tab, enter }) => {
    const mouse = await enter("drill", { touches: false });
    await mouse.drag([10, 400], [200, 250]);
    expect(await isSwiping(tab)).toBe(true);
    await mouse.up();
    await home(tab);
    expect(await tab.run(() => String(getSelection()))).toBe("");
    await expectNoSwipe(tab, mouse, [1, 250]);
    expect(await tab.run(() => String(getSelection()))).toContain("Words that");
  });

  test("a sheet is pulled down, and a drill is not", async ({ tab, enter }) => {
    const finger = await enter("sheet");
    await finger.drag([300, 380], [320, 660]);
    expectNear(await draggedBox(tab), { left: 0, top: 280 }, 2);
    await finger.up();
    await tab.arrive("#start");
    await tab.complete(() => tab.run(() => app.router.navigate("/drill")));
    await expectNoSwipe(tab, finger, [300, 380], [320, 660]);
  });

  test("what flew in is in the picture when it has no partner to fly from", async ({
    tab,
    enter,
  }) => {
    const finger = await enter("hero");
    await tab.scrollTo(1000);
    await finger.drag([1, 400], [480, 400]);
    expectNear((await tab.shot()).boxOf("#0ff"), { left: 150, top: 300 });
  });

  test("a picture of another size is not shown", async ({ tab, enter }) => {
    const finger = await enter();
    await tab.run(() => void (root.style.cssText = "overflow:clip;width:400px"));
    await expectNoSwipe(tab, finger);
  });

  test("enabled and edge are read at each press, and a bad edge is named", async ({
    tab,
    enter,
  }) => {
    const finger = await enter();
    await tab.run(() => void (app.options.enabled = false));
    await expectNoSwipe(tab, finger);
    await tab.run(() => void Object.assign(app.options, { enabled: () => true, edge: "wide" }));
    await expectNoSwipe(tab, finger);
    expect(await tab.errors()).toEqual([
      expect.stringContaining('swipeBack() edge must be a number >= 0; got "wide"'),
    ]);
    await tab.run(() => void (app.options.edge = 100));
    await finger.drag([90, 400], [200, 400]);
    expect(await isSwiping(tab)).toBe(true);
  });
});
