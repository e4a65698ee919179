// @wide @api-polyfill
import { holdTransition } from "../support/against-api";
import { expect, test } from "../support/test";

test.beforeEach(({ open }) => open("unkeyed/standing?unchanged"));

test("what React leaves out of a transition keeps its colour, and takes clicks", async ({
  tab,
}) => {
  await holdTransition(tab);
  await tab.run(async () => {
    for (const animation of await window.held) animation.currentTime = 80;
    await probe.frames(3);
  });
  const picture = await tab.shot();
  expect([picture.is(440, 140, "#f80"), picture.is(480, 680, "#024")]).toEqual([true, true]);
  await tab.click("#other");
  await tab.run(() => probe.until(() => document.querySelector("#other").dataset.clicks === "1"));
  expect(await tab.errors()).toEqual([]);
});

test(
  "React reports nothing of a transition in a hidden tab",
  { tag: "@polyfill" },
  async ({ tab }) => {
    const left = await tab.run(async () => {
      await probe.until(() => document.querySelector("#go"));
      Object.defineProperty(document, "hidden", { value: true });
      document.querySelector("#go").click();
      await probe.until(() => document.querySelector("[style*='left: 300px']"));
      await probe.frames(3);
      return probe.leftovers();
    });
    expect([...left, ...(await tab.errors())]).toEqual([]);
  },
);
