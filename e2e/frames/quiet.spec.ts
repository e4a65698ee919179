// @main @chromium
import { setTimeout } from "node:timers/promises";
import { go, openLabWith } from "../support/lab";
import { expect, test } from "../support/test";

const WORK = /^(FunctionCall|TimerFire|FireAnimationFrame|Layout|Paint)$/;

/** The script, layout and paint that the page does in 300 ms of being left alone. */
async function workOf({ driver: { page } }) {
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ["devtools.timeline"] });
  await setTimeout(300);
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  return traceEvents.map(({ name }) => name).filter((name) => WORK.test(name));
}

test("drill, slide, fade and sheet need no script, layout or paint while they play", async ({
  tab,
}) => {
  for (const effect of ["drill", "slide", "fade", "sheet"]) {
    const spring = `{ duration: 9000, easing: "linear" }`;
    await openLabWith(
      tab,
      `(lab) => ({ defaultTransition: lab.${effect}({ spring: ${spring} }) })`,
    );
    await go(tab, "/b")();
    await tab.run(() => probe.started().then(() => probe.frames(10)));
    expect(await workOf(tab), effect).toEqual([]);
    expect(await tab.run(() => probe.tracks[0].playState)).toBe("running");
    await tab.finish();
  }
});

test("nothing runs while idle, with the gesture on", async ({ tab }) => {
  await tab.goto("/window/list");
  await tab.run(() => void (window.swipes = true));
  await tab.complete(() => tab.push("/window/item/1"));
  await tab.run(() => probe.frames(20));
  expect(await workOf(tab)).toEqual([]);
  // The trace does see work.
  await tab.run(() => void setInterval(() => {}, 50));
  expect(await workOf(tab)).toContain("TimerFire");
});

test("a page that has left is let go, unless the gesture keeps its picture", async ({ tab }) => {
  for (const swipes of [false, true]) {
    await tab.goto("/window/list");
    await tab.run(
      (swipes) => void Object.assign(window, { swipes, left: new WeakRef(list) }),
      swipes,
    );
    await tab.complete(() => tab.push("/window/item/1"));
    await tab.driver.page.requestGC();
    expect(await tab.run(() => !!left.deref())).toBe(swipes);
  }
});
