// @main-in-chromium @crosswise
import {
  answer,
  callsOf,
  expectLike,
  LIST,
  PAGE,
  pendingOf,
  PICTURE,
  PLACEHOLDER,
  playOut,
  stateOf,
  test,
} from "../support/early";
import { CHROMIUM_ONLY, countNodes } from "../support/kit";
import { expect, expectNear, keepFrames } from "../support/test";

test.describe.configure({ mode: "parallel" });

const follow = (tab, name) => tab.begin(() => tab.click(`#to-${name}`));
const isThere = (tab, selector) => tab.run((each) => !!document.querySelector(each), selector);

test("it starts on the best placeholder, which the page then fades in over", async ({
  tab,
  openList,
}) => {
  await openList();
  const before = await tab.shot();
  await follow(tab, "item");
  await expectLike(tab, before);
  expect(await isThere(tab, "#list")).toBe(true);
  expect(await pendingOf(tab)).toEqual(["forward /item/1", "to-item"]);
  await tab.seek(100);
  const [, { x }] = await tab.layers();
  expectNear((await tab.shot()).boxOf(PLACEHOLDER), { left: x, top: 50, right: 500, bottom: 700 });
  await playOut(tab);
  const waiting = await tab.shot();
  expectNear(waiting.boxOf(PLACEHOLDER), { left: 0, top: 50, right: 500, bottom: 700 });
  expect(await callsOf(tab)).toBe("start");

  await answer(tab, "#item");
  await tab.run(() => ((probe.tracks.at(-1).currentTime = 45), probe.frames(2)));
  const fading = await tab.shot();
  await keepFrames({ waiting, fading });
  expectNear({ ...fading.at(250, 300) }, { 0: 128, 1: 128, 2: 0 }, 12);
  await tab.finish();
  expect(await tab.scrollTop()).toBe(0);
  expect(await tab.calls()).toMatchObject([
    { call: "start", from: "/list", to: "/item/1", direction: "forward" },
    { call: "end", from: "/list", to: "/item/1" },
  ]);
  expect(await pendingOf(tab)).toEqual([""]);
});

test("a page that comes at any moment arrives in the layer that is moving", async ({
  tab,
  openList,
}) => {
  await openList();
  for (const share of [0, 0.1, 0.3, 0.99]) {
    await tab.run(() => void (network.isSlow = true));
    const { duration } = await follow(tab, "item");
    await tab.seek(share * duration);
    const [before, layers] = [await tab.shot(), await tab.layers()];
    await answer(tab, "#item");
    const after = await tab.shot();
    expect(await tab.layers()).toEqual(layers);
    expect(after.boxOf(PLACEHOLDER)).toBeNull();
    if (share) expectNear(after.boxOf(PAGE), before.boxOf(PLACEHOLDER));
    expect(after.boxOf(LIST)).toEqual(before.boxOf(LIST));
    await tab.seek(duration - 0.01);
    const last = await tab.shot();
    await tab.finish();
    await expectLike(tab, last);
    await tab.complete(tab.back);
    expect(await tab.scrollTop()).toBe(650);
  }
  expect(await callsOf(tab)).toBe(Array(8).fill("start end").join(" "));
});

test("with no placeholder it shows the backing, and later a spinner", async ({ tab, openList }) => {
  await openList();
  await follow(tab, "plain");
  await playOut(tab);
  const setClock = (ms) =>
    tab.run((ms) => {
      for (const each of document.getAnimations()) {
        if (!each.effect.getTiming().delay) continue;
        each.pause();
        each.currentTime = ms;
      }
      return probe.frames(2);
    }, ms);
  const greyOf = async () => (await tab.shot()).boxOf("#999", 40);
  await setClock(390);
  expect(await greyOf()).toBeNull();
  expect((await tab.shot()).is(250, 600, "#fff")).toBe(true);
  await setClock(410);
  expectNear(await greyOf(), { left: 235, right: 265, bottom: 365 }, 3);
  await answer(tab, "#plain");
  await tab.finish();
});

const REAL_PLACE = { left: 150, top: 300, right: 450, bottom: 500 };
const FLIGHTS = {
  "a gallery's tile flies to the top": [
    "plain",
    "photo",
    { left: 0, top: 50, right: 500, bottom: 550 },
  ],
  "auto() opens a tile": ["auto", "photo", { left: 0, top: 50, right: 500, bottom: 550 }],
  "a picture flies to its slot": ["plain", "hero", { left: 50, top: 70, right: 450, bottom: 370 }],
};

for (const [name, [variant, page, guessed]] of Object.entries(FLIGHTS)) {
  for (const moment of [100, "end"]) {
    test(`${name}, and on to its place from ${moment}`, async ({ tab, openList }) => {
      await openList(variant, `?${page}`);
      const start = await tab.shot();
      await follow(tab, page);
      await expectLike(tab, start);
      await (moment === "end" ? playOut(tab) : tab.seek(moment));
      const before = await tab.shot();
      const place = (pixels) => pixels.boxOf(PICTURE, 12);
      if (moment === "end") expectNear(place(before), guessed);

      const earlier = await tab.run(() => probe.tracks.length);
      await answer(tab, `#${page}`);
      const after = await tab.shot();
      await keepFrames({ before, after });
      expectNear(place(after), place(before), 2);
      await tab.run((earlier) => {
        for (const track of probe.tracks.slice(earlier)) track.currentTime = 80;
        return probe.frames(2);
      }, earlier);
      await keepFrames({ onwards: await tab.shot() });
      await tab.run(() => {
        for (const track of probe.tracks) track.currentTime = track.effect.getTiming().duration;
        return probe.frames(2);
      });
      const last = await tab.shot();
      expectNear(place(last), REAL_PLACE);
      await tab.finish();
      await expectLike(tab, last);
      expect(await callsOf(tab)).toBe("start end");
    });
  }
}

test("a quicker route plays as it does without the feature", async ({ tab, openList }) => {
  const play = async (variant) => {
    await openList(variant);
    await tab.run(() => void (network.isSlow = false));
    const started = await follow(tab, "item");
    await tab.seek(100);
    const layers = await tab.layers();
    await tab.finish();
    return { started, layers, calls: await tab.calls() };
  };
  expect(await play("patient")).toEqual(await play("without"));
});

test("with after: false, the app is only told what is pending", async ({ tab, openList }) => {
  await openList("never");
  await tab.click("#to-item");
  await tab.run(() =>
    probe.until(() => document.querySelector("#pending").title).then(() => probe.frames(15)),
  );
  expect(await pendingOf(tab)).toEqual(["forward /item/1", "to-item"]);
  expect(await callsOf(tab)).toBe("");
  await tab.complete(() => answer(tab, "#item"));
  expect(await pendingOf(tab)).toEqual([""]);
});

test("a mistaken option is named, and the page comes", async ({ tab, openList }) => {
  await openList();
  await tab.run(() => void (options.after = "soon"));
  await follow(tab, "item");
  await answer(tab, "#item");
  await tab.finish();
  expect(await tab.errors()).toEqual([
    expect.stringContaining('early() after must be a number of ms >= 0, or false; got "soon"'),
  ]);
});

test("a link that is prevented or blocked starts nothing", async ({ tab, openList }) => {
  await openList();
  for (const name of ["nowhere", "blocked"]) {
    await tab.click(`#to-${name}`);
    await tab.run(() => probe.frames(15));
    expect([await callsOf(tab), await pendingOf(tab)]).toEqual(["", [""]]);
  }
});

for (const [name, outcome, shown] of [
  ["a redirect", "/item/2", "#item"],
  ["an error", "error", "#error"],
]) {
  test(`the page of ${name} arrives in the same motion`, async ({ tab, openList }) => {
    await openList();
    await follow(tab, "plain");
    await tab.seek(100);
    await answer(tab, shown, outcome);
    const [, { x }] = await tab.layers();
    expectNear((await tab.shot()).boxOf(PAGE), { left: x, top: 50 });
    await tab.finish();
    expect(await callsOf(tab)).toBe("start end");
  });
}

const ENDINGS = {
  "a redirect to this page": (tab) => answer(tab, "#list", "/list"),
  "a navigation to this page": async (tab) => {
    await tab.run(() => void (network.isSlow = false));
    await tab.push("/list");
  },
  "ten seconds": (tab) =>
    tab.run(() => {
      const now = performance.now.bind(performance);
      performance.now = () => now() + 10_000;
    }),
};

for (const [name, end] of Object.entries(ENDINGS)) {
  test(`after ${name}, it plays back to the page as it was`, async ({ tab, openList }) => {
    await openList();
    await tab.click("#counter");
    const before = await tab.shot();
    await tab.run(() => document.querySelector("#counter").focus());
    const state = await stateOf(tab);
    await tab.begin(() => tab.push("/item/1"));
    await tab.seek(100);
    const [, { x }] = await tab.layers();
    await tab.run(() => {
      window.places = [];
      const layer = probe.tracks.at(-1).effect.target;
      const note = () =>
        layer.isConnected &&
        (places.push(layer.getBoundingClientRect().left), requestAnimationFrame(note));
      note();
    });
    await end(tab);
    await tab.run(() => probe.idle());
    const places = await tab.run(() => places);
    expectNear({ x: places[0] }, { x });
    expect(places.filter((left, index) => left < places[index - 1] - 1)).toEqual([]);
    expect(await callsOf(tab)).toBe("start end");
    // The router itself scrolls, and makes an entry, for a navigation to this page.
    if (name === "ten seconds") {
      await expectLike(tab, before);
      expect({ ...(await stateOf(tab)), html: "" }).toEqual({ ...state, html: "" });
      expect(await pendingOf(tab)).toEqual(["forward /item/1"]);
      await tab.complete(() => answer(tab, "#item"));
    } else {
      expect(await stateOf(tab)).toMatchObject({ html: state.html, focus: "counter" });
    }
  });
}

test("bars stay live, and the covered page takes nothing", async ({ tab, openList }) => {
  await openList();
  await tab.run(() => document.querySelector("#counter").focus());
  await tab.begin(() => tab.push("/item/1"));
  await playOut(tab);
  await tab.click("#counter");
  await tab.click("#bell");
  await tab.run(() => document.querySelector("#counter").focus());
  const { page } = tab.driver;
  for (const key of page ? ["Enter", "PageDown"] : []) await page.keyboard.press(key);
  await page?.mouse.move(250, 400);
  await page?.mouse.wheel(0, 200);
  await tab.run(() => probe.frames(10));
  expect(await tab.run(() => [document.querySelector("#counter").value, rung, scrollY])).toEqual([
    "0",
    true,
    650,
  ]);
  await answer(tab, "#item");
  await tab.finish();
});

test("a second link takes the first motion back, and starts its own", async ({ tab, openList }) => {
  await openList();
  await follow(tab, "item");
  await playOut(tab);
  await tab.click("#to-tab");
  await tab.run(() => probe.until(() => calls.length === 3));
  expect(await pendingOf(tab)).toEqual(["forward /tab", "to-tab"]);
  await answer(tab, "#tab");
  await tab.finish();
  expect((await tab.calls()).map(({ call, to }) => `${call} ${to}`)).toEqual([
    "start /item/1",
    "end /item/1",
    "start /tab",
    "end /tab",
  ]);
});

test("a quick page that a button leads to meanwhile has its own motion", async ({
  tab,
  openList,
}) => {
  await openList();
  await follow(tab, "item");
  await playOut(tab);
  await tab.run(() => {
    network.isSlow = false;
    document.querySelector("#bell").onclick = () => router.push("/tab");
  });
  await tab.click("#bell");
  await tab.run(() => probe.until(() => calls.length === 3));
  await tab.finish();
  expect((await tab.calls()).map(({ to }) => to)).toEqual(["/item/1", "/item/1", "/tab", "/tab"]);
});

test("Back while it waits goes to the page before", async ({ tab, openList }) => {
  await openList();
  await tab.run(() => void (network.isSlow = false));
  await tab.complete(() => tab.click("#to-plain"));
  await tab.begin(() => tab.run(() => ((network.isSlow = true), router.push("/item/1"))));
  await playOut(tab);
  await tab.run(() => ((network.isSlow = false), probe.pause(false)));
  await tab.back();
  await tab.arrive("#list");
  expect([await tab.scrollTop(), await pendingOf(tab)]).toEqual([650, [""]]);
  expect((await tab.calls()).at(-1)).toMatchObject({ call: "end", to: "/list", direction: "back" });
});

for (const page of ["item", "photo"]) {
  test(`Back from the ${page} to a slow page shows that as it was left`, async ({
    tab,
    openList,
  }) => {
    await openList();
    const list = await tab.shot();
    await follow(tab, page);
    await answer(tab, `#${page}`);
    await tab.finish();
    const before = await tab.shot();
    await tab.run(() => void (network.isSlow = true));
    await tab.begin(tab.back);
    await expectLike(tab, before);
    expect(await pendingOf(tab)).toEqual(["back /list"]);
    await playOut(tab);
    await expectLike(tab, list);
    await answer(tab, "#list");
    await tab.finish();
    await expectLike(tab, list);
    expect(await callsOf(tab)).toBe("start end start end");
  });
}

test("a swipe back gives the navigation up", async ({ tab, openList, hand }) => {
  await openList("swipe");
  const finger = await hand();
  const before = await tab.shot();
  const state = await stateOf(tab);
  await tab.begin(() => tab.push("/item/1"));
  await playOut(tab);
  await finger.drag([10, 400], [310, 400]);
  expectNear((await tab.shot()).boxOf(PLACEHOLDER), { left: 300 }, 2);
  await finger.up();
  await tab.run(() => probe.idle());
  await answer(tab, "#list");
  await tab.run(() => probe.frames(10));
  expect(await stateOf(tab)).toEqual(state);
  await expectLike(tab, before);
});

test("a page that has come late can be swiped back", async ({ tab, openList, hand }) => {
  await openList("swipe");
  const finger = await hand();
  await follow(tab, "item");
  await answer(tab, "#item");
  await tab.finish();
  await finger.drag([10, 400], [310, 400]);
  expectNear((await tab.shot()).boxOf(PAGE), { left: 300 }, 2);
  await finger.up();
  await tab.arrive("#list");
});

test(`it leaves no page, timer or frame callback behind ${CHROMIUM_ONLY}`, async ({
  tab,
  openList,
}) => {
  await openList();
  async function comeAndGo() {
    for (const page of ["item", "photo"]) {
      await tab.run(() => void (network.isSlow = true));
      await follow(tab, page);
      await answer(tab, `#${page}`);
      await tab.finish();
      await tab.complete(tab.back);
    }
    await tab.run(() => void (network.isSlow = true));
    await follow(tab, "plain");
    await answer(tab, "#list", "/list");
    await tab.run(() => probe.idle());
    await tab.scrollTo(650);
    return countNodes(tab);
  }
  await comeAndGo();
  const nodes = await comeAndGo();
  await comeAndGo();
  expect(await comeAndGo()).toBeLessThanOrEqual(nodes);

  const { page } = tab.driver;
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Profiler.enable");
  await devtools.send("Profiler.startPreciseCoverage", { callCount: true });
  await page.waitForTimeout(300);
  const { result } = await devtools.send("Profiler.takePreciseCoverage");
  await devtools.detach();
  expect(result.filter(({ url }) => url.endsWith("early.js"))).toEqual([]);
});
