// @wide @crosswise
import { spring } from "ssgoi-vt/core";
import { sample } from "../support/docs";
import { go, openLab } from "../support/lab";
import { expect, expectNear, test } from "../support/test";
import { MIDDLE } from "../support/watch";

const toss = sample("custom-effects", "toss.js")
  .replace(/^import .*/m, "")
  .replace("export const toss =", "return");
const TOSSED = spring({ stiffness: 260, damping: 32 }).at(100);

/** Each effect, with the poses of the old and the new page 100 ms in. */
const effects = {
  "sheet()": [{ scaleX: 1 - 0.06 * MIDDLE }, { y: 700 * (1 - MIDDLE) }],
  'scroll({ direction: "down" })': [{ y: 700 * MIDDLE }, { y: 700 * (MIDDLE - 1) }],
  "axis()": [
    { x: -30 * MIDDLE, opacity: 0 },
    { x: 30 * (1 - MIDDLE), opacity: (MIDDLE - 0.35) / 0.65 },
  ],
  'axis({ axis: "z" })': [{ scaleX: 1 + 0.1 * MIDDLE }, { scaleX: 0.8 + 0.2 * MIDDLE }],
  'poses({ mode: "immediate", enter: { transform: "translateX(100%)" }, leave: { opacity: 0, transform: "scale(50%) translateY(0)" } })':
    [
      { scaleX: 1 - MIDDLE / 2, opacity: 1 - MIDDLE },
      { x: 500 * (1 - MIDDLE), opacity: 1 },
    ],
  "poses()": [{ opacity: 1 - spring({ stiffness: 1200, damping: 68 }).at(100) }, { opacity: 0 }],
  [`(() => { ${toss} })()`]: [{ x: -550 * TOSSED }, { scaleX: 0.9 + 0.1 * TOSSED }],
};

const open = (tab, effect) =>
  openLab(
    tab,
    `(path, { h, Ssgoi, calls, sheet, scroll, axis, poses, defineTransition }) =>
      h(Ssgoi, { path, config: { ...calls, defaultTransition: ${effect} } }, h(path === "/a" ? "section" : "article"))`,
  );

for (const [effect, poses] of Object.entries(effects)) {
  const name = effect.includes("toss") ? "the docs' custom effect" : effect.slice(0, 40);
  test(`${name} starts and ends on the live pages, forward and back`, async ({ tab, engine }) => {
    await open(tab, effect);
    for (const navigate of [go(tab, "/b"), tab.back]) {
      const before = await tab.shot();
      const started = await tab.begin(navigate);
      const first = await tab.shot();
      if (navigate !== tab.back) {
        expect(started.engine).toBe(engine);
        await tab.seek(100);
        (await tab.layers()).forEach((layer, side) => {
          for (const [name, value] of Object.entries(poses[side])) {
            expectNear(layer, { [name]: value }, name.length === 1 ? 1.5 : 0.01);
          }
        });
      }
      await tab.seek(started.duration);
      const last = await tab.shot();
      await tab.finish();
      if (!tab.sees(started.engine)) continue;
      expect(first.differenceFrom(before), "the first frame").toBeLessThan(0.001);
      expect(last.differenceFrom(await tab.shot()), "the last frame").toBeLessThan(0.001);
    }
  });
}

test("a custom effect turns round in mid-flight", async ({ tab }) => {
  await open(tab, `(() => { ${toss} })()`);
  await tab.begin(go(tab, "/b"));
  await tab.seek(100);
  await tab.back();
  await tab.run(() => probe.until(() => calls.length === 3));
  expectNear((await tab.layers())[1], { x: -550 * TOSSED });
  await tab.finish();
});

test("each state of poses() has its own timing and callbacks", async ({ tab }) => {
  const state = (name, more) =>
    `${name}: { opacity: 0, onStart: () => log.push("${name} starts"), onRest: () => log.push("${name} rests"), ${more} }`;
  await open(
    tab,
    `poses({ ${state("leave", 'spring: { duration: 200, easing: "linear" }')},
      ${state("enter", 'delay: 100, spring: { duration: 400, easing: "linear" }')} })`,
  );
  await tab.run(() => void (window.log = []));
  expectNear(await tab.begin(go(tab, "/b")), { duration: 700 }, 3);
  await tab.seek(500);
  expectNear((await tab.layers())[1], { opacity: 0.5 }, 0.02);
  await tab.finish();
  expect(await tab.run(() => log)).toEqual([
    "leave starts",
    "leave rests",
    "enter starts",
    "enter rests",
  ]);
});
