// @main-in-chromium @crosswise
import { test } from "../support/market";
import { expect, keepFrames } from "../support/test";

const BAR = { top: 0, bottom: 48 };
const differenceInBar = (a, b, count?) => a.differenceFrom(b, count, BAR) * 500 * 700;
const isShare = (x) => x > 430;

/** Where the bar has dark letters. Those of its buttons are blue. */
function findTitle(pixels, from = 0) {
  const xs = [];
  for (let x = from; x < 500; x++) {
    for (let y = 10; y < 38; y++) if (Math.max(...pixels.at(x, y)) < 140) xs.push(x);
  }
  return xs.length ? { left: xs[0], right: xs.at(-1) } : undefined;
}

const seekTo = (tab, progress) =>
  tab.run((progress) => (controls.seek(progress), probe.frames(2)), progress);

/** Plays one page change, and returns the screen before, at some points of it, and after. */
async function film(tab, navigate, points = [0, 0.25, 0.5, 0.8, 0.9999]) {
  const frames = { before: await tab.shot() };
  const { engine } = await tab.begin(navigate);
  await tab.run(() => probe.frames(4));
  for (const progress of points) {
    await seekTo(tab, progress);
    frames[progress] = await tab.shot();
  }
  await tab.finish();
  frames.after = await tab.shot();
  await keepFrames(
    Object.fromEntries(
      Object.entries(frames).map(([at, frame]) => [`${(films += 1)}-${at}`, frame]),
    ),
  );
  return { frames, engine };
}
let films = 100;

function expectSteady({ frames }, count = isShare) {
  expect(differenceInBar(frames[0], frames.before), "the first frame").toBeLessThan(12);
  expect(differenceInBar(frames[0.9999], frames.after), "the last frame").toBeLessThan(12);
  for (const progress of [0.25, 0.5, 0.8]) {
    expect(differenceInBar(frames[progress], frames.before, count), `at ${progress}`).toBe(0);
  }
}

const HOLDERS = {
  own: "that each page renders",
  layout: "of the layout's",
  effect: "that learns its title from an effect",
};

for (const [words, holder] of Object.entries(HOLDERS)) {
  test(`a bar ${holder} stays, and its title moves into the back button`, async ({
    tab,
    openMarket,
    engine,
  }) => {
    await openMarket(words);
    await tab.scrollTo(300);
    const push = await film(tab, () => tab.push("/item/1"));
    expect(push.engine).toBe(engine);
    expectSteady(push);
    const { before, after, ...frames } = push.frames;
    expect(findTitle(frames[0.25]).right).toBeLessThan(findTitle(before).right - 40);
    expect(findTitle(frames[0.8], 200).left).toBeGreaterThan(findTitle(after).left + 25);
    expect(differenceInBar(frames[0.5], before, (x) => x > 100 && x < 190)).toBeGreaterThan(50);

    const back = await film(tab, tab.back);
    expectSteady(back);
    expect(differenceInBar(back.frames[0.5], frames[0.5])).toBeLessThan(12);
  });
}

test("two titles take turns, along a slide and mirrored", async ({ tab, openMarket }) => {
  await openMarket("own-rtl");
  const slide = await film(tab, () => tab.push("/search"));
  expectSteady(slide, (x) => x < 70);
  const { before, after, ...frames } = slide.frames;
  expect(findTitle(frames[0.25]).left).toBeGreaterThan(findTitle(before).left + 30);
  expect(findTitle(frames[0.5]), "neither can be read").toBeUndefined();
  expect(findTitle(frames[0.8]).left).toBeLessThan(findTitle(after).left - 25);
});

test("a bar of glass stays too, in the dark", async ({ tab, openMarket }) => {
  await openMarket("own-glass-dark");
  await tab.scrollTo(130);
  const { frames } = await film(tab, () => tab.push("/item/1"));
  expect(differenceInBar(frames[0], frames.before)).toBeLessThan(12);
  expect(differenceInBar(frames[0.9999], frames.after)).toBeLessThan(12);
});

test("a back arrow that a font draws stays between two pages that have one", async ({
  tab,
  openMarket,
}) => {
  await openMarket("own-font", "item/1");
  const push = await film(tab, () => tab.push("/item/2"));
  expect(push.frames.before.is(17, 25, "#07f", 16)).toBe(true);
  for (const at of [0, 0.5, 0.9999])
    expect(push.frames[at].is(17, 25, "#07f", 70), `at ${at}`).toBe(true);
  expectSteady(push);
});

test("a menu that hangs out of the bar fades whole", async ({ tab, openMarket }) => {
  await openMarket("own-menu");
  const { frames } = await film(tab, () => tab.push("/item/1"), [0, 0.9999]);
  expect(frames[0].is(420, 220, "#0c0", 16)).toBe(true);
  expect(frames[0].differenceFrom(frames.before)).toBeLessThan(0.002);
  expect(frames[0.9999].differenceFrom(frames.after)).toBeLessThan(0.002);
});

test("a bar that one page lacks moves with its page", async ({ tab, openMarket }) => {
  await openMarket();
  const { frames } = await film(tab, () => tab.push("/bare"), [0, 0.4]);
  expect(differenceInBar(frames[0], frames.before)).toBeLessThan(12);
  expect(findTitle(frames[0.4]).left).toBe(findTitle(frames.before).left - 50);
  const back = await film(tab, tab.back, [0.6, 0.9999]);
  expect(findTitle(back.frames[0.6]).left).toBe(findTitle(frames.before).left - 50);
  expect(differenceInBar(back.frames[0.9999], frames.before)).toBeLessThan(12);
});

test("a new page stays drawn when something toggles in mid-flight @once", async ({
  tab,
  openMarket,
}) => {
  await openMarket();
  await tab.begin(() => tab.push("/bare"));
  await seekTo(tab, 0.8);
  const before = await tab.shot();
  await tab.run(() => (document.body.dispatchEvent(new Event("toggle")), probe.frames(12)));
  expect(before.is(300, 150, "#fdb", 16)).toBe(true);
  expect((await tab.shot()).differenceFrom(before)).toBe(0);
});

test("it follows a swipe, and takes a tap in mid-flight", async ({ tab, openMarket, hand }) => {
  await openMarket();
  const finger = await hand();
  const { frames } = await film(tab, () => tab.push("/item/1"), [0.5]);
  await tab.run(() => probe.pause(false));
  await finger.drag([10, 400], [260, 400]);
  const halfBack = await tab.shot();
  await finger.move(450, 400);
  await finger.up();
  await tab.arrive('[data-page="/feed"]');

  const slide = await film(tab, () => tab.push("/search"), [0.8]);
  await tab.run(() => probe.pause(false));
  await finger.drag([100, 400], [200, 400]);
  const towardsFeed = await tab.shot();
  await finger.up();
  await keepFrames({ halfBack, towardsFeed });
  expect(differenceInBar(halfBack, frames[0.5])).toBeLessThan(12);
  expect(differenceInBar(towardsFeed, slide.frames[0.8])).toBeLessThan(12);

  await tab.arrive("article");
  await tab.begin(() => tab.push("/item/1"));
  await seekTo(tab, 0.3);
  await tab.click("#share");
  await tab.run(() => probe.until(() => app.isShared));
});

test("with early(), it waits in place for the page @once", async ({ tab, openMarket }) => {
  await openMarket("own-early");
  const before = await tab.shot();
  await tab.run(() => void (app.loading = new Promise((resolve) => (app.answer = resolve))));
  await tab.begin(() => tab.push("/item/1"));
  await seekTo(tab, 0.8);
  const waiting = await tab.shot();
  await tab.run(() => app.answer());
  await tab.run(() => probe.until(() => document.querySelector("[data-ssgoi-back]")));
  await tab.run(() => probe.frames(4));
  const arrived = await tab.shot();
  await tab.finish();
  const after = await tab.shot();
  await keepFrames({ waiting, arrived, after });
  expect(differenceInBar(waiting, before)).toBeLessThan(12);
  expect(findTitle(arrived, 200).left).toBeGreaterThan(findTitle(after).left + 25);
  expect(differenceInBar(arrived, before, isShare)).toBe(0);
});
