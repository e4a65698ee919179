// @main @chromium
import { VIEWPORT } from "../browsers/driver";
import { openDemo } from "../support/demo";
import { DEMO, expect, test } from "../support/test";

test.afterEach(({ driver }) => driver.page.setViewportSize(VIEWPORT));

test("the demo's panel sets the engine, the speed and the spring", async ({ tab, engine }) => {
  const { page } = tab.driver;
  await page.setViewportSize({ width: 1200, height: 860 });
  await openDemo(tab, "/");
  const usual = await tab.complete(() => tab.click("[href='/posts/1']"));
  await expect(page.locator("#played")).toHaveText(`last: ${engine}`);

  await page.getByLabel("polyfill").check();
  await page.getByLabel("slow motion").check();
  const slow = await tab.complete(() => tab.click(".back"));
  expect(slow.engine).toBe("polyfill");
  expect(slow.duration).toBeGreaterThan(usual.duration * 5);

  const curve = await page.locator("polyline").getAttribute("points");
  await page.locator("[name=damping]").fill("12");
  await expect(page.locator("polyline")).not.toHaveAttribute("points", curve);
  await expect(page.locator("pre")).toContainText("damping: 12");
});

test("the demo's panel slows the network down, and has the motion start early", async ({ tab }) => {
  const { page } = tab.driver;
  await page.setViewportSize({ width: 1200, height: 860 });
  await openDemo(tab, "/");
  await page.locator("[name=delay]").fill("2000");
  await page.locator("[name=early]").check();
  await expect(page.locator("pre")).toContainText("titleBar(), early()]");
  await page.waitForLoadState("networkidle");
  await tab.begin(() => tab.click("[href='/posts/1']"));
  expect(await tab.run(() => location.pathname)).toBe("/posts");
  await expect(page.locator("main .back")).toBeAttached();
  await tab.finish();
  await tab.complete(() => tab.click(".back"));
  expect(await tab.run(() => location.pathname)).toBe("/posts");
});

test("the panel's spring outlasts a reload, and reaches each motion, inside the phone @once", async ({
  tab,
}) => {
  const { page } = tab.driver;
  await page.setViewportSize({ width: 1200, height: 860 });
  await openDemo(tab, "/pack");
  await page.getByLabel("slow motion").check();
  await tab.reload();
  for (const [path, pressed] of [
    ["/pack", "[aria-label='Remove Map']"],
    ["/pack", ".trip button:nth-child(3)"],
    ["/pack", ".bar .action"],
    ["/album", "[href='/album/photo/3']"],
  ]) {
    await tab.goto(DEMO + path);
    await tab.run(() => probe.frames(5).then(() => probe.finish()));
    const before = await tab.shot();
    const { left, right, bottom } = await tab.rectOf(".phone");
    await tab.begin(() => tab.click(pressed));
    const durations = await tab.run(() =>
      probe.tracks
        .filter(({ playState }) => playState === "paused")
        .map(({ effect }) => effect.getTiming().duration),
    );
    expect(durations).not.toEqual([]);
    expect(Math.min(...durations), pressed).toBeGreaterThan(1500);
    await tab.seek(600);
    const isOutside = (x, y) => x < left || x > right || y > bottom;
    expect((await tab.shot()).differenceFrom(before, isOutside), pressed).toBe(0);
    await tab.land();
  }
});
