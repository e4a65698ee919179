// @wide
import { createFinger } from "../support/finger";
import { expectDrill, goBy, pageNamed } from "../support/routers";
import { test as base, expect } from "../support/test";

// On e2e/pages/adapters.jsx. What these show does not depend on the browser.

const test = base.extend({
  start: ({ tab, open }, provide) =>
    provide(async (path: string, page = "a") => {
      await open(`unkeyed/adapters/${path}`);
      await tab.arrive(pageNamed(page));
    }),
});

const tag = ["@not-firefox", "@not-webkit"];
const push = (tab, path, options?) => () => tab.push(path, options);
const offsetLater = (tab) => tab.run(() => probe.frames(10)).then(tab.scrollTop);

for (const set of [
  "vue/memory",
  "tanstack/memory",
  "solid/memory",
  "vue/layout",
  "vue/slot",
  "vue/prompt",
]) {
  test(
    `Back and Forward have their direction and offset under ${set}`,
    { tag },
    async ({ tab, start }) => {
      await start(`${set}/a`);
      // The page around a router in memory has an address of its own to change.
      if (set.endsWith("memory")) await tab.run(() => history.replaceState(null, "", "?host#top"));
      await tab.scrollTo(900);
      await expectDrill(tab, push(tab, "/b"), "forward", 0);
      await tab.scrollTo(1200);
      await expectDrill(tab, push(tab, "/c"), "forward", 0);
      await expectDrill(tab, goBy(tab, -1), "back", 1200);
      await expectDrill(tab, goBy(tab, -1), "back", 900);
      await expectDrill(tab, goBy(tab, 1), "forward", 1200);
      await expectDrill(tab, push(tab, "/c"), "forward", 0);
    },
  );
}

test("Vue: an async scrollBehavior can keep the offset", { tag }, async ({ tab, start }) => {
  await start("vue/keeps/a");
  await tab.scrollTo(900);
  await expectDrill(tab, push(tab, "/b"), "forward", 900);
  await start("vue/keeps-late/a");
  await tab.scrollTo(900);
  await tab.complete(push(tab, "/b"));
  expect(await offsetLater(tab)).toBe(900);
});

test(
  "Vue: a late answer of the top does not undo a remembered offset",
  { tag },
  async ({ tab, start }) => {
    await start("vue/remember/a");
    await offsetLater(tab);
    await tab.scrollTo(900);
    await tab.complete(push(tab, "/b"));
    expect(await offsetLater(tab)).toBe(0);
    await tab.complete(push(tab, "/a"));
    expect(await offsetLater(tab)).toBe(900);
  },
);

test("TanStack: an unknown path is a page", { tag }, async ({ tab, start }) => {
  await start("tanstack/plain/", "home");
  await tab.scrollTo(900);
  await expectDrill(tab, push(tab, "/nowhere"), "forward", 0);
  expect((await tab.calls()).at(-1)).toMatchObject({ from: "/", to: "/nowhere" });
  await expectDrill(tab, goBy(tab, -1), "back", 900);
});

test("TanStack: its own options for scrolling are respected", { tag }, async ({ tab, start }) => {
  await start("tanstack/keyed/a");
  await tab.scrollTo(900);
  await expectDrill(tab, push(tab, "/b"), "forward", 0);
  await expectDrill(tab, push(tab, "/a"), "forward", 900);
  await start("tanstack/plain/a");
  await tab.scrollTo(300);
  await expectDrill(
    tab,
    push(tab, "/b", { hash: "end", hashScrollIntoView: false }),
    "forward",
    300,
  );
});

for (const variant of ["direct", "nested"]) {
  test(
    `React Router: the page under a modal stays, with its Routes ${variant}`,
    { tag },
    async ({ tab, start }) => {
      await start(`react-router/${variant}/a`);
      await tab.scrollTo(900);
      const openModal = push(tab, "/b", { state: { background: { pathname: "/a" } } });
      expect([await tab.countLayers(openModal, "#modal"), await tab.scrollTop()]).toEqual([0, 900]);
      const ripple = () => tab.run(() => document.querySelector("article i").remove());
      expect([await tab.countLayers(ripple, "#modal"), await tab.scrollTop()]).toEqual([0, 900]);
      const close = () =>
        goBy(tab, -1)().then(() => tab.run(() => probe.until(() => !window.modal)));
      expect([await tab.countLayers(close, "article"), await tab.scrollTop()]).toEqual([0, 900]);
      await expectDrill(tab, push(tab, "/c"), "forward", 0);
    },
  );
}

for (const set of ["tanstack/plain", "solid/plain"]) {
  test(
    `the first entry's state is the router's own under ${set}`,
    { tag },
    async ({ tab, start }) => {
      await start(`${set}/a`);
      await tab.run(() => history.replaceState(null, ""));
      await tab.complete(push(tab, "/b"));
      await tab.complete(goBy(tab, -1));
      expect(await tab.run(() => router.seesState())).toBe(false);
    },
  );
}

test(
  "React Router: a blocker keeps its draft after a null state",
  { tag },
  async ({ tab, start }) => {
    await start("react-router/blocked/a");
    await tab.run(() => history.replaceState(null, "", location.href));
    for (const path of ["/b", "/c"]) await tab.complete(push(tab, path));
    await tab.run(() => void (window.draft = "Dear all"));
    await tab.back();
    await tab.run(() => probe.until(() => window.blocked && location.pathname.endsWith("/c")));
    await tab.arrive(pageNamed("c"));
    expect(await tab.run(() => window.draft)).toBe("Dear all");
  },
);

/** Swipes to the next tab or the one before. Returns the address that it leads to, less the base. */
async function swipe(tab, finger, step: number, page: string) {
  await tab.run(() => probe.pause(false));
  await finger.drag([250, 400], [250 - step * 240, 400]);
  await finger.move(250 - step * 245, 400, 5);
  await finger.up(0);
  await tab.arrive(pageNamed(page));
  return tab.run(() => location.href.split("/").slice(7).join("/"));
}

test("Solid: a swipe between tabs adds no second base", { tag }, async ({ tab, start }) => {
  await start("solid/tabs/a");
  expect(await swipe(tab, await createFinger(tab, false), 1, "b")).toBe("b");
});

test(
  "a swipe follows middleware and patterns, and opens a tab where it was left",
  { tag },
  async ({ tab, start }) => {
    await start("react-router/tabs/en/a");
    const finger = await createFinger(tab, false);
    await tab.push("/en/a?cat=2");
    expect(await swipe(tab, finger, 1, "b")).toBe("en/b");
    expect(await swipe(tab, finger, -1, "a")).toBe("en/a?cat=2");
    await tab.complete(push(tab, "/en/c/7"));
    expect(await swipe(tab, finger, -1, "b")).toBe("en/b");
    expect(await swipe(tab, finger, 1, "c")).toBe("en/c/7");
  },
);
