import fc from "fast-check";
import { expect, test } from "vitest";
import { rect } from "../../motion/rect.js";
import { planInstagram, planPinterest } from "./gallery.js";
import { openTile } from "./open-tile.js";

const box = rect(30, 60, 400, 700);
const tag = (role, at, key = "k") => ({ role, key, seen: at, picture: at, radii: [12] });
const scene = (old, next) => ({ box, openTile: (behind) => openTile(box, [old, next], behind) });
const numbers = (text) => text.match(/-?[\d.]+(e-?\d+)?/g).map(Number);
const within = (min, max) => fc.integer({ min, max });
const rects = fc
  .tuple(within(30, 200), within(60, 400), within(20, 230), within(20, 360))
  .map((sides) => rect(...sides));

test("the detail's window starts exactly on the tile, whatever their shapes", () => {
  fc.assert(
    fc.property(rects, rects, (tile, detail) => {
      const start = planInstagram(scene([tag("gallery", tile)], [tag("detail", detail)])).new(0);
      const [x, y, scale] = numbers(start.transform);
      const [top, right, bottom, left, radius] = numbers(start.clipPath);
      expect([
        box.left + x + left * scale,
        box.top + y + top * scale,
        (box.width - left - right) * scale,
        (box.height - top - bottom) * scale,
        radius * scale,
      ]).toEqual([tile.left, tile.top, tile.width, tile.height, 12].map((n) => expect.closeTo(n)));
    }),
  );
});

test("under pinterest the tile stays beneath the detail all the way", () => {
  fc.assert(
    fc.property(rects, rects, within(0, 100), (tile, detail, percent) => {
      const plan = planPinterest(scene([tag("gallery", tile)], [tag("detail", detail)]));
      const centre = (pose, at) => {
        const [x, , scale] = numbers(pose(percent / 100).transform);
        return x + scale * (at.left - box.left + at.width / 2);
      };
      expect(centre(plan.old, tile)).toBeCloseTo(centre(plan.new, detail));
    }),
  );
});

test("the page with the detail tag decides the direction; with no pair it fades", () => {
  const tile = tag("gallery", rect(40, 80, 100, 100));
  const detail = tag("detail", rect(30, 60, 400, 300));
  const closing = planInstagram(scene([detail], [tile]));
  expect(closing.front).toBe("old");
  expect(closing.old(0.25)).toEqual(planInstagram(scene([tile], [detail])).new(0.75));
  expect(planPinterest(scene([tile], [{ ...detail, key: "other" }])).new(0.5)).toEqual({
    opacity: 0.5,
  });
});
