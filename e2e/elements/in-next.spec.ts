// @main @chromium
import { expect, test } from "../support/test";

test.afterEach(({ driver }) => driver.page.emulateMedia({ reducedMotion: null }));

test("under reduced motion an element only fades", { tag: "@once" }, async ({ tab, open }) => {
  await open("react-19/elements");
  await tab.driver.page.emulateMedia({ reducedMotion: "reduce" });
  await tab.run(() => show("One", { on: true, effect: "fly" }).then(() => seek(50)));
  expect((await tab.rectOf("#one")).top).toBe(0);
  expect(await tab.run(() => opacity("#one"))).toBeCloseTo(0.5, 1);
});

test(
  "a long list costs no more style passes than a short one",
  { tag: "@once" },
  async ({ tab, open }) => {
    await open("react-19/elements");
    const devtools = await tab.driver.page.context().newCDPSession(tab.driver.page);
    await devtools.send("Performance.enable");
    const passes = async () => {
      const { metrics } = await devtools.send("Performance.getMetrics");
      return metrics
        .filter(({ name }) => /^(Layout|RecalcStyle)Count$/.test(name))
        .reduce((sum, { value }) => sum + value, 0);
    };
    await tab.run(() => settle("List", { ids: [] }));
    for (const length of [1000, 0]) {
      const before = await passes();
      const count = await tab.run(async (length) => {
        await show("List", { ids: Array.from({ length }, (_, id) => `row${id}`) });
        return animated().length;
      }, length);
      expect(count).toBe(1000);
      expect((await passes()) - before).toBeLessThan(30);
      await tab.run(() => land());
    }
    await devtools.detach();
  },
);
