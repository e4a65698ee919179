// @main
import { go, openLab, openLabWith } from "../support/lab";
import { expect, test } from "../support/test";

test("a known path plays natively in a transition, and on the polyfill if urgent", async ({
  tab,
  engine,
}) => {
  await openLabWith(tab, ({ drill }) => ({ defaultTransition: drill() }));
  await tab.scrollTo(400);
  expect((await tab.complete(go(tab, "/b"))).engine).toBe(engine);
  expect(await tab.scrollTop()).toBe(0);
  expect((await tab.complete(go(tab, "/c", true))).engine).toBe("polyfill");
  await tab.complete(() => tab.run(() => history.go(-2)));
  expect((await tab.calls()).at(-1)).toMatchObject({ from: "/c", to: "/a", direction: "back" });
  expect(await tab.scrollTop()).toBe(400);
});

test('engine: "polyfill" never calls the API, and scroll: false never scrolls', async ({ tab }) => {
  await openLabWith(tab, ({ fade }) => ({
    engine: "polyfill",
    scroll: false,
    defaultTransition: fade(),
  }));
  await tab.scrollTo(400);
  expect((await tab.complete(go(tab, "/b"))).engine).toBe("polyfill");
  expect(await tab.scrollTop()).toBe(400);
});

for (const reused of [true, false]) {
  test(`with no path, ids tell pages apart (element ${reused ? "reused" : "replaced"})`, async ({
    tab,
  }) => {
    await openLab(
      tab,
      `(path, { h, Ssgoi, SsgoiTransition, slide, calls }) =>
        h(Ssgoi, { config: { ...calls, transitions: [{ from: "/page/a", to: "/page/b", transition: slide() }] } },
          h(SsgoiTransition, {
            id: "/page" + path, as: "section", key: ${reused} ? 0 : path,
            style: { background: path === "/a" ? "#00f" : "#f00" },
          }))`,
    );
    await tab.begin(go(tab, "/b"));
    await tab.seek(100);
    const picture = await tab.shot();
    expect([picture.is(20, 300, "#00f"), picture.is(480, 300, "#f00")]).toEqual([true, true]);
    await tab.finish();
    expect(await tab.calls()).toMatchObject([{ from: "/page/a", to: "/page/b" }, { call: "end" }]);
  });
}

test("where the path is known too, rules match the ids", async ({ tab, engine }) => {
  await openLab(tab, (path, { h, Ssgoi, SsgoiTransition, slide, calls }) =>
    h(
      Ssgoi,
      {
        path,
        config: { ...calls, transitions: [{ from: "/id/*", to: "/id/*", transition: slide() }] },
      },
      h(SsgoiTransition, { id: "/id" + path, as: "article", key: path }),
    ),
  );
  expect((await tab.complete(go(tab, "/b"))).engine).toBe(engine);
  expect((await tab.calls())[0]).toMatchObject({ from: "/id/a", to: "/id/b" });
});

test("an idle scope adds no element and no style", async ({ tab }) => {
  await tab.goto("/flow/item/1");
  const outline = () =>
    tab.run(() =>
      [...document.querySelectorAll("main > *, [style]:not(next-route-announcer)")].map(
        (each) => each.localName,
      ),
    );
  expect(await outline()).toEqual(["article"]);
  await tab.complete(() => tab.push("/flow/item/2"));
  expect(await outline()).toEqual(["article"]);
});
