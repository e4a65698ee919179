import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { brisk } from "./tunings.js";
import { spring } from "./spring.js";

const between = (min, max) => fc.double({ min, max, noNaN: true });
const physics = fc.record({
  stiffness: fc.integer({ min: 20, max: 2000 }),
  damping: fc.integer({ min: 2, max: 200 }),
  mass: fc.integer({ min: 5, max: 50 }).map((tenths) => tenths / 10),
  velocity: fc.integer({ min: -10, max: 10 }),
});

test.each([
  [170, 26, false, [0.3751, 0.7354, 0.9029, 0.967]],
  [100, 20, false, [0.2642, 0.594, 0.8009, 0.9084]],
  [180, 12, false, [0.5454, 1.1204, 1.1848, 1.0372]],
  [280, 60, false, [0.3384, 0.6025, 0.7613, 0.8567]],
  [200, 20, true, [0.0713, 0.4514, 0.8663, 1.0473]],
  [200, 20, 0.5, [0.0368, 0.2547, 0.5594, 0.791]],
])(
  "%i/%i, doubleSpring %s, is at the reference positions",
  (stiffness, damping, doubleSpring, wanted) => {
    const { at } = spring({ stiffness, damping, doubleSpring });
    wanted.forEach((position, index) => {
      expect(Math.abs(at(100 * (index + 1)) - position)).toBeLessThan(0.0002);
    });
  },
);

test("presets and aliases are the springs that they name", () => {
  expect(spring().easing).toBe(spring({ stiffness: 170, damping: 26 }).easing);
  expect(spring("wobbly").easing).toBe(spring({ tension: 180, friction: 12 }).easing);
  expect(spring({ damping: 12 }).easing).toBe(spring({ stiffness: 170, damping: 12 }).easing);
});

test("the effects' default is quick, short and does not wobble", () => {
  const { at, duration } = spring({ stiffness: brisk[0], damping: brisk[1] });
  expect(at(300)).toBeGreaterThan(0.9);
  expect(duration).toBeLessThan(600);
  expect(Math.max(...Array.from({ length: 600 }, (_, ms) => at(ms)))).toBeLessThan(1.0005);
});

test("one that never rests is cut off at 10 s, and a very stiff one stays finite", () => {
  expect(spring({ damping: 0 }).duration).toBe(10_000);
  expect(spring({ stiffness: 1e9, damping: 1e5 }).easing).not.toMatch(/NaN|Infinity/);
});

describe("any spring", () => {
  test("runs from exactly 0 to exactly 1, and ends without a jump", () => {
    fc.assert(
      fc.property(physics, fc.constantFrom(false, true, 0.5), (options, doubleSpring) => {
        const { at, duration } = spring({ ...options, doubleSpring });
        expect([at(-5), at(0), at(duration), at(duration + 5)]).toEqual([0, 0, 1, 1]);
        if (duration < 10_000) expect(Math.abs(at(duration - 0.001) - 1)).toBeLessThan(0.0011);
      }),
    );
  });

  test("follows the closed form where it is underdamped", () => {
    fc.assert(
      fc.property(physics, between(0, 1000), ({ stiffness, damping, mass, velocity }, ms) => {
        const decay = damping / mass / 2;
        fc.pre(stiffness / mass > decay ** 2 + 1);
        const rate = Math.sqrt(stiffness / mass - decay ** 2);
        const t = ms / 1000;
        const swing = Math.cos(rate * t) + ((decay - velocity) / rate) * Math.sin(rate * t);
        const actual = spring({ stiffness, damping, mass, velocity }).at(ms);
        expect(Math.abs(actual - (1 - Math.exp(-decay * t) * swing))).toBeLessThan(0.005);
      }),
    );
  });

  test("never passes 1 when clamped", () => {
    fc.assert(
      fc.property(physics, between(0, 1), (options, share) => {
        const { at, duration } = spring({ ...options, clamp: true });
        expect(at(Math.floor(duration * share))).toBeLessThanOrEqual(1);
      }),
    );
  });

  test("is the curve that its easing describes", () => {
    fc.assert(
      fc.property(physics, between(0, 1), (options, share) => {
        const made = spring(options);
        const ms = Math.floor((made.duration * share) / 10) * 10;
        const replayed = spring({ duration: made.duration, easing: made.easing });
        expect(Math.abs(replayed.at(ms) - made.at(ms))).toBeLessThan(0.001);
      }),
      { numRuns: 50 },
    );
  });
});

test.each([
  ["linear", 0.5],
  ["ease", 0.8024],
  ["ease-in", 0.3154],
  ["cubic-bezier(0, 0, 0.58, 1)", 0.6846],
  ["steps(3)", 1 / 3],
  ["steps(3, jump-both)", 0.5],
  ["step-start", 1],
  ["linear(0, 0.9 25% 75%, 1)", 0.9],
  ["linear(0, 0.2, 0.4, 1)", 0.3],
  [(time) => time ** 2, 0.25],
])("half way through %s, progress is %f", (easing, progress) => {
  expect(spring({ duration: 200, easing }).at(100)).toBeCloseTo(progress, 3);
});

test.each([
  [{ stiffness: NaN }, "spring.stiffness must be a finite number > 0; got NaN"],
  [{ damping: -1 }, "spring.damping must be a finite number >= 0; got -1"],
  [{ mass: 0 }, "spring.mass"],
  [{ velocity: "1" }, 'spring.velocity must be a finite number; got "1"'],
  [{ precision: 0 }, "spring.precision"],
  [{ doubleSpring: -1 }, "spring.doubleSpring"],
  [{ easing: "ease" }, "spring.duration"],
  [{ duration: 100, easing: "cubic-bezier(2, 0, 1, 1)" }, "spring.easing"],
  ["constructor", 'spring must be "default" or "gentle"'],
  [300, "spring must be a preset or an object; got 300"],
])("%j is rejected", (options, message) => {
  expect(() => spring(options)).toThrow(message);
});
