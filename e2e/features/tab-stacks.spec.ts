// @main-in-chromium @crosswise
import { reload, shownIn, test } from "../support/market";
import { expectNoSwipe, isSwiping } from "../support/swipes";
import { expect } from "../support/test";

/** Navigates, and says which effect has played, and which way. */
async function effectOf(tab, navigate) {
  await tab.begin(navigate);
  // The title bar's layers come after those of the pages.
  const x = await tab.run(() => {
    const { effect } = probe.tracks.findLast(
      ({ effect, playState }) =>
        playState !== "idle" && !/px/.test(effect.target.style.transformOrigin),
    );
    return new DOMMatrix(getComputedStyle(effect.target, effect.pseudoElement).transform).e;
  });
  const { direction } = await tab.run(() => app.calls.at(-1));
  const isDrill = await tab.run(() =>
    probe.tracks.some(
      ({ effect, playState }) => playState !== "idle" && effect.getKeyframes()[0]?.filter,
    ),
  );
  await tab.finish();
  return `${isDrill ? "drill" : "slide"} from the ${x > 0 ? "right" : "left"}, ${direction}`;
}

const press = (tab, name) => () => tab.click(`#${name}`);
const goBack = (tab) => () => tab.run(() => back());

test("a tab opens as it was left, and each move plays what a native app's does", async ({
  tab,
  openMarket,
}) => {
  const state = async () => `${await shownIn(tab)} at ${await tab.scrollTop()}`;
  await openMarket("own", "feed?sort=new");
  await tab.scrollTo(400);
  await tab.complete(() => tab.push("/item/1"));
  await tab.scrollTo(200);
  await tab.complete(() => tab.push("/item/2"));
  await tab.run(() => (router.push("/item/2?size=big", { replace: true }), probe.frames(3)));
  await tab.scrollTo(300);

  expect(await effectOf(tab, press(tab, "search"))).toBe("slide from the right, forward");
  expect(await effectOf(tab, press(tab, "feed"))).toBe("slide from the left, forward");
  expect(await state()).toBe("/item/2?size=big at 300");
  expect(await effectOf(tab, tab.back)).toBe("slide from the right, back");
  await reload(tab);
  await tab.complete(press(tab, "feed"));
  expect(await state()).toBe("/item/2?size=big at 300");

  expect(await effectOf(tab, goBack(tab))).toBe("drill from the left, back");
  expect(await state()).toBe("/item/1 at 200");
  expect(await effectOf(tab, press(tab, "feed"))).toBe("drill from the left, back");
  expect(await state()).toBe("/feed?sort=new at 400");

  const entries = await tab.run(() => history.length);
  await tab.click("#feed");
  await expect.poll(state).toBe("/feed?sort=new at 0");
  await tab.run(() => (back(), probe.frames(10)));
  expect([await state(), await tab.run(() => history.length)]).toEqual([
    "/feed?sort=new at 0",
    entries,
  ]);
});

test("after a direct link, a page belongs to the root above it @once", async ({
  tab,
  openMarket,
}) => {
  await openMarket("own", "me/orders/7");
  await tab.complete(press(tab, "feed"));
  await tab.complete(press(tab, "me"));
  expect(await shownIn(tab)).toBe("/me/orders/7");
  expect(await effectOf(tab, goBack(tab))).toBe("drill from the left, back");
  expect(await shownIn(tab)).toBe("/me");
});

test("a swipe back keeps to its tab, and a swipe to a tab opens what it shows @once", async ({
  tab,
  openMarket,
  hand,
}) => {
  await openMarket();
  const finger = await hand();
  await tab.scrollTo(400);
  await tab.complete(() => tab.push("/item/1"));
  await tab.scrollTo(200);
  await tab.complete(press(tab, "search"));
  await tab.complete(() => tab.push("/item/9"));
  await tab.complete(press(tab, "search"));
  await tab.run(() => probe.pause(false));

  for (const [from, shown, offset] of [
    [60, "/item/1", 200],
    [10, "/feed", 400],
  ]) {
    await finger.drag([from, 400], [from + 430, 400]);
    expect(await isSwiping(tab)).toBe(true);
    const preview = await tab.shot();
    await finger.up();
    await tab.arrive(`[data-page="${shown}"]`);
    expect(await tab.scrollTop()).toBe(offset);
    expect(preview.differenceFrom(await tab.shot())).toBeLessThan(0.3);
  }
  await tab.complete(press(tab, "me"));
  await tab.complete(() => tab.push("/item/3"));
  await tab.complete(press(tab, "search"));
  await tab.complete(press(tab, "me"));
  await reload(tab);
  await expectNoSwipe(tab, await hand());
});

test("a link that the app prevents goes nowhere, and a redirect stays in its tab @once", async ({
  tab,
  openMarket,
}) => {
  await openMarket();
  await tab.complete(() => tab.push("/item/1"));
  await tab.complete(press(tab, "search"));
  await tab.run(() => void (app.onTab = (event) => event.preventDefault()));
  await tab.click("#feed");
  await tab.run(() => probe.frames(10));
  expect(await shownIn(tab)).toBe("/search");

  await tab.run(() => void Object.assign(app, { onTab: undefined, moved: "item/1" }));
  await tab.complete(press(tab, "feed"));
  expect(await shownIn(tab)).toBe("/login");
  await tab.complete(goBack(tab));
  expect(await shownIn(tab)).toBe("/feed");
});

test("a tab that has redirected out of itself opens at its root again @once", async ({
  tab,
  openMarket,
}) => {
  const redirect = (moved, movedTo?) =>
    tab.run((changes) => void Object.assign(app, changes), { moved, movedTo });
  await openMarket();
  await redirect("me");
  await tab.complete(press(tab, "me"));
  expect(await shownIn(tab)).toBe("/login");
  await redirect("item/1", "/search");
  await tab.complete(() => tab.push("/feed"));
  await tab.complete(press(tab, "me"));
  expect(await shownIn(tab)).toBe("/me");

  await tab.complete(() => tab.push("/item/2"));
  await tab.complete(press(tab, "feed"));
  await redirect("item/2", "/search");
  await tab.complete(press(tab, "me"));
  expect(await shownIn(tab)).toBe("/search");
  await tab.complete(press(tab, "me"));
  expect(await shownIn(tab)).toBe("/me");
});

test("a link to the root can clear its query, from the page or from the top @once", async ({
  tab,
  openMarket,
}) => {
  for (const [link, offset] of [
    ["first", 400],
    ["feed", 0],
  ]) {
    await openMarket("own-paged", "feed?page=2");
    await tab.scrollTo(offset);
    await tab.click(`#${link}`);
    await expect.poll(() => shownIn(tab)).toBe("/feed");
  }
});

test("back() undoes a push that has changed the query alone @once", async ({ tab, openMarket }) => {
  await openMarket();
  for (const page of ["/feed", "/item/1"]) {
    if (page !== "/feed") await tab.complete(() => tab.push(page));
    await tab.push(`${page}?photo=3`);
    await expect.poll(() => shownIn(tab)).toBe(`${page}?photo=3`);
    await goBack(tab)();
    await expect.poll(() => shownIn(tab)).toBe(page);
  }
});

test("with early(), back() gives up a page that is on its way @once", async ({
  tab,
  openMarket,
}) => {
  await openMarket("own-early");
  await tab.complete(() => tab.push("/item/1"));
  await tab.run(() => void (app.loading = new Promise((resolve) => (app.answer = resolve))));
  await tab.begin(() => tab.push("/item/2"));
  await tab.seek(150);
  await tab.run(() => (back(), app.answer()));
  await tab.arrive("article");
  await tab.run(() => probe.frames(10));
  expect(await shownIn(tab)).toBe("/item/1");
  await tab.complete(goBack(tab));
  expect(await shownIn(tab)).toBe("/feed");
});

test("storage of another shape is passed over @once", async ({ tab, openMarket }) => {
  await openMarket();
  await tab.complete(() => tab.push("/item/1"));
  await tab.complete(press(tab, "search"));
  await tab.run(() =>
    addEventListener("pagehide", () => {
      const stored = sessionStorage["ssgoi-tabs"];
      sessionStorage["ssgoi-tabs"] = stored.replaceAll('"/item/1"', '"//127.0.0.1:1/"');
    }),
  );
  await reload(tab);
  await tab.complete(press(tab, "feed"));
  expect(await shownIn(tab)).toBe("/feed");
});

test("wrong tabs are reported once, and their links still work @once", async ({
  tab,
  openMarket,
}) => {
  await openMarket();
  await tab.run(() => void (app.options.tabs = "/feed"));
  await tab.complete(press(tab, "search"));
  expect(await shownIn(tab)).toBe("/search");
  expect(await tab.errors()).toEqual([
    expect.stringContaining("tabStacks() tabs must be an array"),
  ]);
});
