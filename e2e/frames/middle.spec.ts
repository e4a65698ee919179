// @wide @crosswise
import { go } from "../support/lab";
import { at, openPair } from "../support/markup";
import { expect, expectNear, keepFrames, test } from "../support/test";
import { loadApp, tryApp } from "../support/try-app";

// What the rule for drawn apps cannot tell: how far the pages move, on which engine, and how sharp.

test.describe("in a drawn app", () => {
  test.beforeEach(({ open }) => open("react-19/ordinary"));

  const follow = (tab) => tab.begin(() => tab.run(() => visitor.follow()));

  test("a page in a padded column moves to the edges of the screen", async ({ tab }) => {
    await loadApp(tab, { shell: "padded column", header: "in the flow", "first shape": "painted" });
    await follow(tab);
    expectNear((await tab.run(() => probe.boxes()))[0], { left: 0, width: 500, top: 56 });
  });

  test("a page in a panel moves to the edges of that", async ({ tab }) => {
    await loadApp(tab, { shell: "inset panel", "second blocks": "cards" });
    const { left, width } = await tab.rectOf("#host");
    await follow(tab);
    expectNear((await tab.run(() => probe.boxes()))[0], { left, width });
  });

  for (const [name, app] of Object.entries({
    "a panel with round corners": { shell: "inset panel" },
    "a frame over a decoration": { shell: "phone", extra: "blob behind" },
    "a frame over a pseudo-element": { shell: "phone", background: "pseudo-element" },
  })) {
    test(`${name} plays natively where it can`, async ({ tab, engine }) => {
      const { engines, fault } = await tryApp(tab, app);
      expect({ engines, fault }).toEqual({ engines: [engine, engine], fault: undefined });
    });
  }

  test("text between two pixels is as sharp in the last frame as after it", async ({ tab }) => {
    await loadApp(tab, { shell: "column between pixels", header: "in the flow", effect: "fade" });
    const { duration } = await follow(tab);
    await tab.seek(duration - 0.01);
    const last = await tab.shot();
    await tab.finish();
    const after = await tab.shot();
    await keepFrames({ last, after });
    // Smoothing by subpixels differs between a layer and the page, but not in green.
    const differs = (value, index) => index % 3 === 1 && Math.abs(value - after.data[index]) > 40;
    expect(last.data.filter(differs).length).toBeLessThan(700);
  });

  test("a flight goes on from where it is when its skeleton is replaced", async ({ tab }) => {
    await loadApp(tab, { effect: "hero", "second arrival": "skeleton" });
    const { duration } = await follow(tab);
    await tab.seek(duration / 5);
    const before = (await tab.shot()).boxOf("#00f", 50);
    await tab.run(() => (visitor.goOn(), probe.frames(12)));
    expectNear((await tab.shot()).boxOf("#00f", 50), before, 2);
    await tab.seek(duration - 0.01);
    const { left, top, right, bottom } = await tab.rectOf("[data-hero-key]");
    expectNear((await tab.shot()).boxOf("#00f", 50), { left, top, right, bottom });
  });

  test("a WebGL canvas that the page overlaps stays live @not-firefox @not-webkit", async ({
    tab,
  }) => {
    await loadApp(tab, {
      shell: "under a map",
      "first shape": "painted",
      "second shape": "painted",
    });
    await tab.run(() => {
      const canvas = Object.assign(document.createElement("canvas"), { id: "map" });
      document.querySelector("#map").replaceWith(canvas);
      const gl = canvas.getContext("webgl");
      gl.clearColor(0, 1, 0, 1);
      gl.clear(gl.COLOR_BUFFER_BIT);
      return probe.frames(3);
    });
    const { duration } = await follow(tab);
    for (const share of [0, 0.2, 0.9]) {
      await tab.seek(duration * share);
      expect((await tab.shot()).boxOf("#0f0", 8)).toEqual({
        left: 0,
        top: 0,
        right: 500,
        bottom: 160,
      });
    }
  });

  test("a button that a sheet from another origin has fixed is in the picture", async ({ tab }) => {
    await loadApp(tab, { sheets: "one from another origin", "first length": "long" });
    await tab.run(() => {
      const html = `<section style="height:50px"><p class="afar"></p></section><section>End</section>`;
      document.querySelector("[data-top]").insertAdjacentHTML("beforeend", html);
      return probe.frames(2);
    });
    const before = await tab.shot();
    expect(before.is(450, 650, "#0f0")).toBe(true);
    await follow(tab);
    expect((await tab.shot()).is(450, 650, "#0f0")).toBe(true);
  });
});

test.describe("a black page", () => {
  const sum = (values) => values.reduce((a, b) => a + b);
  const BLACK = {
    css: "html,body{background:#000!important}",
    a: "",
    b: `<b style="${at(0, 0, 1, 1)}"></b>`,
  };

  test("shows its edge in a drill", async ({ tab }) => {
    await openPair(tab, "drill", BLACK);
    await tab.begin(go(tab, "/b"));
    await tab.seek(80);
    const { x } = (await tab.layers())[1];
    const picture = await tab.shot();
    expect(sum([-2, -1, 0].map((step) => picture.at(x + step, 300)[0]))).toBeGreaterThan(30);
  });

  test("is seen to recede under a sheet, which shows its edge", async ({ tab }) => {
    await openPair(tab, "sheet", BLACK);
    await tab.begin(go(tab, "/b"));
    await tab.seek(120);
    const { y } = (await tab.layers())[1];
    const picture = await tab.shot();
    expect(picture.at(250, 2)).toEqual([0, 0, 0]);
    expect(picture.at(250, 60)[0]).toBeGreaterThan(6);
    const edge = Math.max(...[-2, -1, 0].map((step) => picture.at(250, y + step)[0]));
    expect(edge - picture.at(250, y - 6)[0]).toBeGreaterThan(10);
  });
});

test("a white page recedes under a sheet with round corners, over black", async ({ tab }) => {
  await openPair(tab, "sheet", { a: "", b: "" });
  await tab.begin(go(tab, "/b"));
  await tab.seek(120);
  const [{ left, top }] = await tab.run(() => probe.boxes());
  const picture = await tab.shot();
  expect(picture.is(left + 1, top + 1, "#000")).toBe(true);
  expect(picture.at(left + 12, top + 12)[0]).toBeGreaterThan(180);
});
