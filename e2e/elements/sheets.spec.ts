// @main-in-chromium @crosswise
import { CHROMIUM_ONLY } from "../support/kit";
import { test as base } from "../support/swipes";
import { expect, expectNear, keepFrames } from "../support/test";

// On e2e/pages/sheets.jsx. The sheet's top is at 460 px at its lower detent, and at 100 at its higher.

const test = base.extend({
  openSheet: ({ tab, open, hand }, provide) =>
    provide(async (state) => {
      await open("react-19/sheets");
      await tab.arrive("main");
      await tab.scrollTo(900);
      const finger = await hand();
      await set(tab, state);
      return finger;
    }),
});

async function set(tab, state) {
  // Inside a script of its driver's, WebKitGTK runs microtasks after each event listener.
  await tab.run((state) => void setTimeout(() => app.set(state)), state);
  await tab.run(() => new Promise((resolve) => setTimeout(resolve)));
  await tab.rest();
}

const topOf = async (tab) => Math.round((await tab.rectOf(".sheet")).top);
const restingTop = (tab) => tab.rest().then(() => topOf(tab));
const scrolled = (tab) => tab.run(() => Math.round(scroller.scrollTop));
const focused = (tab) =>
  tab.run(() => document.activeElement.id || document.activeElement.className);
const isOpen = (tab) => tab.run(() => !!document.querySelector(".sheet"));

/** Returns where the exit begins. */
const close = (tab) =>
  tab.run(async () => {
    app.set({ kind: undefined });
    await Promise.resolve();
    return Math.round(document.querySelector(".sheet").getBoundingClientRect().top);
  });

async function expectNothingLeft(tab) {
  await tab.run(() => probe.until(() => !document.querySelector(".sheet,.overlay,ssgoi-frame")));
  expect(await tab.run(() => [document.getAnimations().length, scrollY])).toEqual([0, 900]);
}

for (const kind of ["portal", "dialog"]) {
  test(`a sheet in a ${kind} settles where a drag or a fling is heading @once`, async ({
    tab,
    openSheet,
  }) => {
    const finger = await openSheet({ kind });
    expect(await topOf(tab)).toBe(460);
    await finger.drag([250, 520], [250, 400]);
    expect(await topOf(tab)).toBe(340);
    await finger.up();
    expect(await restingTop(tab), "the nearer one").toBe(460);

    await finger.drag([250, 520], [250, 460]);
    await finger.up(0);
    expect(await restingTop(tab), "a fling").toBe(100);
    await finger.drag([250, 170], [250, 560]);
    await finger.up();
    expect(await restingTop(tab)).toBe(460);

    await tab.run(() => void (app.refuses = true));
    await finger.drag([250, 520], [250, 680]);
    await finger.up();
    await expect.poll(() => restingTop(tab), "a refusal").toBe(460);
    await tab.run(() => void (app.refuses = false));
    await finger.drag([250, 520], [250, 680]);
    await finger.up();
    await expectNothingLeft(tab);
    expect(await tab.run(() => app.dismissals)).toBe(2);
  });

  test(`the page recedes in step with a sheet in a ${kind}, with its fixed bar @once`, async ({
    tab,
    openSheet,
  }) => {
    const finger = await openSheet({ kind: "none" });
    const before = await tab.shot();
    await tab.begin(() => tab.run((kind) => app.set({ kind }), kind));
    const first = await tab.shot();
    await tab.land();
    const low = await tab.shot();
    await finger.drag([250, 520], [250, 160]);
    const held = await tab.shot();
    await finger.up();
    await tab.rest();
    const high = await tab.shot();
    await keepFrames({ before, first, low, held, high });
    expect(first.differenceFrom(before)).toBeLessThan(0.001);
    expect(high.differenceFrom(held)).toBeLessThan(0.001);
    expectNear(low.boxOf("#00f", 90), { left: 6, right: 494, top: 152 });
    expect([
      high.is(8, 50, "#000"),
      high.is(250, 8, "#000"),
      high.is(16, 16, "#000"),
    ]).not.toContain(false);
    const greys = [before, low, high].map((shot) => shot.at(250, 50)[0]);
    const wanted = kind === "portal" ? [255, 188, 102] : [255, 235, 204];
    expectNear(greys, { ...wanted }, 3);

    expect(await close(tab)).toBe(100);
    await expectNothingLeft(tab);
    expect((await tab.shot()).differenceFrom(before)).toBe(0);
  });
}

test("code moves it and is told, and a new size keeps the detent @once", async ({
  tab,
  openSheet,
}) => {
  await openSheet({ kind: "dialog", detent: 1 });
  expect(await topOf(tab)).toBe(100);
  await set(tab, { detent: 0.4 });
  expect(await topOf(tab)).toBe(460);
  await tab.run(() => document.body.style.setProperty("--height", "300px"));
  expect(await restingTop(tab)).toBe(580);
  expect(await tab.run(() => app.rests)).toEqual([1, 0.4]);

  expect(await close(tab), "its exit begins at the detent").toBe(580);
});

test("the focus never rests on a part that is off screen @once", async ({ tab, openSheet }) => {
  await openSheet({ kind: "dialog" });
  expect([await focused(tab), await topOf(tab)]).toEqual(["first", 460]);
  await tab.run(() => last.focus());
  expect(await restingTop(tab)).toBe(100);
  await set(tab, { detent: 0.4 });
  expect([await focused(tab), await topOf(tab)]).toEqual(["sheet ", 460]);
});

test("a keyboard that would hide the focus raises the sheet @once", async ({ tab, openSheet }) => {
  await openSheet({ kind: "dialog" });
  await tab.run(() => {
    first.style.marginTop = "150px";
    document.body.style.setProperty("--height", "400px");
  });
  expect([await restingTop(tab), await focused(tab)]).toEqual([300, "first"]);
});

test("a sheet that CSS hides lets the page go, and takes it again as it shows @once", async ({
  tab,
  openSheet,
}) => {
  const finger = await openSheet({ kind: "portal" });
  const display = (value) =>
    tab.run((value) => {
      document.querySelector(".sheet").style.display = value;
      return probe.frames(4);
    }, value);
  await finger.drag([250, 480], [250, 400]);
  await display("none");
  await finger.up();
  expect(await tab.run(() => probe.leftovers())).toEqual([]);
  await display("");
  expect(await restingTop(tab)).toBe(460);
  expectNear(await tab.rectOf("main"), { width: 488 });
});

test("a new detent does not call a dismissal off @once", async ({ tab, openSheet }) => {
  const finger = await openSheet({ kind: "dialog", detent: 1 });
  await tab.run(() => {
    app.onDismiss = () => new Promise(() => app.set({ detent: 0.4 }));
  });
  await finger.drag([250, 170], [250, 690]);
  await finger.up();
  expect(await restingTop(tab)).toBeGreaterThanOrEqual(700);
});

test("behind a sheet inside a dialog, it is the page that recedes @once", async ({
  tab,
  openSheet,
}) => {
  await openSheet({ kind: "panel" });
  expectNear(await tab.rectOf(".sheet"), { top: 100, width: 500 });
  expectNear(await tab.rectOf("main"), { width: 470 });
});

test("over another sheet, that one recedes @once", async ({ tab, openSheet }) => {
  await openSheet({ kind: "dialog", detent: 1 });
  const before = await tab.shot();
  await set(tab, { upper: true });
  const stacked = await tab.shot();
  await keepFrames({ before, stacked });
  expectNear(await tab.rectOf(".sheet"), { left: 15, top: 90, width: 470 });
  expectNear(await tab.rectOf(".upper"), { left: 0, top: 400, width: 500 });
  await set(tab, { upper: false });
  expect((await tab.shot()).differenceFrom(before)).toBe(0);
});

test(
  "a drag passes between the sheet and its scroller, without the finger being lifted @once",
  { tag: CHROMIUM_ONLY.split(" ") },
  async ({ tab, openSheet }) => {
    const finger = await openSheet({ kind: "portal" });
    await finger.drag([250, 650], [250, 450]);
    expect([await topOf(tab), await scrolled(tab)]).toEqual([260, 0]);
    await finger.move(250, 190);
    expect([await topOf(tab), await scrolled(tab)]).toEqual([100, 100]);
    await finger.up();
    await tab.rest();

    // The browser scrolls this one.
    await finger.down(250, 220);
    for (let y = 240; y <= 640; y += 20) await finger.move(250, y);
    expect(await scrolled(tab)).toBe(0);
    expect(await topOf(tab)).toBeGreaterThan(370);
    await tab.run(() => probe.frames(10));
    await finger.up();
    expect([await restingTop(tab), await isOpen(tab)]).toEqual([460, true]);
  },
);

test(
  "a chat that is laid out from its end scrolls @once",
  { tag: CHROMIUM_ONLY.split(" ") },
  async ({ tab, openSheet }) => {
    const finger = await openSheet({ kind: "dialog", detent: 1 });
    await tab.run(() => {
      scroller.style.cssText = "display: flex; flex-direction: column-reverse";
      scroller.firstChild.style.flex = "none";
    });
    await finger.down(250, 220);
    for (let y = 240; y <= 440; y += 20) await finger.move(250, y);
    expect(await topOf(tab)).toBe(100);
    expect(await scrolled(tab)).toBeLessThan(-150);
  },
);

test(
  "the wheel raises it, unless that goes sideways @once",
  { tag: CHROMIUM_ONLY.split(" ") },
  async ({ tab, openSheet }) => {
    await openSheet({ kind: "portal" });
    const { mouse } = tab.driver.page;
    await mouse.move(250, 650);
    await mouse.wheel(100, 5);
    expect(await restingTop(tab)).toBe(460);
    await mouse.wheel(0, 100);
    await expect.poll(() => restingTop(tab)).toBe(100);
  },
);

test("wrong detents are reported, and the sheet opens all the way @once", async ({
  tab,
  openSheet,
}) => {
  await openSheet({ kind: "dialog", detents: [40, 100] });
  expect(await topOf(tab)).toBe(100);
  expect(await tab.errors()).toEqual([
    expect.stringContaining("dragToDismiss() detents must be an array of numbers over 0"),
  ]);
});
