// @wide @crosswise
import { go } from "../support/lab";
import { at, openPair } from "../support/markup";
import { expect, expectNear, test } from "../support/test";

test("a rule that a script has edited in place is drawn as it is now", async ({ tab }) => {
  const patch = `<div class="patch" style="${at(50, 100, 100, 100)}"></div>`;
  await openPair(tab, "drill", { css: ".patch { background: #00f }", a: patch, b: patch });
  await tab.complete(go(tab, "/b"));
  await tab.run(() => {
    document.querySelector("head > style:last-of-type").sheet.cssRules[0].style.background = "#0f0";
    return probe.frames(2);
  });
  const { duration } = await tab.begin(tab.back);
  expect((await tab.shot()).is(100, 150, "#0f0")).toBe(true);
  await tab.seek(duration - 1);
  expect((await tab.shot()).is(100, 150, "#0f0")).toBe(true);
});

const edits = {
  "added to a group": (sheet) => sheet.cssRules[1].insertRule(".patch { background: #0f0 }"),
  "put in place of another": (sheet) => {
    sheet.deleteRule(0);
    sheet.insertRule(".patch { background: #0f0 }");
  },
};

for (const [how, edit] of Object.entries(edits)) {
  test(`a rule that a script has ${how} is drawn`, async ({ tab }) => {
    const patch = `<div class="patch" style="${at(50, 100, 100, 100)}"></div>`;
    const css = ".patch { background: #00f } @media all { .unused { color: red } }";
    await openPair(tab, "drill", { css, a: patch, b: patch });
    await tab.complete(go(tab, "/b"));
    await tab.driver.evaluate(
      `void (${edit})(document.querySelector("head > style:last-of-type").sheet)`,
    );
    await tab.run(() => probe.frames(2));
    await tab.begin(tab.back);
    expect((await tab.shot()).is(100, 150, "#0f0")).toBe(true);
  });
}

test("a picture keeps the order of layers, and the conditions around a rule", async ({ tab }) => {
  const patch = `<div class="patch 2xl:x" style="${at(50, 100, 100, 100)}"></div>`;
  const css = String.raw`@layer first { .unused { color: red } }
    @layer second { @supports (color: red) { .\32xl\:x { background: #0f0 } } }
    @layer first { .patch.patch { background: #00f } }
    @media (min-width: 9999px) { .patch { background: #f00 } }`;
  await openPair(tab, "drill", { css, a: patch, b: patch });
  await tab.begin(go(tab, "/b"));
  expect((await tab.shot()).is(100, 150, "#0f0")).toBe(true);
});

const tile = (style) =>
  `<div id="tile" data-pinterest-gallery-key="a" style="${at(50, 300, 100, 100)}background:#0f0;${style}"></div>`;
const detail = `<div data-pinterest-detail-key="a" style="${at(50, 50, 400, 400)}background:#0f0"></div>`;

for (const [how, style] of Object.entries({
  "an animation": "animation: rise 60s",
  "a script": "transform: translateY(80px)",
})) {
  test(`pinterest lands on a tile that ${how} brings in`, async ({ tab }) => {
    const css = "@keyframes rise { from { transform: translateY(80px) } }";
    await openPair(tab, "pinterest", { css, a: detail, b: tile(style) });
    const { duration } = await tab.begin(go(tab, "/b"));
    await tab.run(() => {
      const tile = document.querySelector("#tile");
      tile.style.transform = "none";
      for (const animation of tile.getAnimations()) animation.finish();
      return probe.frames(12);
    });
    await tab.seek(duration - 1);
    const oldLayer = (await tab.run(() => probe.boxes()))[0];
    // The old page is a quarter of its size, with its picture on the tile.
    expectNear(oldLayer, { left: 50 - 50 / 4, top: 300 - 50 / 4 });
    expectNear((await tab.shot()).boxOf("#0f0"), { top: 300, bottom: 400 });
  });
}

for (const effect of ["pinterest", "instagram"]) {
  test(`${effect} flies the tile's picture in a cropped image that is loading`, async ({
    tab,
    pages,
  }) => {
    const image = (src, box, role) =>
      `<img src="${src}" data-${effect}-${role}-key="a" style="${at(...box)}object-fit:cover">`;
    const halfWay = async (src) => {
      await openPair(tab, effect, {
        a: image("/picture.png", [50, 300, 100, 100], "gallery"),
        b: image(src, [50, 50, 400, 200], "detail"),
      });
      await tab.begin(go(tab, "/b"));
      await tab.seek(100);
      return tab.shot();
    };
    const loaded = await halfWay("/picture.png");
    expect((await halfWay(`${pages}/never`)).differenceFrom(loaded)).toBeLessThan(0.002);
  });
}

for (const [how, hide] of Object.entries({
  removed: () => document.querySelector("aside").remove(),
  hidden: () => void (document.querySelector("aside").hidden = true),
})) {
  test(`a menu that is ${how} in mid-flight goes, and the motion goes on`, async ({
    tab,
    engine,
  }) => {
    await openPair(tab, "drill", { a: "", b: "" });
    await tab.run(() => {
      const menu = document.body.appendChild(document.createElement("aside"));
      menu.style.cssText = "position:fixed;inset:50px 50px 400px;z-index:9;background:#0f0";
    });
    expect((await tab.begin(go(tab, "/b"))).engine).toBe(engine);
    await tab.seek(100);
    expect((await tab.shot()).is(250, 100, "#0f0")).toBe(true);
    await tab.run(hide);
    await tab.run(() => probe.frames(12));
    expect((await tab.shot()).boxOf("#0f0")).toBeNull();
    expect(await tab.calls()).toHaveLength(1);
  });
}

test("a tagged element with no partner stays under its badge", async ({ tab }) => {
  const tagged = (key, box) =>
    `<div data-hero-key="${key}" style="${at(...box)}background:#00f"></div>`;
  await openPair(tab, "hero", {
    a: `${tagged("a", [50, 50, 100, 100])}${tagged("b", [250, 50, 100, 100])}<b style="${at(260, 60, 40, 40)}background:#0f0"></b>`,
    b: tagged("a", [50, 300, 200, 200]),
  });
  await tab.begin(go(tab, "/b"));
  expect((await tab.shot()).is(280, 80, "#0f0")).toBe(true);
});
