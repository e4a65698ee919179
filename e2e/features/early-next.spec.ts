// @main-in-chromium @crosswise
import {
  answer,
  callsOf,
  expectLike,
  PAGE,
  playOut,
  slowDownFetch,
  stateOf,
} from "../support/early";
import { expect, expectNear, test } from "../support/test";

const PLACEHOLDER = "#0ff";

async function openSlow(tab, path = "/early") {
  await tab.goto(path);
  await tab.run(slowDownFetch);
}

for (const [name, link, shown] of [
  ["a prefetched route", "prefetched", "#item"],
  ["a route that was not prefetched", "item", "#item"],
  ["a route with a loading.js", "streamed", "#streamed"],
  ["a redirect", "old", "#item"],
]) {
  test(`it starts before the server has answered for ${name}`, async ({ tab }) => {
    await openSlow(tab);
    const before = await tab.shot();
    await tab.begin(() => tab.click(`#to-${link}`));
    await expectLike(tab, before);
    expect(await tab.run(() => document.querySelector("[data-ssgoi-pending]").id)).toBe(
      `to-${link}`,
    );
    await tab.seek(100);
    const [, { x }] = await tab.layers();
    const moving = { left: x, top: 50, right: 500, bottom: 700 };
    expectNear((await tab.shot()).boxOf(PLACEHOLDER), moving);
    await answer(tab, shown);
    await tab.run(() => probe.frames(12));
    expectNear((await tab.shot()).boxOf(PAGE), moving);
    await tab.finish();
    await tab.complete(tab.back);
    expect(await callsOf(tab)).toBe("start end start end");
  });
}

test("its placeholder stays while a redirect's target is slow too", async ({ tab }) => {
  await openSlow(tab);
  await tab.begin(() => tab.click("#to-old"));
  await tab.seek(100);
  const waiting = await tab.shot();
  await tab.run(async () => {
    network.answer();
    await probe.until(() => !document.querySelector("#list"));
    await new Promise((resolve) => setTimeout(resolve, 400));
  });
  expect(await callsOf(tab)).toBe("start");
  expect((await tab.shot()).boxOf(PLACEHOLDER)).toEqual(waiting.boxOf(PLACEHOLDER));
  await answer(tab, "#item");
  await tab.finish();
  expect(await callsOf(tab)).toBe("start end");
});

test("it plays back when a second navigation leads to the page on screen", async ({ tab }) => {
  await openSlow(tab);
  const state = await stateOf(tab);
  await tab.begin(() => tab.push("/early/item?other"));
  await playOut(tab);
  await tab.push("/early");
  await answer(tab, "#list");
  await tab.run(() => probe.idle());
  expect([await callsOf(tab), await stateOf(tab)]).toEqual(["start end", state]);
});

test("where the request fails, it gives way to the page that Next loads afresh", async ({
  tab,
}) => {
  await openSlow(tab);
  await tab.begin(() => tab.click("#to-item"));
  await tab.run(() => void setTimeout(network.answer, 0, "offline"));
  const hasLoaded = () =>
    tab.run(() => !window.probe && !!document.querySelector("#item")).catch(() => false);
  await expect.poll(hasLoaded).toBe(true);
});

test("an inner scope starts for its own pages, and the outer one for the rest", async ({ tab }) => {
  await openSlow(tab, "/early/tabs/1");
  await tab.begin(() => tab.push("/early/tabs/2"));
  await playOut(tab);
  expectNear((await tab.shot()).boxOf(PLACEHOLDER), { top: 100 });
  await answer(tab, "#tab-2");
  await tab.run(() => ((probe.tracks.at(-1).currentTime = 120), probe.frames(10)));
  expectNear((await tab.shot()).boxOf(PAGE), { left: 0, top: 100 });
  expect(await tab.run(() => probe.leftovers())).toContain("overlay");
  await tab.finish();
  expect(await callsOf(tab)).toBe("");

  await tab.begin(() => tab.run(() => ((network.isSlow = true), router.push("/early/item"))));
  await playOut(tab);
  expectNear((await tab.shot()).boxOf(PLACEHOLDER), { top: 50 });
  await answer(tab, "#item");
  await tab.finish();
  expect(await callsOf(tab)).toBe("start end");
});
