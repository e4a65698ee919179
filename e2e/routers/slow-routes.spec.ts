// @main
import { expect, test } from "../support/test";

test("a slow route leaves the old page live, then animates", async ({ tab, engine }) => {
  await tab.goto("/window/list");
  const started = await tab.begin(() => tab.push("/window/slow"));
  expect(started.engine).toBe(engine);
  expect(await tab.run(() => !!document.getElementById("slow"))).toBe(true);
  await tab.finish();
  expect(await tab.calls()).toHaveLength(2);
});

for (const shell of ["window", "frame"]) {
  test(`streamed content shows in mid-flight where the ${shell} scrolls`, async ({
    tab,
    engine,
  }) => {
    await tab.goto(`/${shell}/list`);
    expect((await tab.begin(() => tab.push(`/${shell}/streamed`))).engine).toBe(engine);
    await tab.seek(100);
    await tab.run(() => probe.until(() => document.querySelector("#streamed")?.checkVisibility()));
    await tab.run(() => probe.frames(10));
    expect(await tab.calls()).toMatchObject([{ call: "start" }]);
    if (tab.sees(engine)) {
      const picture = await tab.shot();
      expect(picture.boxOf("#0f0")).toBeNull();
      expect(picture.boxOf("#f00").left).toBeGreaterThan(200);
    }
    await tab.finish();
    expect(await tab.calls()).toHaveLength(2);
  });
}
