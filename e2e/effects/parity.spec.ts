// @wide
import { spring } from "ssgoi-vt/core";
import { GALLERY, openDemo, TOURS } from "../support/demo";
import { expect, expectNear, keepFrames, test, turnOf } from "../support/test";

const curve = spring({ stiffness: 320, damping: 35 });
const timeOf = (progress) => {
  let ms = 0;
  while (curve.at(ms) < progress) ms++;
  return ms;
};

const flat = (effect, start, link) => ({
  effect: `${effect}, in flat colours`,
  open: (tab) => tab.goto(start),
  link,
  scroll: 900,
});
const tours = [
  flat("drill", "/frame/list", "#row-11"),
  { ...flat("fade", "/window/list"), push: "/window/plain" },
  flat("slide", "/frame/tabs/1", "#to-tab-2"),
  flat("pinterest", "/frame/pinterest", "#tile-31"),
  flat("instagram", "/window/instagram", "#tile-31"),
  ...[...TOURS, ...GALLERY].map((tour) => ({
    scroll: 600,
    ...tour,
    effect: `${tour.effect}, in the demo`,
    open: (tab) => openDemo(tab, tour.start),
  })),
];

for (const [index, { effect, open, link, push, scroll }] of tours.entries()) {
  test(
    `the two engines agree on ${effect}`,
    { tag: ["@once", turnOf(index)] },
    async ({ tab, cell }) => {
      const film = async (engine) => {
        await open(tab);
        if (engine === "polyfill")
          await tab.run(() => void (document.startViewTransition = undefined));
        await tab.scrollTo(scroll);
        await tab.picturesLoaded();
        expect((await tab.begin(() => (push ? tab.push(push) : tab.click(link)))).engine).toBe(
          engine,
        );
        await tab.picturesLoaded();
        const frames = [];
        for (const progress of [0, 0.25, 0.5, 0.75, 1]) {
          await tab.seek(timeOf(progress));
          frames.push({
            boxes: await tab.run(() => probe.boxes()),
            pixels: cell.browser !== "firefox" && (await tab.shot()),
          });
        }
        await tab.finish();
        return frames;
      };
      const [native, polyfill] = [await film("native"), await film("polyfill")];
      if (native[2].pixels)
        await keepFrames({ native: native[2].pixels, polyfill: polyfill[2].pixels });
      const shares = native.map(({ boxes, pixels }, index) => {
        expect(polyfill[index].boxes).toHaveLength(boxes.length);
        boxes.forEach((box, at) => expectNear(polyfill[index].boxes[at], box, 1));
        return pixels ? pixels.differenceFrom(polyfill[index].pixels) : 0;
      });
      test.info().annotations.push({ type: "measured", description: `${Math.max(...shares)}` });
      expect(Math.max(...shares)).toBeLessThan(0.01);
    },
  );
}
