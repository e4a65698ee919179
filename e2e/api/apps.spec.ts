// @wide
import { checkScripts } from "../support/api-scripts";
import { expect, expectNear, test } from "../support/test";

// In cells with the API these run against the browser's own, which checks the expectations.
test.beforeEach(async ({ tab, open, cell }) => {
  await open("unkeyed/api");
  expect(await tab.run(() => "ssgoi" in document.startViewTransition)).toBe(!cell.api);
});

test(
  "each script leaves the trace that the specification asks for",
  { tag: "@polyfill" },
  ({ tab, open }) => checkScripts(tab, open),
);

/** Starts a transition with some CSS, and returns its picture at a time. */
async function pictureAt(tab, ms, css, types = []) {
  await tab.run(() => probe.frames(3));
  const before = await tab.shot();
  await tab.run(
    async (ms, css, types) => {
      addCss(css);
      window.transition = document.startViewTransition({ update: change, types });
      await transition.ready;
      window.extra?.();
      for (const animation of document.getAnimations()) {
        animation.pause();
        animation.currentTime = ms;
      }
      await probe.frames(3);
    },
    ms,
    css,
    types,
  );
  const picture = await tab.shotUnlike(before);
  await tab.run(
    () => (
      document.getAnimations().forEach((each) => each.finish()),
      transition.finished.then(probe.idle)
    ),
  );
  return picture;
}

test.describe("on screen", () => {
  test.skip(
    ({ driver, cell }) => cell.api && !driver.seesNative,
    "This driver's screenshots leave the native layers out",
  );
  // Half of the default 250 ms, under `ease`.
  const EASED = 0.8024;

  test("the root cross-fades, and a named element morphs", async ({ tab, cell }) => {
    const picture = await pictureAt(tab, 125, "#box{view-transition-name:box}");
    // WebKitGTK ignores `plus-lighter` between layers, under its own API too.
    const slack = cell.browser === "webkit" ? 45 : 4;
    expectNear({ ...picture.at(10, 600) }, { 0: 255 * EASED, 1: 0, 2: 255 * (1 - EASED) }, slack);
    const [left, top] = [20 + 180 * EASED, 40 + 260 * EASED];
    expectNear(
      picture.boxOf("#cf0", slack + 8),
      { left, top, right: left + 100 * (1 + EASED), bottom: top + 50 * (1 + EASED) },
      2,
    );
  });

  test("the old state holds while the update runs, and the new one is live", async ({
    tab,
    cell,
  }) => {
    await tab.run(async () => {
      addCss(
        "::view-transition-old(root){display:none}::view-transition-new(root){animation:none}::view-transition-group(root){animation-duration:100s}",
      );
      // No frame callback runs during the update, and Firefox's driver waits for some.
      window.drawnFrames = probe.frames;
      probe.frames = (count) => sleep(20 * count);
      await new Promise((entered) => {
        window.transition = document.startViewTransition(
          () => (change(), entered(), new Promise((resolve) => (window.go = resolve))),
        );
      });
    });
    // The browser's own API draws no frame to take a picture of.
    if (!cell.api) expect((await tab.shot()).is(10, 600, "#00f")).toBe(true);
    await tab.run(async () => {
      go();
      await transition.ready;
      probe.frames = window.drawnFrames;
      page.style.background = "#0ff";
      await probe.frames(15);
    });
    expect((await tab.shot()).is(10, 600, "#0ff")).toBe(true);
    await tab.run(() => transition.skipTransition());
  });

  test("the author's rules apply, by name, class and type", async ({ tab }) => {
    const picture = await pictureAt(
      tab,
      500,
      `@keyframes leave{to{transform:translateX(-100%)}}@keyframes enter{from{transform:translateX(100%)}}
      @layer app{#box{view-transition-name:box;view-transition-class:card wide}}
      html:active-view-transition-type(push){
        &::view-transition-old(root){animation:leave 1s linear both}
        &::view-transition-new(root){animation:enter 1s linear both}
      }
      html:active-view-transition-type(pop)::view-transition-old(root){opacity:0}
      @supports (view-transition-name:a){::view-transition-group(.card){animation-timing-function:linear}}
      ::view-transition-group(*.wide){animation-duration:2s}
      ::view-transition-image-pair(box){background:#0ff}
      ::view-transition-old(box),::view-transition-new(box){opacity:0;animation:none}`,
      ["push"],
    );
    expect([picture.is(245, 600, "#00f"), picture.is(255, 600, "#f00")]).toEqual([true, true]);
    expectNear(picture.boxOf("#0ff"), { left: 65, top: 105, right: 190 }, 2);
  });

  test("animate() reaches a pseudo-element of the root", async ({ tab }) => {
    await tab.run(() => {
      window.extra = () =>
        document.documentElement.animate(
          { clipPath: ["inset(0 100% 0 0)", "inset(0)"] },
          { duration: 1000, pseudoElement: "::view-transition-new(root)" },
        );
    });
    const picture = await pictureAt(
      tab,
      200,
      "::view-transition-old(root),::view-transition-new(root){animation:none}",
    );
    expect([picture.is(95, 600, "#f00"), picture.is(105, 600, "#00f")]).toEqual([true, true]);
  });
});

test("the page engines do not take it for the browser's own", async ({ tab, open, engine }) => {
  await open("react-19/both");
  await tab.run(() => probe.until(() => window.app));
  expect((await tab.complete(() => tab.run(() => app.push("/b")))).engine).toBe(engine);
});
