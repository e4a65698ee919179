// @main-in-chromium @crosswise
import { test } from "../support/returning";
import { expect } from "../support/test";

const where = (tab) =>
  tab.run(() => `${location.pathname.split("/").slice(4).join("/")} of ${history.length}`);

async function expectReverseDrill(tab) {
  await tab.begin(() => tab.click("#back"));
  await tab.seek(100);
  const [old, next] = await tab.layers();
  expect([old.x > 0, next.x < 0]).toEqual([true, true]);
  await tab.finish();
}

for (const [variant, browser] of Object.entries({ plain: "", older: ", with no Navigation API" })) {
  test(`back() goes back, after a reload too${browser} @once`, async ({ tab, openPage }) => {
    await openPage("feed", variant);
    await tab.scrollTo(900);
    await tab.complete(() => tab.push("/item/1"));
    const opened = await where(tab);
    await tab.driver.reload();
    await tab.attach({ ready: false });
    await tab.arrive("#item");
    await expectReverseDrill(tab);
    expect(await tab.scrollTop()).toBe(900);
    await tab.complete(tab.forward);
    expect(await where(tab)).toBe(opened);

    // A double tap.
    await tab.complete(() => tab.run(() => [back(), back()]));
    await tab.run(() => (back(), probe.frames(20)));
    expect(await where(tab)).toBe(opened.replace("item/1", "feed"));
  });

  test(`after a direct link it plays back to the fallback${browser}`, async ({ tab, openPage }) => {
    await openPage("bare", variant);
    await tab.complete(() => tab.push("/item/1", { replace: true }));
    const opened = await where(tab);
    await expectReverseDrill(tab);
    expect(await where(tab)).toBe(opened.replace("item/1", "feed"));
  });
}

test("a fallback on another site is refused @once", async ({ tab, openPage }) => {
  await openPage("item/1");
  await tab.run(() => (back("//127.0.0.1:1/"), probe.frames(5)));
  expect(await where(tab)).toMatch(/^item\/1/);
  expect(await tab.errors()).toEqual([
    expect.stringContaining("back()'s fallback must be a path of this site"),
  ]);
});
