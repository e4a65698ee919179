// @wide @crosswise
import { go, openLab } from "../support/lab";
import { at, openPair } from "../support/markup";
import { expect, expectNear, keepFrames, test } from "../support/test";
import { MIDDLE } from "../support/watch";

const SMALL = [20, 40, 100, 100];
const LARGE = [150, 300, 300, 200];
/** The box between the two, 100 ms in. */
const between = (small = SMALL) => {
  const [left, top, width, height] = small.map(
    (value, index) => value + (LARGE[index] - value) * MIDDLE,
  );
  return { left, top, right: left + width, bottom: top + height };
};
const card = (box, attribute, style = "") =>
  `<div ${attribute} style="${at(...box)}background:#0f0;${style}"></div>`;
const picture = (box, attribute, style = "") =>
  `<img src="/picture.png" ${attribute} style="${at(...box)}object-fit:cover;${style}">`;

/** Begins the transition, checks its first frame, and returns the one 100 ms in. */
async function middleOf(tab, engine, navigate = go(tab, "/b")) {
  const before = await tab.shot();
  expect((await tab.begin(navigate)).engine).toBe(engine);
  const first = await tab.shot();
  await tab.seek(100);
  const middle = await tab.shot();
  await keepFrames({ before, first, middle });
  expect(first.differenceFrom(before), "the first frame").toBeLessThan(0.001);
  return middle;
}

async function land(tab) {
  await tab.seek(await tab.run(() => probe.tracks.at(-1).effect.getTiming().duration));
  const last = await tab.shot();
  await tab.finish();
  expect(last.differenceFrom(await tab.shot()), "the last frame").toBeLessThan(0.001);
}

test.skip(
  ({ driver, cell }) => cell.api && !driver.seesNative,
  "This driver's screenshots leave the native layers out",
);

test("hero() flies pairs whatever their keys, and back", async ({ tab, engine }) => {
  const keys = ["none", "7", "사진 &quot;a/b' ]"];
  const others = (top) =>
    keys
      .slice(1)
      .map((key, index) =>
        card([10 + 30 * index, top, 20, 20], `data-hero-key="${key}"`, "background:#00f"),
      )
      .join("");
  await openPair(tab, "hero", {
    a:
      card(SMALL, 'data-hero-key="none"') +
      others(200) +
      card([400, 10, 50, 50], 'data-hero-key="alone"', "background:#f00"),
    b: card(LARGE, 'data-hero-key="none"') + others(600),
  });
  const middle = await middleOf(tab, engine);
  expectNear(middle.boxOf("#0f0", 8), between(), 2);
  expectNear(middle.boxOf("#00f", 8), { left: 10, right: 60, top: 200 + 400 * MIDDLE }, 2);
  // One with no partner fades with its page.
  expect(Math.abs(middle.at(425, 35)[1] - 255 * MIDDLE)).toBeLessThan(10);
  await land(tab);
  expectNear(
    (await middleOf(tab, "polyfill", tab.back)).boxOf("#0f0", 8),
    { left: 150 - 130 * MIDDLE },
    2,
  );
  await land(tab);
});

test("hero() blends a rounded crop into another shape, unstretched", async ({ tab, engine }) => {
  await openPair(tab, "hero", {
    a: `<div style="${at(...SMALL)}border-radius:40px;overflow:hidden">${picture([0, 0, 100, 100], 'data-hero-key="a"')}</div>`,
    b: picture(LARGE, 'data-hero-key="a"'),
  });
  const middle = await middleOf(tab, engine);
  const box = between();
  expectNear(middle.boxOf("#f0f"), box, 2);
  const square = middle.boxOf("#0ff");
  expect(Math.abs(square.right - square.left - (square.bottom - square.top))).toBeLessThan(2);
  expect([
    middle.is(box.left + 3, box.top + 3, "#fff"),
    middle.is(box.left + 9, box.top + 9, "#f0f"),
  ]).toEqual([true, true]);
  await land(tab);
});

for (const [effect, tile, detail] of [
  ["hero", 'data-hero-key="a"', 'data-hero-key="a"'],
  ["instagram", 'data-instagram-gallery-key="a"', 'data-instagram-detail-key="a"'],
]) {
  test.describe(effect, () => {
    const b = picture(LARGE, detail);

    test("of one item in two lists, the tapped one flies", async ({ tab, engine }) => {
      const second = [380, 40, 100, 100];
      await openPair(tab, effect, {
        a: picture(SMALL, tile) + picture(second, `${tile} id="tap" onclick="lab.go('/b')"`),
        b,
      });
      const middle = await middleOf(tab, engine, () => tab.click("#tap"));
      const { left, right, bottom } = between(second);
      expect(middle.is((left + right) / 2, bottom - 5, "#f0f")).toBe(true);
      expect(middle.is(right - 5, bottom - 5, "#f0f")).toBe(true);
      await land(tab);
    });

    test("a tile starts clipped by its carousel and by a bar, and a bar stays out of it", async ({
      tab,
      engine,
    }) => {
      const bar = (colour, height) =>
        `<div style="position:sticky;top:0;z-index:1;height:${height}px;background:${colour}"></div>`;
      await openPair(tab, effect, {
        a: `${bar("#000", 70)}<div style="${at(60, 40, 300, 100)}overflow:hidden">${picture([-40, 0, 100, 100], tile)}</div>`,
        b: bar("#ff0", 40) + picture([150, 0, 300, 200], detail),
      });
      const before = await tab.shot();
      await tab.begin(go(tab, "/b"));
      await tab.seek(6);
      const early = await tab.shot();
      expectNear(early.boxOf("#f0f"), before.boxOf("#f0f"), 4);
      expect(early.boxOf("#ff0")).toBeNull();
      expect((await tab.calls())[0].engine).toBe(engine);
      await land(tab);
    });

    test("the tile's picture stands in for one that has not loaded", async ({
      tab,
      engine,
      pages,
    }) => {
      await openPair(tab, effect, {
        a: picture(SMALL, tile),
        b: b.replace("/picture.png", `${pages}/never`),
      });
      const middle = await middleOf(tab, engine);
      const { right, bottom } = between();
      expectNear(middle.boxOf("#f0f"), { right, bottom }, effect === "hero" ? 2 : 25);
      await tab.run(() =>
        probe.tracks.forEach((track) => track.playState === "idle" || track.finish()),
      );
      await tab.run(() => probe.until(() => calls.length === 2).then(() => probe.frames(2)));
      expectNear((await tab.shot()).boxOf("#f0f"), { left: 150, right: 450 });
      await tab.run(() => ((document.querySelector("img").src = "/picture.png"), probe.idle()));
    });

    test("a target that is off screen, or comes late, gets one plain fade", async ({
      tab,
      engine,
    }) => {
      await openPair(tab, effect, {
        a: picture(SMALL, tile),
        b: picture([150, 1200, 300, 200], detail),
      });
      await middleOf(tab, engine);
      const still = { x: 0, y: 0, scaleX: 1 };
      expect(await tab.layers()).toMatchObject([still, still]);
      const count = await tab.run(
        () => ((document.querySelector("img").style.top = "300px"), probe.tracks.length),
      );
      await tab.run(() => probe.frames(10));
      await tab.finish();
      expect(await tab.run(() => [probe.tracks.length, calls.length])).toEqual([count, 2]);
    });
  });
}

test.describe("view-transition-name", () => {
  const forms = {
    "in the style attribute": {
      a: card(SMALL, "", "view-transition-name:one"),
      b: card(LARGE, "", "view-transition-name: one"),
    },
    "in a style sheet": {
      css: `@layer base{@media (min-width:1px){#a,#b{& .named{view-transition-name:one}}}}/* .x{view-transition-name:x} */ @media print{.named{view-transition-name:none!important}}`,
      a: card(SMALL, 'class="named"'),
      b: card(LARGE, 'class="named"'),
    },
  };
  for (const [name, pair] of Object.entries(forms)) {
    test(`${name} flies under hero()`, async ({ tab, engine }) => {
      await openPair(tab, "hero", pair);
      expectNear((await middleOf(tab, engine)).boxOf("#0f0", 8), between(), 2);
      await land(tab);
    });
  }

  test("in a linked style sheet flies too", async ({ tab, engine }) => {
    await openPair(tab, "hero", {
      a: card(SMALL, 'class="linked-name"'),
      b: card(LARGE, 'class="linked-name"'),
    });
    expectNear((await middleOf(tab, engine)).boxOf("#0f0", 8), between(), 2);
    await land(tab);
  });

  test("from React's style morphs by itself under another effect", async ({ tab, engine }) => {
    await openLab(tab, (path, { h, Ssgoi, slide }) => {
      const [left, top, width, height] = path === "/a" ? [20, 40, 100, 100] : [150, 300, 300, 200];
      const style = {
        position: "absolute",
        left,
        top,
        width,
        height,
        background: "#0f0",
        viewTransitionName: "one",
      };
      return h(
        Ssgoi,
        { path, config: { defaultTransition: slide() } },
        h("article", { key: path }, h("div", { style })),
      );
    });
    expectNear((await middleOf(tab, engine)).boxOf("#0f0", 8), between(), 2);
    expectNear((await tab.layers())[0], { x: -500 * MIDDLE });
    await land(tab);
  });

  test("that stands twice aborts nothing, and one with no partner goes with its page", async ({
    tab,
    engine,
  }) => {
    const named = (box, name, colour = "#0f0") =>
      card(box, "", `view-transition-name:${name};background:${colour}`);
    await openPair(tab, "slide", {
      a:
        named(SMALL, "one") +
        named([0, 1200, 50, 50], "one") +
        named([400, 600, 50, 50], "alone", "#00f"),
      b: named([0, 1300, 50, 50], "one") + named(LARGE, "one"),
    });
    const middle = await middleOf(tab, engine);
    expectNear(middle.boxOf("#0f0", 8), between(), 2);
    expectNear(middle.boxOf("#00f", 8), { left: 400 - 500 * MIDDLE }, 2);
    await land(tab);
  });
});

for (const [state, address] of Object.entries({
  "is cached": () => "/picture.png",
  "loads on the way": () => `/picture.png?${Math.random()}`,
  "is still loading": (pages) => `${pages}/never`,
})) {
  test(`a pair turns round in mid-flight, with an image that ${state}`, async ({
    tab,
    engine,
    pages,
  }) => {
    await openPair(tab, "hero", {
      a: picture(SMALL, 'data-hero-key="a"'),
      b: picture(LARGE, 'data-hero-key="a"').replace("/picture.png", address(pages)),
    });
    const middle = await middleOf(tab, engine);
    await tab.back();
    await tab.run(() => probe.until(() => calls.length === 3));
    await tab.seek(0);
    expect((await tab.shot()).differenceFrom(middle)).toBeLessThan(0.002);
    await land(tab);
  });
}

test("a click on the box around a long gallery leaves no tile out", async ({ tab }) => {
  const tiles = Array.from({ length: 100 }, (_, key) =>
    card(key === 99 ? SMALL : [300, key * 100, 9, 9], `data-instagram-gallery-key="${key}"`),
  );
  await openPair(tab, "instagram", {
    a: tiles.join(""),
    b: card(LARGE, 'data-instagram-detail-key="99"'),
  });
  await tab.driver.clickAt(200, 600);
  await tab.begin(go(tab, "/b"));
  expect((await tab.layers())[1].scaleX).toBeLessThan(0.6);
});
