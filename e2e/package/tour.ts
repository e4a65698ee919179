import { expect, expectNear, keepFrames, test } from "../support/test";
import { CSS } from "./router-pages";

export async function openStyled(tab, url, shown, options = {}) {
  await tab.driver.goto(url);
  await tab.attach(options);
  await tab.run(
    (css) => void document.head.appendChild(document.createElement("style")).append(css),
    CSS,
  );
  await tab.arrive(shown);
}

/** With `early()`, the slow route's motion starts while the old page is still in the DOM. */
async function startEarly(tab, origin) {
  await tab.run(() => sessionStorage.setItem("features", "early"));
  await openStyled(tab, `${origin}/inbox`, "#inbox");
  await tab.run(() => sessionStorage.removeItem("features"));
  await tab.scrollTo(700);
  await tab.run(() => {
    const isThere = (selector) => !!document.querySelector(selector);
    window.atStart = probe
      .until(() => probe.tracks.length)
      .then(() => ["#inbox", "#slow", "#to-slow[data-ssgoi-pending]"].map(isThere));
  });
  await tab.begin(() => tab.click("#to-slow"));
  expect(await tab.run(() => atStart)).toEqual([true, false, true]);
  await tab.seek(100);
  await tab.run(() =>
    probe.until(() => document.querySelector("#slow")).then(() => probe.frames(3)),
  );
  const [, { x }] = await tab.layers();
  expectNear((await tab.shot()).boxOf("#f00"), { left: x, top: 0 });
  await tab.finish();
  expect(await tab.scrollTop()).toBe(0);
  await tab.complete(tab.back);
  expect([await tab.scrollTop(), await tab.errors()]).toEqual([700, []]);
}

/** Back finds a carousel where it was, and the focus on the link that was followed. */
async function comeBack(tab, origin, app) {
  const focused = () => tab.run(() => document.activeElement.id);
  await openStyled(tab, `${origin}/inbox`, "#inbox");
  await tab.scrollTo(700);
  await tab.run(() => (document.querySelector("#shelf").scrollTo(340, 0), probe.frames(3)));
  await tab.complete(() => tab.click("#to-item"));
  // The page may be in a wrapper, which then has the focus.
  const isOnPage = await tab.run(() =>
    document.activeElement.matches("#item,:not(body):has(> #item)"),
  );
  expect(app.focusesOn ? await focused() : isOnPage).toBe(app.focusesOn ?? true);
  await tab.begin(tab.back);
  expect(await tab.run(() => document.querySelector("#shelf").scrollLeft)).toBe(340);
  await tab.finish();
  expect(await focused()).toBe(app.focusesOn ?? "to-item");
}

/** With `tabStacks()`, the inbox and the photo are tabs. With `titleBar()`, each page gets a bar. */
async function switchTabs(tab, origin, app) {
  await tab.run(() => sessionStorage.setItem("features", "tabs"));
  await openStyled(tab, `${origin}/inbox`, "#inbox");
  await tab.run(() => {
    sessionStorage.removeItem("features");
    const bar = document.body.appendChild(document.createElement("header"));
    bar.style.cssText = "position:fixed;inset:0 0 auto;z-index:1;height:40px;background:#fff";
    bar.dataset.ssgoiBar = "";
    bar.appendChild(document.createElement("b")).dataset.ssgoiTitle = "";
    bar.firstChild.style.cssText =
      "display:block;margin:auto;width:40px;height:40px;background:#000";
    bar.firstChild.append("Inbox");
  });
  await tab.scrollTo(700);
  await tab.begin(() => tab.click("#to-item"));
  await tab.run(
    () => (document.querySelector("[data-ssgoi-title]").replaceChildren("Item"), probe.frames(2)),
  );
  await tab.seek(30);
  const title = (await tab.shot()).boxOf("#000", 200);
  expect(title.left, "the title is on its way").toBeLessThan(229);
  await tab.finish();

  await tab.scrollTo(150);
  await tab.complete(() => tab.click("#to-tab"));
  await tab.complete(() => tab.click("#to-inbox"));
  expect(await tab.run(() => [location.pathname, scrollY])).toEqual(["/inbox/1", 150]);
  if (!app.lacksBack) {
    const entries = await tab.run(() => history.length);
    await tab.complete(() => tab.run(() => void goBack()));
    const state = () => [location.pathname, scrollY, history.length];
    expect(await tab.run(state)).toEqual(["/inbox", 700, entries]);
  }
  await tab.run(() => sessionStorage.removeItem("ssgoi-tabs"));
  expect(await tab.errors()).toEqual([]);
}

/**
 * The same specs for every router, on each engine. One app of each adapter `isWhole`: it also has
 * `go(path)`, which navigates from code, a path that its router refuses, and tabs in an inner scope.
 */
export async function tour(tab, origin, app) {
  const { link, back, slow = link, busy, isWhole, canKeepScroll } = app;
  for (const api of link === "native" ? [true, false] : [false]) {
    const engine = (wanted) => (api ? (wanted ?? expect.any(String)) : "polyfill");
    await openStyled(tab, `${origin}/inbox`, "#inbox");
    if (!api) await tab.run(() => void (document.startViewTransition = undefined));
    await tab.scrollTo(700);
    const follow = (name) => () => tab.click(`#to-${name}`);
    const goBack = async () => {
      expect((await tab.begin(tab.back)).engine).toEqual(engine(back));
      expect(await tab.scrollTop()).toBe(700);
      await tab.finish();
      expect(await tab.scrollTop()).toBe(700);
    };

    await test.step("a link, and Back", async () => {
      const before = await tab.shot();
      expect((await tab.begin(follow("item"))).engine).toBe(engine(link));
      const first = await tab.shot();
      await keepFrames({ before, first });
      expect(first.differenceFrom(before)).toBeLessThan(0.001);
      expectNear((await tab.layers())[1], { x: 500 });
      expect(await tab.scrollTop()).toBe(0);
      if (busy) expect(await tab.rectOf(busy)).toBeTruthy();
      await tab.finish();
      await goBack();
    });
    await test.step("Back in mid-flight", async () => {
      await tab.begin(follow("item"));
      await tab.seek(100);
      const before = await tab.shot();
      await tab.back();
      await tab.run(() => probe.until(() => document.querySelector("#inbox")).then(probe.started));
      const turned = await tab.shot();
      await keepFrames({ middle: before, turned });
      expect(turned.differenceFrom(before)).toBeLessThan(0.001);
      await tab.finish();
    });
    await test.step("a slow loader", async () => {
      expect((await tab.begin(follow("slow"))).engine).toBe(engine(slow));
      expect(await tab.rectOf("#slow")).toBeTruthy();
      await tab.finish();
      await goBack();
    });
    await test.step("a tagged pair", async () => {
      await tab.begin(follow("photo"));
      expectNear((await tab.layers())[1], { scaleX: 0.25, y: 400 }, 0.01);
      await tab.finish();
      await goBack();
    });
    await test.step("a redirect", async () => {
      const once = await tab.countLayers(follow("item"), "#item");
      await goBack();
      expect(await tab.countLayers(follow("old"), "#item")).toBe(once);
    });
    expect(await tab.errors()).toEqual([]);
    if (!isWhole) continue;

    const go =
      (...args) =>
      () =>
        tab.run((...args) => void go(...args), ...args);
    await tab.complete(tab.back);
    await test.step("a cancelled navigation", async () => {
      const refused = async () => {
        await go("/inbox/blocked")();
        await tab.run(() => probe.until(() => window.refused));
      };
      expect(await tab.countLayers(refused, "#inbox")).toBe(0);
      expect(await tab.run(() => [location.pathname, scrollY])).toEqual(["/inbox", 700]);
    });
    await test.step("a push from code, and Forward", async () => {
      await tab.scrollTo(650);
      const before = await tab.shot();
      expect((await tab.begin(go("/inbox/1"))).engine).toBe(engine(link));
      expect((await tab.shot()).differenceFrom(before)).toBeLessThan(0.001);
      await tab.finish();
      await tab.scrollTo(300);
      await tab.complete(tab.back);
      expect(await tab.scrollTop()).toBe(650);
      await tab.begin(tab.forward);
      expectNear((await tab.layers())[1], { x: 500 });
      expect(await tab.scrollTop()).toBe(300);
      await tab.finish();
      expect(await tab.scrollTop()).toBe(300);
    });
    await test.step("a link that keeps the scroll position", async () => {
      if (!canKeepScroll) return;
      await tab.complete(tab.back);
      await tab.complete(go("/inbox/1", true));
      expect(await tab.scrollTop()).toBe(650);
    });
    await test.step("a nested scope", async () => {
      await tab.countLayers(go("/tabs/1"), "#tab1");
      const corners = async () =>
        (await tab.run(() => probe.boxes())).map(
          ({ left, top }) => `${Math.round(left)},${Math.round(top)}`,
        );
      expect((await tab.begin(go("/tabs/2"))).engine).toBe(engine(link));
      expect(await corners()).toEqual(["0,100", "500,100"]);
      await tab.finish();
      await tab.begin(tab.back);
      expect(await corners()).toEqual(["0,100", "-500,100"]);
      await tab.finish();
      await tab.countLayers(go("/inbox"), "#inbox");
      expect((await tab.complete(go("/inbox/1"))).engine).toBe(engine(link));
    });
    expect(await tab.errors()).toEqual([]);
  }
  if (!app.isNeverEarly) await test.step("early()", () => startEarly(tab, origin));
  await test.step("Back as it was left", () => comeBack(tab, origin, app));
  if (isWhole) await test.step("tabStacks() and titleBar()", () => switchTabs(tab, origin, app));
}
