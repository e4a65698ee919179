// @main-in-chromium @crosswise
import { go, openLab, openLabWith } from "../support/lab";
import { expect, test } from "../support/test";

const sequence = async (tab) => (await tab.calls()).map(({ call }) => call);

test("error.js and not-found.js animate, and end idle", async ({ tab }) => {
  for (const [page, shown] of [
    ["broken", "#failure"],
    ["missing", "#not-found"],
  ]) {
    await tab.goto("/window/list");
    await tab.countLayers(() => tab.push(`/window/${page}`), shown);
    expect(await sequence(tab)).toEqual(["start", "end"]);
    expect((await tab.errors()).join()).not.toContain("ssgoi");
  }
});

test("a slow route leaves the old page tappable, and can be called off", async ({ tab }) => {
  await tab.goto("/window/item/1");
  await tab.push("/window/slow");
  await tab.click("#counter");
  await tab.run(() => probe.until(() => counter.dataset.count === "1"));
  await tab.countLayers(() => tab.click("#to-list"), "#list");
  await tab.run(() => fetch("/window/slow").then((response) => response.text()));
  await tab.arrive("#list");
  expect(await tab.calls()).toMatchObject([{ to: "/window/list" }, { to: "/window/list" }]);
});

test("a render that waits for data gives the screen back, and animates later", async ({
  tab,
  engine,
}) => {
  await openLab(tab, (path, { h, Ssgoi, drill, calls }) => {
    window.data ??= new Promise((resolve) => (window.answer = resolve)).then(
      () => (window.ready = true),
    );
    window.Page ??= ({ path }) => {
      if (path === "/b" && !window.ready) throw ((window.asked = true), data);
      return h("article", {
        id: path.slice(1),
        onClick: () => (window.taps = (window.taps ?? 0) + 1),
      });
    };
    return h(
      Ssgoi,
      { path, config: { ...calls, defaultTransition: drill() } },
      h(window.Page, { key: path, path }),
    );
  });
  await go(tab, "/b")();
  // Frames are not drawn while the native engine holds the screen.
  await tab.run(() => probe.until(() => window.asked).then(probe.idle));
  await tab.driver.clickAt(100, 100);
  await tab.run(() => probe.until(() => window.taps === 1));
  expect((await tab.complete(() => tab.run(() => answer()))).engine).toBe(engine);
  expect(await sequence(tab)).toEqual(["start", "end"]);
});

test("a redirect from a path with no rule animates once, by the rule of its target", async ({
  tab,
}) => {
  await openLab(tab, (path, { h, Ssgoi, drill, calls }) =>
    h(
      Ssgoi,
      { path, config: { ...calls, transitions: [{ from: "/a", to: "/c", transition: drill() }] } },
      path !== "/b" && h("article", { key: path }),
    ),
  );
  await go(tab, "/b")();
  await tab.run(() => probe.until(() => !document.querySelector("article")));
  await tab.complete(go(tab, "/c"));
  expect(await tab.calls()).toMatchObject([{ from: "/a", to: "/c" }, { call: "end" }]);
});

test("a redirect in mid-flight arrives in the page that is moving", async ({ tab, engine }) => {
  await tab.goto("/window/list");
  await tab.begin(() => tab.push("/window/old"));
  await tab.seek(100);
  await tab.run(() =>
    probe.until(() => document.querySelector("#item-7")).then(() => probe.frames(10)),
  );
  if (tab.sees(engine)) expect((await tab.shot()).boxOf("#f00").left).toBeGreaterThan(200);
  await tab.finish();
  expect(await sequence(tab)).toEqual(["start", "end"]);
  await tab.begin(tab.back);
  expect((await tab.layers())[1].x).toBeLessThan(0);
  await tab.finish();
});

test("a page that grows while the browser captures it is drawn in its place", async ({ tab }) => {
  await tab.goto("/window/list");
  await tab.run(() => {
    const start = document.startViewTransition;
    if (!start) return;
    document.startViewTransition = (update) =>
      start.call(document, async () => {
        await update();
        document.querySelector("#item-1").style.height = "9000px";
      });
  });
  await tab.begin(() => tab.push("/window/item/1"));
  await tab.seek(100);
  const middle = await tab.shot();
  await tab.finish();
  const after = await tab.shot();
  // The green mark is at the page's top.
  expect(middle.boxOf("#0f0").top).toBe(after.boxOf("#0f0").top);
  expect(middle.boxOf("#f00").left).toBeGreaterThan(200);
});

test("replace animates, and Back then undoes the push that made the entry", async ({ tab }) => {
  await tab.goto("/window/list");
  await tab.complete(() => tab.push("/window/item/1"));
  await tab.complete(() => tab.run(() => router.replace("/window/item/2")));
  await tab.begin(tab.back);
  expect((await tab.layers())[1].x).toBeLessThan(0);
  await tab.finish();
  expect((await tab.calls()).at(-1)).toMatchObject({ from: "/window/item/2", to: "/window/list" });
});

test("an intercepted route opens and closes over a page that stays", async ({ tab }) => {
  await tab.goto("/album");
  await tab.scrollTo(500);
  expect(await tab.countLayers(() => tab.push("/album/photo", { scroll: false }), "#modal")).toBe(
    0,
  );
  await tab.back();
  await tab.run(() => probe.until(() => !document.querySelector("#modal")).then(probe.idle));
  expect([await tab.calls(), await tab.scrollTop()]).toEqual([[], 500]);
  await tab.complete(() => tab.push("/album/about"));
  expect((await tab.calls())[0]).toMatchObject({ from: "/album", direction: "forward" });
});

test("the new page's effects run at the commit", async ({ tab }) => {
  await tab.goto("/window/list");
  await tab.begin(() => tab.push("/window/eager"));
  await tab.run(() => probe.until(() => window.callsAtEffect));
  expect(await sequence(tab)).toEqual(["start"]);
  await tab.finish();
});

test("a swipe that the browser animated plays nothing, that once", async ({ tab }) => {
  await tab.goto("/window/list");
  await tab.scrollTo(700);
  await tab.complete(() => tab.push("/window/item/1"));
  const swipe = (value) =>
    tab.run(
      (value) =>
        void Object.defineProperty(PopStateEvent.prototype, "hasUAVisualTransition", {
          value,
          configurable: true,
        }),
      value,
    );
  await swipe(true);
  expect(await tab.countLayers(tab.back, "#list")).toBe(0);
  expect(await tab.scrollTop()).toBe(700);
  await swipe(false);
  expect(await tab.countLayers(tab.forward, "#item-1")).toBeGreaterThan(0);
});

for (const shell of ["window", "frame"]) {
  test(`the ${shell}'s offsets are per entry, on both axes, past a short page and a query`, async ({
    tab,
  }) => {
    await tab.goto(`/${shell}/list`);
    await tab.run(() => {
      document.head.appendChild(document.createElement("style")).append("#list{width:2000px}");
      window.scroller = document.querySelector("[data-scroller]") ?? document.documentElement;
    });
    const scroll = (x, y) => tab.run((x, y) => (scroller.scrollTo(x, y), probe.frames(3)), x, y);
    const offsets = () => tab.run(() => [scroller.scrollLeft, scroller.scrollTop]);
    await scroll(100, 900);
    await tab.push(`/${shell}/list?page=2`);
    await tab.run(() => probe.until(() => location.search));
    await scroll(300, 4000);
    await tab.complete(() => tab.push(`/${shell}/plain`));
    expect(await offsets()).toEqual([0, 0]);
    await tab.begin(tab.back);
    expect(await offsets()).toEqual([300, 4000]);
    await tab.finish();
    await tab.back();
    await tab.run(() => probe.until(() => !location.search).then(() => probe.frames(5)));
    expect(await offsets()).toEqual([100, 900]);
  });
}

test("Back to a page outside every scope keeps the browser's own restoration", async ({ tab }) => {
  await tab.driver.goto(`${tab.origin}/outside`);
  await tab.attach({ ready: false });
  await tab.run(() => probe.until(() => window.router));
  for (const top of [600, 900]) {
    await tab.scrollTo(top);
    await tab.countLayers(() => tab.push("/window/list"), "#list");
    await tab.countLayers(tab.back, "#outside");
    await tab.run((top) => probe.until(() => scrollY === top), top);
  }
  expect(await tab.calls()).toEqual([]);
});

test("a router that never confirms a move within one path keeps the right offsets", async ({
  tab,
}) => {
  await openLabWith(tab, ({ drill }) => ({ defaultTransition: drill() }));
  await tab.scrollTo(100);
  await tab.run(() => history.pushState(history.state, ""));
  await tab.back();
  await tab.run(() => probe.frames(10));
  await tab.scrollTo(900);
  await tab.complete(go(tab, "/b"));
  await tab.complete(tab.back);
  expect(await tab.scrollTop()).toBe(900);
});
