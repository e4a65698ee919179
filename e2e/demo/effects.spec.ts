// @wide @crosswise
import { TOURS, openDemo } from "../support/demo";
import { expect, keepFrames, test } from "../support/test";

for (const { effect, start, link } of TOURS) {
  test(`the demo's ${effect} starts and ends on the live page`, async ({ tab, engine }) => {
    await openDemo(tab, start);
    await tab.picturesLoaded();
    await tab.scrollTo(600);
    const live = await tab.shot();

    expect((await tab.begin(() => tab.click(link))).engine).toBe(engine);
    const first = await tab.shot();
    await tab.finish();
    const { duration } = await tab.begin(tab.back);
    // WebKitGTK paints a layer only once it has come near the screen.
    for (const ms of [100, 200, duration]) await tab.seek(ms);
    const last = await tab.shot();
    await tab.finish();
    expect(await tab.scrollTop()).toBe(600);

    await keepFrames({ live, first, last });
    if (!tab.sees(engine)) return;
    // The shop's header shows the new tab at once.
    const inScope = (_, y) => effect !== "slide" || y > 130;
    expect(first.differenceFrom(live, inScope)).toBeLessThan(0.001);
    expect(last.differenceFrom(live, inScope)).toBeLessThan(0.001);
  });
}

test("the demo's list turns round on its generated keys", { tag: "@once" }, async ({ tab }) => {
  await openDemo(tab, "/pack");
  const rows = () =>
    tab.run(() =>
      [...document.querySelectorAll(".packing li")].map(
        (row) => row.firstChild.data + (row.inert ? "?" : ""),
      ),
    );
  await tab.begin(() => tab.click("[aria-label='Remove Stove']"));
  expect(await rows()).toEqual(["Map", "Stove?", "Rain shell"]);
  await tab.click(".packing .button");
  expect(await rows()).toEqual(["Map", "Stove", "Rain shell", "Head torch", "Tripod"]);
  await tab.finish();
});
