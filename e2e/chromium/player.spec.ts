import { expect, test } from "../support/test";

/** Opens the list while the lazy chunk is held back. Returns what lets it through, or fails it. */
async function openWithoutPlayer(tab) {
  let decide;
  const decided = new Promise((resolve) => (decide = resolve));
  await tab.driver.page.route("**/*.js*", async (route) => {
    const response = await route.fetch();
    const isPlayer = (await response.text()).includes("ssgoi-state");
    await (!isPlayer || (await decided) ? route.fulfill({ response }) : route.abort());
  });
  await tab.driver.page.goto(`${tab.origin}/window/list`, { waitUntil: "domcontentloaded" });
  await tab.attach({ ready: false });
  await tab.run(() => probe.until(() => window.router));
  return decide;
}

test.afterEach(({ tab }) => tab.driver.page.unrouteAll({ behavior: "ignoreErrors" }));

test("a navigation waits for a player that is on its way", async ({ tab, engine }) => {
  const decide = await openWithoutPlayer(tab);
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
  const decide = await openWithoutPlayer(tab);
  expect(await tab.countLayers(() => tab.push("/window/item/1"), "#item-1")).toBe(0);
  decide(false);
  expect(await tab.countLayers(() => tab.push("/window/item/2"), "#item-2")).toBe(0);
  expect(await tab.countLayers(tab.back, "#item-1")).toBe(0);
});
