// @wide
import { test } from "../support/kit";
import { expect, expectNear } from "../support/test";

const set = (tab, state) => () => tab.run((state) => set(state), state);

test("Hero starts at its forerunner under a scaled ancestor @once", async ({ tab, mount }) => {
  await mount(({ h, Hero }) => (_, { isOpen }) => {
    const place = isOpen ? { left: 400, top: 600, width: 300 } : { left: 20, top: 40, width: 100 };
    const style = { ...place, position: "absolute", height: 100 };
    return h(
      "div",
      { style: { transform: "scale(0.5)", transformOrigin: "0 0" } },
      h(Hero, { key: `${isOpen}`, id: "a", timeout: 60_000 }, h("div", { id: "hero", style })),
    );
  });
  const before = await tab.rectOf("#hero");
  await tab.begin(set(tab, { isOpen: true }));
  expectNear(await tab.rectOf("#hero"), before, 0.5);
  await tab.finish();
});

test("a dialog that has a box while closed zooms out of its tile @once", async ({ tab, mount }) => {
  await mount(({ h, useEffect, transition, elements }) => {
    function Photo() {
      useEffect(() => void requestAnimationFrame(() => dialog.showModal()), []);
      const ref = transition(elements.zoom({ tile: 1 }));
      return h("dialog", { id: "dialog", ref }, h("div", { style: { width: 300, height: 900 } }));
    }
    const css = `dialog{display:flex;position:fixed;top:0;padding:0;border:0;background:#0f0}
      dialog:modal{max-height:300px}::backdrop{background:none}`;
    const style = { position: "absolute", left: 40, top: 500, width: 100, height: 100 };
    return (_, { isOpen }) =>
      h(
        "div",
        null,
        h("style", null, css),
        h("p", { "data-zoom-key": 1, style }),
        isOpen && h(Photo),
      );
  });
  // An entrance that goes on from another is started at once, paused or not.
  await tab.run(() => void (probe.rate = 0.001));
  await tab.begin(set(tab, { isOpen: true }));
  await tab.run(() => probe.until(() => dialog.open).then(() => probe.frames(2)));
  await tab.seek(0);
  const tile = await tab.rectOf("p");
  expectNear(await tab.rectOf("#dialog"), { left: tile.left, top: tile.top, height: 100 }, 2);
  await tab.finish();
  expect((await tab.rectOf("#dialog")).height).toBe(300);
});
