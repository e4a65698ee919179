// @main-in-chromium @crosswise
import { expectDrill, pageNamed } from "../support/routers";
import { expect, expectNear, keepFrames, test } from "../support/test";

for (const [name, base] of [
  ["a Suspense", "/sized/suspense-window"],
  ["a loading.js", "/loading-above"],
]) {
  test(`Back plays at its offset, with no fallback, under ${name}`, async ({ tab, engine }) => {
    await tab.goto(`${base}/a`);
    await tab.run(() => void (window.fallbacks = 0));
    await tab.scrollTo(900);
    expect((await tab.complete(() => tab.push(`${base}/b`))).engine).toBe(engine);
    await tab.scrollTo(200);
    await expectDrill(tab, tab.back, "back", 900);
    await expectDrill(tab, tab.forward, "forward", 200);
    expect(await tab.run(() => fallbacks)).toBe(0);
  });
}

test("a virtual list is back at its offset", async ({ tab }) => {
  await tab.goto("/sized/with-window/virtual");
  await tab.scrollTo(8000);
  await tab.complete(() => tab.push("/sized/with-window/b"));
  await expectDrill(tab, tab.back, "back", 8000);
});

test("scroll: false keeps as much of the offset as fits a shorter page @once", async ({ tab }) => {
  await tab.goto("/sized/with-tall/a");
  await tab.scrollTo(300);
  const push = (name, options) => () => tab.push(`/sized/with-tall/${name}`, options);
  await expectDrill(tab, push("shorter", { scroll: false }), "forward", 250);
  await expectDrill(tab, tab.back, "back", 300);
  await expectDrill(tab, push("shorter"), "forward", 0);
});

test("scroll: false keeps a pane that has moved only a little @once", async ({ tab }) => {
  await tab.goto("/frame/list");
  await tab.scrollTo(70);
  await tab.complete(() => tab.push("/frame/item/1", { scroll: false }));
  expect(await tab.scrollTop()).toBe(70);
});

for (const [kind, base, offset] of [
  ["dynamic", "/p", 0],
  // Next renders nothing new, and so does not scroll.
  ["static", "/s", 900],
]) {
  test(`two paths that are rewritten to one ${kind} page are two pages`, async ({ tab }) => {
    await tab.goto(`${base}/one`);
    await tab.scrollTo(900);
    await expectDrill(tab, () => tab.push(`${base}/two`), "forward", offset);
    expect(await tab.rectOf(pageNamed("two"))).toBeTruthy();
    await expectDrill(tab, tab.back, "back", 900);
  });
}

test("history.pushState changes the path and plays nothing @once", async ({ tab }) => {
  await tab.goto("/p/one?mine=1");
  await tab.scrollTo(900);
  const shallow = () => tab.run(() => history.pushState(null, "", "/p/elsewhere?mine=2"));
  expect(await tab.countLayers(shallow, pageNamed("one"))).toBe(0);
  expect(await tab.countLayers(tab.back, pageNamed("one"))).toBe(0);
  expect(await tab.scrollTop()).toBe(900);
});

test("an intercepted route plays nothing over a page with a query @once", async ({ tab }) => {
  await tab.goto("/album?sort=new");
  expect(await tab.countLayers(() => tab.push("/album/photo"), "#modal")).toBe(0);
  expect(await tab.countLayers(tab.back, "#album")).toBe(0);
});

test("Back to a link's anchor has no bearing on the push that follows @once", async ({ tab }) => {
  await tab.goto("/sized/with-window/a");
  for (const move of [
    () => (location.hash = "end"),
    () => history.back(),
    () => history.forward(),
  ]) {
    await tab.run(move);
    await tab.run(() => probe.frames(10));
  }
  await expectDrill(tab, () => tab.push("/sized/with-window/b"), "forward", 0);
});

test.describe("from a path with no rule", () => {
  test.beforeEach(async ({ tab }) => {
    await tab.goto("/redirects/from");
    await tab.scrollTo(1100);
  });

  const untilBlank = (tab) =>
    tab.run(() => probe.until(() => !document.querySelector("#list")).then(() => probe.frames(2)));

  test("a redirect keeps the old page on screen, and plays once by the rule of its target", async ({
    tab,
  }) => {
    const before = await tab.shot();
    await tab.run(() => {
      const { fetch } = window;
      const answered = new Promise((resolve) => (window.answer = resolve));
      window.fetch = async (url, init) => {
        if (String(url).includes("/slow")) await answered;
        return fetch(url, init);
      };
    });
    await tab.push("/redirects/old");
    await untilBlank(tab);
    const waiting = await tab.shot();
    await tab.begin(() => tab.run(() => answer()));
    const first = await tab.shot();
    await keepFrames({ before, waiting, first });
    expect(waiting.differenceFrom(before)).toBeLessThan(0.0005);
    expect(first.differenceFrom(before)).toBeLessThan(0.0005);
    await tab.finish();
    expect(await tab.calls()).toMatchObject([
      { call: "start", from: "/redirects/from", to: "/redirects/slow" },
      { call: "end" },
    ]);
    await expectDrill(tab, tab.back, "back", 1100);
  });

  test("a redirect's target opens out of its tile @once", async ({ tab }) => {
    await tab.begin(() => tab.push("/redirects/to-photo"));
    expectNear((await tab.layers())[1], { scaleX: 0.25 }, 0.01);
    await tab.finish();
  });

  test("a page that is only empty at first shows as soon as it has content @once", async ({
    tab,
  }) => {
    await tab.push("/redirects/empty");
    await untilBlank(tab);
    await tab.run(() => (fill(), probe.until(() => window.filled).then(() => probe.frames(2))));
    expect(await tab.run(() => probe.leftovers())).toEqual([]);
    expect(await tab.calls()).toEqual([]);
  });

  test("a page that stays empty is shown so in the end @once", async ({ tab }) => {
    await tab.push("/redirects/empty");
    await untilBlank(tab);
    await tab.run(() => probe.idle());
    expect((await tab.shot()).boxOf("#0ff")).toBeNull();
  });
});
