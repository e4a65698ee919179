import { expect, test } from "vitest";
import { rect } from "../../motion/rect.js";
import { blind, depth, film, jaemin, rotate, sheet, snap, strip, swap } from "../index.js";

const planOf = ({ plan, options }, rtl = false) =>
  plan({ box: rect(0, 0, 400, 800), rtl, tags: [[], []] }, options);
const numbersIn = (text) => text.match(/-?[\d.]+(e-?\d+)?/g).map(Number);

test.each([
  ["depth", depth(), [1.05], [0.95]],
  ["depth's exit", depth({ direction: "exit" }), [0.95], [1.05]],
  ["swap", swap(), [1], [0.95]],
  ["snap", snap(), [-8], [8]],
  ["snap to the right", snap({ direction: "right" }), [8], [-8]],
  ["rotate", rotate(), [180], [-180]],
])("half way through %s, one page hands over to the other", (_, effect, old, next) => {
  const plan = planOf(effect);
  expect([numbersIn(plan.old(0.5).transform), numbersIn(plan.new(0.5).transform)]).toEqual([
    old,
    next,
  ]);
  expect([plan.new(0.4).opacity, plan.old(0.6).opacity]).toEqual([0, 0]);
});

test.each([
  ["snap", snap(), [-8]],
  ["rotate", rotate(), [360]],
  ["strip", strip(), [800, -420, -20]],
])("%s mirrors in a right-to-left page", (_, effect, start) => {
  expect(numbersIn(planOf(effect, true).new(0).transform)).toEqual(start);
});

test.each([false, true])("a blind is shut while the pages change (rtl: %s)", (rtl) => {
  const { parts } = planOf(blind({ direction: "vertical", count: 4 }), rtl);
  const spans = parts.map((pose) => numbersIn(pose(0.5).transform)).sort(([a], [b]) => a - b);
  expect(spans).toEqual([0, 100, 200, 300].map((left) => [left - (rtl ? 1 : 0), 1]));
  for (const end of [0, 1]) expect(numbersIn(parts[0](end).transform)[1]).toBe(0);
});

test("the marks of film close in on the corners of a frame", () => {
  const plan = planOf(film({ borderColor: "red" }));
  expect(plan.parts.map((pose) => numbersIn(pose(0.5).transform))).toEqual([
    [32, 72],
    [32, 704],
    [344, 72],
    [344, 704],
  ]);
  expect(plan.parts[0](0)).toMatchObject({ opacity: 0, borderColor: "red" });
});

test("jaemin grows slowly and then fast", () => {
  const [early, late] = [0.5, 1].map((progress) =>
    numbersIn(planOf(jaemin()).new(progress).transform),
  );
  expect(early[1]).toBeLessThan(0.2);
  expect(late).toEqual([0, 1]);
});

test("a spring of the user's replaces an effect's own timing", () => {
  expect(planOf(film()).spring).toMatchObject({ duration: 1000 });
  expect(planOf(film({ spring: "stiff" })).spring).toBe("stiff");
});

test("blur ends at its number of pixels, and never goes below none", () => {
  const { old } = planOf(sheet({ blur: 8 }));
  expect(old(1).filter).toContain("blur(8px)");
  expect(old(-0.1).filter).toContain("blur(0px)");
});
