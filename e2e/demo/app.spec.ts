// @main @chromium
import sharp from "sharp";
import { openDemo } from "../support/demo";
import { draggedBox, test } from "../support/swipes";
import { DEMO, expect, expectNear } from "../support/test";

test("the demo goes back by a drag of the mouse @once", async ({ tab, hand }) => {
  await openDemo(tab, "/posts");
  const mouse = await hand(false);
  await tab.complete(() => tab.click("[href='/posts/1']"));
  await mouse.drag([10, 200], [310, 200]);
  expectNear(await draggedBox(tab), { left: 300 }, 2);
  await mouse.up();
  await tab.arrive("[href='/posts/1']");
  expect(await tab.run(() => location.pathname)).toBe("/posts");
});

test("the demo has the manifest and the icons of an installable app @once", async ({ tab }) => {
  await openDemo(tab, "/posts");
  const devtools = await tab.driver.page.context().newCDPSession(tab.driver.page);
  const { errors, data } = await devtools.send("Page.getAppManifest");
  const { installabilityErrors } = await devtools.send("Page.getInstallabilityErrors");
  await devtools.detach();
  // The test browser's profile is a private one.
  expect([
    ...errors,
    ...installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito"),
  ]).toEqual([]);
  const { display, icons } = JSON.parse(data);
  const widthOf = async ({ src }) =>
    (await sharp(await (await fetch(DEMO + src)).arrayBuffer()).metadata()).width;
  expect([display, ...(await Promise.all(icons.map(widthOf)))]).toEqual(["standalone", 192, 512]);
});
