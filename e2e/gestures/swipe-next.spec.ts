// @main-in-chromium @crosswise
import { advance, restartClock } from "../support/finger";
import { countPops, draggedBox, expectNoSwipe, isSwiping, test } from "../support/swipes";
import { expect, expectNear, keepFrames } from "../support/test";

async function openWithSwipes(tab, hand, path) {
  await tab.goto(path);
  await tab.run(() => void (window.swipes = true));
  return hand();
}

for (const shell of ["window", "frame"]) {
  test(`a swipe follows the finger and goes back where the ${shell} scrolls`, async ({
    tab,
    hand,
    engine,
  }) => {
    const finger = await openWithSwipes(tab, hand, `/${shell}/list`);
    await tab.scrollTo(1100);
    const list = await tab.shot();
    expect((await tab.complete(() => tab.click("#row-13"))).engine).toBe(engine);
    const pops = await countPops(tab);
    const { left, width } = await tab.rectOf("#item-13");

    await finger.drag([left + 10, 400], [left + 10 + width * 0.6, 420]);
    const held = await tab.shot();
    await keepFrames({ held });
    expectNear(held.boxOf("#f00"), { left: left + width * 0.6 }, 2);
    expectNear(held.boxOf("#0ff"), { top: list.boxOf("#0ff").top });
    expect(await pops()).toBe(0);

    await finger.move(left + width - 5, 420);
    await finger.up();
    await tab.arrive("#list");
    expect((await tab.shot()).differenceFrom(list)).toBeLessThan(0.0005);
    expect(await pops()).toBe(1);
    expect(await tab.calls()).toHaveLength(2);

    // Forward pictures the list afresh.
    await tab.scrollTo(1000);
    await tab.complete(tab.forward);
    await finger.drag([left + 10, 400], [left + 200, 400]);
    expectNear((await tab.shot()).boxOf("#0ff"), { top: list.boxOf("#0ff").top + 100 });
  });
}

test("a cancelled swipe keeps the page's state, and a completed one waits for the server @once", async ({
  tab,
  hand,
}) => {
  const finger = await openWithSwipes(tab, hand, "/window/slow");
  const slow = await tab.shot();
  await tab.complete(() => tab.push("/window/item/1"));
  await tab.click("#counter");
  const pops = await countPops(tab);
  await finger.drag([10, 400], [150, 400]);
  expect(await isSwiping(tab)).toBe(true);
  await finger.up();
  await tab.arrive("#counter[data-count='1']");
  expect(await pops()).toBe(0);

  // A refresh empties Next's cache, so that Back has to ask the server, which is held up here.
  await tab.run(() => {
    const { fetch } = window;
    const answered = new Promise((resolve) => (window.answer = resolve));
    window.fetch = (url, init) => {
      if (!String(url).includes("/slow")) return fetch(url, init).finally(() => (window.fresh = 1));
      window.asked = true;
      return answered.then(() => fetch(url, init));
    };
    router.refresh();
    return probe.until(() => window.fresh).then(() => probe.frames(10));
  });
  await finger.drag([10, 400], [400, 400]);
  await finger.up();
  await tab.run(() => probe.until(() => window.asked).then(() => probe.frames(40)));
  expect(await isSwiping(tab)).toBe(true);
  expect((await tab.shot()).differenceFrom(slow)).toBeLessThan(0.0005);
  await tab.run(() => answer());
  await tab.arrive("#slow");
  expect([await pops(), (await tab.calls()).length]).toEqual([1, 2]);
});

for (const effect of ["pinterest", "instagram"]) {
  test(`${effect} is pulled down, and lands on its tile @once`, async ({ tab, hand }) => {
    const finger = await openWithSwipes(tab, hand, `/window/${effect}`);
    await tab.scrollTo(900);
    await tab.picturesLoaded();
    const gallery = await tab.shot();
    await tab.complete(() => tab.click("#tile-31"));

    await tab.scrollTo(30);
    await expectNoSwipe(tab, finger, [200, 500], [200, 525]);
    await tab.scrollTo(0);

    await finger.drag([200, 250], [260, 550]);
    const { left, top, width } = await draggedBox(tab);
    const page = await tab.rectOf("ssgoi-overlay");
    const scale = width / page.width;
    expect(scale).toBeLessThan(0.9);
    expectNear({ x: left + 200 * scale, y: top + (250 - page.top) * scale }, { x: 260, y: 550 }, 2);
    await keepFrames({ held: await tab.shot() });

    await advance(tab, 0);
    await finger.up();
    // Near enough for the picture to be on its tile, and yet not to have gone back.
    await advance(tab, 440);
    expect(await isSwiping(tab)).toBe(true);
    expect((await tab.shot()).differenceFrom(gallery)).toBeLessThan(0.003);
    await restartClock(tab);
    await tab.arrive("#gallery");
    expect((await tab.shot()).differenceFrom(gallery)).toBeLessThan(0.0005);
  });
}

test("nothing happens with no earlier entry, or no picture of it @once", async ({ tab, hand }) => {
  let finger = await openWithSwipes(tab, hand, "/window/list");
  await tab.complete(() => tab.run(() => router.replace("/window/item/1")));
  await expectNoSwipe(tab, finger);

  await tab.complete(() => tab.push("/window/item/2"));
  await tab.reload();
  await tab.run(() => void (window.swipes = true));
  finger = await hand();
  await expectNoSwipe(tab, finger);

  // Three pictures are kept.
  for (const id of [3, 4, 5, 6]) await tab.complete(() => tab.push(`/window/item/${id}`));
  await tab.complete(() => tab.run(() => history.go(-2)));
  await finger.drag([10, 400], [400, 400]);
  expect(await isSwiping(tab)).toBe(true);
  await finger.up();
  await tab.arrive("#item-3");
  await expectNoSwipe(tab, finger);
});
