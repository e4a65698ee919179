// @main-in-chromium @crosswise
import { advance, restartClock } from "../support/finger";
import { draggedBox, expectNoSwipe, isSwiping, test as base } from "../support/swipes";
import { expect, expectNear } from "../support/test";

// Under React Router, on e2e/pages/tabs.jsx. The tabs are red, green and blue.

const test = base.extend({
  /** Opens a tab, and returns a finger. */
  start: ({ tab, open, hand }, provide) =>
    provide(async (name = "new", query = "") => {
      await open(`react-19/tabs/${name}${query}`);
      await tab.arrive(`#${name}`);
      return hand();
    }),
});

const leftOf = async (tab) => (await draggedBox(tab)).left;
const stateOf = (tab) =>
  tab.run(() => [location.pathname, history.length, scrollY, app.calls, app.clicks]);

/** Lets go, and holds the page where it is `ms` later, however slow the machine. */
async function releaseAndHold(tab, finger, ms: number, rest = 500) {
  await tab.run(() => {
    const clock = Object.getOwnPropertyDescriptor(Animation.prototype, "startTime");
    window.follow = () => Object.defineProperty(Animation.prototype, "startTime", clock);
    Object.defineProperty(Animation.prototype, "startTime", {
      configurable: true,
      get: clock.get,
      set(since) {
        this.pause();
        this.currentTime = performance.now() - since;
      },
    });
  });
  await advance(tab, 0);
  await finger.up(rest);
  await passTime(tab, ms);
}

async function passTime(tab, ms: number) {
  await advance(tab, ms);
  await tab.run((ms) => {
    const moving = probe.tracks.filter(({ playState }) => playState === "paused");
    for (const animation of moving) animation.currentTime += ms;
  }, ms);
}

async function letGoOn(tab) {
  await tab.run(() => void follow());
  await restartClock(tab);
}

test("a tab that a tap has set sliding is caught, and dragged back", async ({ tab, start }) => {
  const finger = await start();
  await tab.begin(() => tab.click("[href$='/popular']"));
  await tab.seek(100);
  const { x } = (await tab.layers())[1];
  await finger.down(300, 400);
  expectNear({ left: await leftOf(tab) }, { left: x });
  await finger.move(320, 400);
  await finger.move(400, 400);
  const shot = await tab.shot();
  expectNear(shot.boxOf("#0f0"), { left: x + 100, right: 500 });
  expectNear(shot.boxOf("#f00"), { left: 0, right: x + 100 });
  await finger.up();
  await tab.arrive("#new");
});

test.describe("@once", () => {
  test("a drag that springs home is no navigation, and the ends resist", async ({ tab, start }) => {
    const finger = await start();
    await tab.run(() => field.focus());
    const read = () =>
      tab.run(() => [history.state, document.activeElement.id, document.body.outerHTML]);
    const before = [await stateOf(tab), await read()];
    // From the button, which is not to be clicked.
    await finger.drag([350, 70], [150, 70]);
    const shot = await tab.shot();
    expectNear(shot.boxOf("#f00"), { left: 0, right: 300, top: 50 });
    expect([shot.is(400, 400, "#fff"), shot.is(400, 20, "#000")]).toEqual([true, true]);
    await finger.move(490, 70);
    const resisted = await leftOf(tab);
    expect(resisted).toBeGreaterThan(20);
    expect(resisted).toBeLessThan(70);
    await finger.up(0);
    await tab.arrive("#new");
    expect([await stateOf(tab), await read()]).toEqual(before);
  });

  test("the next tab arrives in the moving layer, and the last shows as it was left", async ({
    tab,
    start,
  }) => {
    const finger = await start();
    await tab.scrollTo(500);
    await finger.drag([450, 500], [150, 500]);
    await releaseAndHold(tab, finger, 0);
    await tab.run(() => probe.until(() => window.popular).then(() => probe.frames(2)));
    const arrived = await tab.shot();
    expectNear(arrived.boxOf("#f00"), { left: 0, right: 200 });
    expectNear(arrived.boxOf("#0f0"), { left: 200, right: 500 });
    expectNear(arrived.boxOf("#0ff"), { left: 0, right: 100, top: 300 });
    await letGoOn(tab);
    await tab.arrive("#popular");
    expect(await tab.scrollTop()).toBe(0);

    await finger.drag([100, 500], [400, 500]);
    expectNear((await tab.shot()).boxOf("#0ff"), { left: 0, right: 200, top: 300 });
    // Over to the other side, where there is no picture yet.
    await finger.move(50, 500);
    expect((await tab.shot()).is(480, 500, "#fff")).toBe(true);
    await finger.move(400, 500);
    await finger.up();
    await tab.arrive("#new");
    expect(await tab.run(() => [scrollY, app.calls])).toEqual([500, []]);
    // Back undoes a swipe as it does a link.
    await tab.complete(tab.back);
    await tab.arrive("#popular");
  });

  test("a fling goes on at its speed, and can be caught for the tab after", async ({
    tab,
    start,
  }) => {
    const finger = await start();
    await finger.drag([450, 400], [400, 400]);
    await finger.move(300, 400, 50);
    await releaseAndHold(tab, finger, 0, 0);
    await tab.run(() => probe.until(() => window.popular));
    const from = await leftOf(tab);
    await passTime(tab, 10);
    // The spring adds some 4 px to the 20 of the finger.
    expectNear({ from, way: from - (await leftOf(tab)) }, { from: 350, way: 21 }, 4);
    await passTime(tab, 70);
    const caught = await leftOf(tab);
    await finger.down(490, 400);
    await letGoOn(tab);
    await finger.move(470, 400);
    expectNear({ left: await leftOf(tab) }, { left: caught - 20 });
    await finger.move(10, 400);
    await finger.up();
    await tab.arrive("#saved");
  });

  test("a slow route stays behind its layer, and one tap waits for it", async ({ tab, start }) => {
    const finger = await start("popular");
    await tab.complete(() => tab.click("[href$='/new']"));
    await tab.run(() => void (app.loading = new Promise((resolve) => (window.load = resolve))));
    await finger.drag([450, 400], [50, 400]);
    await finger.up();
    await tab.run(() => probe.until(() => probe.tracks.at(-1).playState === "finished"));
    for (let tries = 0; tries < 2; tries++) await finger.down(200, 70).then(() => finger.up(50));
    expectNear({ left: await leftOf(tab) }, { left: -500 });
    await tab.run(() => load(null));
    await tab.arrive("#popular");
    expect(await tab.run(() => [app.clicks, app.calls])).toEqual([["popular"], ["/new"]]);
  });

  test("a blocked navigation, a second finger and a cancelled pointer send it home", async ({
    tab,
    start,
  }) => {
    const finger = await start();
    const before = await stateOf(tab);
    for (const upset of [finger.second, finger.cancel]) {
      await finger.drag([450, 400], [50, 400]);
      expect(await isSwiping(tab)).toBe(true);
      await upset();
      await tab.arrive("#new");
      if (upset === finger.second || !finger.touches) await finger.up();
    }
    await tab.run(() => void (app.blocks = true));
    await finger.drag([450, 400], [50, 400]);
    await finger.up();
    await tab.run(() => probe.frames(40));
    await tab.arrive("#new");
    expect(await stateOf(tab)).toEqual(before);
  });

  test("it takes no scroll, no other drag and no tap", async ({ tab, start }) => {
    const finger = await start();
    for (const id of ["field", "carousel", "scripted", "track"]) {
      await expectNoSwipe(tab, finger, [380, (await tab.rectOf(`#${id}`)).top + 20]);
    }
    // A tap that wobbles further than a drag needs.
    await finger.down(200, 70);
    await finger.move(190, 70);
    await finger.up(50);
    await tab.arrive("#new");
    expect(await tab.run(() => app.clicks)).toEqual(["new"]);
    await expectNoSwipe(tab, finger, [400, 600], [220, 450]);
    if (finger.touches) expect(await tab.scrollTop()).toBeGreaterThan(50);
  });

  test("right to left the row is mirrored, and replace adds no entry", async ({ tab, start }) => {
    const finger = await start();
    const length = await tab.run(() => {
      document.dir = "rtl";
      app.options.replace = true;
      return history.length;
    });
    await finger.drag([100, 400], [400, 400]);
    expectNear({ left: await leftOf(tab) }, { left: 300 });
    await finger.up();
    await tab.arrive("#popular");
    expect(await tab.run(() => [history.length, app.router.state.historyAction])).toEqual([
      length,
      "REPLACE",
    ]);
  });

  test("the swipe back has the edge strip", async ({ tab, start }) => {
    const finger = await start();
    await tab.complete(() => tab.click("[href$='/saved']"));
    await finger.drag([10, 400], [400, 400]);
    expect((await tab.shot()).is(100, 400, "#f00")).toBe(true);
    await finger.up();
    await tab.arrive("#new");
  });

  test("with no router it asks for navigate, and then uses it", async ({ tab, start }) => {
    const finger = await start("new", "?plain");
    await expectNoSwipe(tab, finger, [450, 400]);
    expect(await tab.errors()).toEqual([
      expect.stringContaining("swipeTabs() navigate must be a function"),
    ]);
    await tab.run(() => void (app.options.navigate = (path) => void app.router.navigate(path)));
    await finger.drag([450, 400], [100, 400]);
    await finger.up();
    await tab.arrive("#popular");
    await tab.run(() => void (app.options.enabled = () => false));
    await expectNoSwipe(tab, finger, [450, 400]);
    await tab.run(() => void (app.options.tabs = "/new"));
    await expectNoSwipe(tab, finger, [450, 400]);
    expect(await tab.errors()).toEqual([
      expect.stringContaining("swipeTabs() tabs must be an array"),
    ]);
  });
});
