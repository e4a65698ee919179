// @main @chromium
import { expect, test } from "../support/test";

/** A text that only each lazy chunk holds. */
const PLAYER = "ssgoi-types";
const EXTRAS = "ssgoi-state";

/** Opens a page while a lazy chunk is held back. Returns what lets that through, or fails it. */
async function openWithout(tab, chunk, path = "/window/list") {
  let decide;
  const decided = new Promise((resolve) => (decide = resolve));
  await tab.driver.page.route("**/*.js*", async (route) => {
    const response = await route.fetch();
    const isHeld = (await response.text()).includes(chunk);
    await (!isHeld || (await decided) ? route.fulfill({ response }) : route.abort());
  });
  await tab.driver.page.goto(`${tab.origin}${path}`, { waitUntil: "domcontentloaded" });
  await tab.attach({ ready: false });
  await tab.run(() => probe.until(() => window.router));
  return decide;
}

test.afterEach(({ tab }) => tab.driver.page.unrouteAll({ behavior: "ignoreErrors" }));

test("a navigation waits for a player that is on its way", async ({ tab, engine }) => {
  const decide = await openWithout(tab, PLAYER);
  await tab.run(() => {
    // The wait is seen as it begins, and never runs out.
    const start = setTimeout;
    window.setTimeout = (call, ms) =>
      ms === 500 && !window.waits ? (window.waits = 1) : start(call, ms);
  });
  const started = await tab.begin(async () => {
    await tab.push("/window/item/1");
    await tab.run(() => probe.until(() => window.waits));
    decide(true);
  });
  expect(started.engine).toBe(engine);
  await tab.finish();
});

test("a navigation completes without a player that is late, or lost @once", async ({ tab }) => {
  const decide = await openWithout(tab, PLAYER);
  expect(await tab.countLayers(() => tab.push("/window/item/1"), "#item-1")).toBe(0);
  decide(false);
  expect(await tab.countLayers(() => tab.push("/window/item/2"), "#item-2")).toBe(0);
  expect(await tab.countLayers(tab.back, "#item-1")).toBe(0);
});

/** Runs in the page. */
async function hasFetched(chunk) {
  const scripts = performance.getEntriesByType("resource").filter(({ name }) => /\.js/.test(name));
  const texts = await Promise.all(scripts.map(async ({ name }) => (await fetch(name)).text()));
  return texts.some((text) => text.includes(chunk));
}

const untilFetched = (tab, chunk) =>
  tab.driver.evaluate(
    `probe.until(() => (${hasFetched})("${chunk}")).then(() => probe.frames(30))`,
  );

test("the polyfill engine is fetched at once without the API, and with it at the first press", async ({
  tab,
  cell,
}) => {
  await tab.driver.goto(`${tab.origin}/sized/with-window/a`);
  await tab.attach({ ready: false });
  await untilFetched(tab, PLAYER);
  if (cell.api) {
    expect(await tab.run(hasFetched, EXTRAS)).toBe(false);
    await tab.driver.clickAt(5, 300);
  }
  await untilFetched(tab, EXTRAS);
  expect(await tab.run(hasFetched, EXTRAS)).toBe(true);
});

test("a native transition does not wait for the second chunk, and loses no tap without it @once", async ({
  tab,
}) => {
  await openWithout(tab, EXTRAS, "/sized/with-window/a");
  await untilFetched(tab, PLAYER);
  await tab.run(() => {
    const start = setTimeout;
    // A wait for code would never end.
    window.setTimeout = (call, ms) => (ms === 500 ? 0 : start(call, ms));
    addEventListener("click", ({ target }) => (window.clicked = !!target.closest("[data-page=b]")));
  });
  expect((await tab.begin(() => tab.push("/sized/with-window/b"))).engine).toBe("native");
  await tab.seek(100);
  await tab.driver.clickAt(200, 400);
  await tab.run(() => probe.idle());
  expect(await tab.run(() => window.clicked)).toBe(true);
});
