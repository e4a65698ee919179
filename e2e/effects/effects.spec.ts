// @main-in-chromium @crosswise
import { expect, expectNear, test } from "../support/test";
import { MIDDLE, watch } from "../support/watch";

/** Expects the two layers' `x` at the start, in the middle and at the end. */
function expectShifts(film, at: (progress: number) => { old: number; new: number }) {
  for (const [moment, progress] of [
    [film.start, 0],
    [film.middle, MIDDLE],
    [film.end, 1],
  ]) {
    expectNear({ old: moment.old.x, new: moment.new.x }, at(progress), 0.6);
  }
}

for (const shell of ["window", "frame"]) {
  test.describe(`where the ${shell} scrolls`, () => {
    test("drill, forward and back, between scrolled pages", async ({ tab, engine }) => {
      await tab.goto(`/${shell}/list`);
      await tab.scrollTo(1130);
      const row = await tab.rectOf("#row-13");

      const into = await watch(tab, engine, () => tab.click("#row-14"));
      const { left, right, width, top } = into.stage;
      expectShifts(into, (p) => ({ old: (-width * p) / 4, new: width * (1 - p) }));
      if (into.picture) {
        const edge = left + width * (1 - MIDDLE);
        expectNear(into.picture.boxOf("#0f0"), { left: edge, right, top, bottom: top + 40 });
        expectNear(into.picture.boxOf("#0ff"), { left, top: row.top, bottom: row.bottom });
        // The old page is dimmed, and darker still beside the new page's edge.
        const blue = (x) => into.picture.at(x, row.top + 50)[2];
        expect(blue(left + 5)).toBeLessThan(248);
        expect(blue(edge - 3)).toBeLessThan(blue(left + 5) - 5);
      }
      expect(await tab.scrollTop()).toBe(0);

      await tab.scrollTo(500);
      const out = await watch(tab, engine, tab.back);
      expectShifts(out, (p) => ({ old: width * p, new: (-width * (1 - p)) / 4 }));
      if (out.picture) {
        expectNear(out.picture.boxOf("#f00"), { left: left + width * MIDDLE, right });
        expectNear(out.picture.boxOf("#0ff"), { left, top: row.top, bottom: row.bottom });
      }
      expect(await tab.scrollTop()).toBe(1130);
    });

    test("slide, in a nested scope under a still header", async ({ tab, engine }) => {
      await tab.goto(`/${shell}/tabs/1`);
      await tab.scrollTo(400);
      const tabs = await tab.rectOf(".tabs");

      const into = await watch(tab, engine, () => tab.click("#to-tab-2"));
      const { left, right, width } = into.stage;
      expectShifts(into, (p) => ({ old: -width * p, new: width * (1 - p) }));
      if (into.picture) {
        const edge = right - width * MIDDLE;
        expectNear(into.picture.boxOf("#00f"), { left, right: edge, top: tabs.bottom });
        expectNear(into.picture.boxOf("#f00"), { left: edge, right, top: tabs.bottom });
        expectNear(into.picture.boxOf("#f0f"), { left, right, top: tabs.top, bottom: tabs.bottom });
      }

      const out = await watch(tab, engine, tab.back);
      expectShifts(out, (p) => ({ old: width * p, new: -width * (1 - p) }));
      if (out.picture)
        expectNear(out.picture.boxOf("#f00"), { left: left + width * MIDDLE, right });
      // The outer scope has a fade for these paths, and stays out of it.
      expect(await tab.calls()).toHaveLength(4);
      expect(await tab.scrollTop()).toBe(400);
    });

    for (const effect of ["pinterest", "instagram"]) {
      test(`${effect}, out of a tile in a scrolled gallery and back`, async ({ tab, engine }) => {
        await tab.goto(`/${shell}/${effect}`);
        await tab.scrollTo(900);
        const tile = await tab.rectOf("#tile-31");

        const into = await watch(tab, engine, () => tab.click("#tile-31"), { covers: true });
        const large = await tab.rectOf("#detail img");
        const small = tile.height / large.height;

        const expectPose = ({ old, new: next }, progress, opening, picture?) => {
          const [gallery, detail] = opening ? [old, next] : [next, old];
          const scale = small + (1 - small) * progress;
          const zooms = effect === "pinterest";
          expectNear(detail, { scaleX: scale, scaleY: scale, opacity: progress ? 1 : 0 }, 0.003);
          expectNear(
            gallery,
            { scaleX: zooms ? scale / small : 1, opacity: zooms ? 1 - progress : 1 },
            0.005,
          );
          if (!picture) return;
          // The square in the middle of the picture stays a square, on the line between its ends.
          const between = (a, b) => a + (b - a) * progress;
          const x = between(tile.left + tile.width / 2, large.left + large.width / 2);
          const y = between(tile.top + tile.height / 2, large.top + large.height / 2);
          const half = (large.height * scale) / 4;
          const square = { left: x - half, right: x + half, top: y - half, bottom: y + half };
          expectNear(picture.boxOf("#0ff"), square, 2);
          // The page around the picture shows, but has not filled the scope yet.
          const page = picture.boxOf("#f00");
          expect(page.top).toBeLessThan(y - 2 * half);
          expect(page.right - page.left).toBeLessThan(into.stage.width - 20);
        };
        expectPose(into.start, 0, true);
        expectPose(into.middle, MIDDLE, true, into.picture);
        expectPose(into.end, 1, true);

        const out = await watch(tab, engine, tab.back);
        expectPose(out.start, 1, false);
        expectPose(out.middle, 1 - MIDDLE, false, out.picture);
        expectPose(out.end, 0, false);
        expect(await tab.scrollTop()).toBe(900);
      });
    }

    test("fade, onto a short page with no background", async ({ tab, engine }) => {
      await tab.goto(`/${shell}/list`);
      await tab.scrollTo(1130);
      const row = await tab.rectOf("#row-14");
      const white = Math.round(255 * MIDDLE);

      const into = await watch(tab, engine, () => tab.push(`/${shell}/plain`));
      const opacities = (film, side) =>
        [film.start, film.middle, film.end].map((at) => at[side].opacity);
      expectNear(opacities(into, "new"), { 0: 0, 1: MIDDLE, 2: 1 }, 0.003);
      if (into.picture) expectNear(into.picture.at(250, row.top + 50), { 0: white, 2: 255 }, 4);

      const out = await watch(tab, engine, tab.back);
      expectNear(opacities(out, "new"), { 0: 0, 1: MIDDLE, 2: 1 }, 0.003);
      if (out.picture) expectNear(out.picture.at(250, row.top + 50), { 0: 255 - white, 2: 255 }, 4);
      expect(await tab.scrollTop()).toBe(1130);
    });

    test("none, forward and back", async ({ tab }) => {
      await tab.goto(`/${shell}/item/1`);
      expect(await tab.countLayers(() => tab.push(`/${shell}/plain`), "#plain")).toBe(0);
      expect(await tab.countLayers(tab.back, "#item-1")).toBe(0);
      expect(await tab.calls()).toEqual([]);
    });

    test("a page of several elements, sticky and fixed among them", async ({ tab, engine }) => {
      await tab.goto(`/${shell}/list`);
      await watch(tab, engine, () => tab.push(`/${shell}/parts`));
      await tab.scrollTo(700);
      const floats = await tab.rectOf(".floats");
      const { picture, stage } = await watch(tab, engine, tab.back);
      if (picture) {
        const left = stage.left + stage.width * MIDDLE;
        expectNear(picture.boxOf("#0f0"), { left, top: stage.top, bottom: stage.top + 40 });
        if (shell === "window")
          expectNear(picture.boxOf("#f0f"), { left: left + 20, top: floats.top });
      }
    });
  });
}

test("a header that scrolls with the page travels with it", async ({ tab, engine }) => {
  await tab.goto("/flow/list");
  await tab.scrollTo(1130);
  const { picture, stage } = await watch(tab, engine, () => tab.click("#row-14"));
  if (picture) {
    expectNear(picture.boxOf("#000", 20), { left: stage.width * (1 - MIDDLE), top: 0, bottom: 50 });
  }
  await watch(tab, engine, tab.back);
});

test("horizontal effects mirror under dir=rtl", async ({ tab, engine }) => {
  await tab.goto("/window/list");
  await tab.run(() => void (document.dir = "rtl"));
  const drill = await watch(tab, engine, () => tab.push("/window/tabs/1"));
  const { width } = drill.stage;
  expectShifts(drill, (p) => ({ old: (width * p) / 4, new: -width * (1 - p) }));
  const slide = await watch(tab, engine, () => tab.click("#to-tab-2"));
  expectShifts(slide, (p) => ({ old: width * p, new: -width * (1 - p) }));
});
