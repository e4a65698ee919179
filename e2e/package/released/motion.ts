import {
  interpolate,
  spring,
  type InterpolateOptions,
  type Spring,
  type SpringOptions,
} from "ssgoi-vt/core";

const PRESETS = ["default", "gentle", "wobbly", "stiff", "slow", "molasses"] as const;

const options: Record<string, SpringOptions> = {
  ...Object.fromEntries(PRESETS.map((name) => [name, name satisfies SpringOptions])),
  physics: { stiffness: 200, damping: 20, mass: 2, velocity: 1, precision: 0.01 },
  aliases: { tension: 120, friction: 14 },
  clamped: { stiffness: 180, damping: 12, clamp: true },
  doubled: { doubleSpring: true },
  chased: { doubleSpring: 0.5 },
  timed: { duration: 400, easing: "ease-out" },
  eased: { duration: 400, easing: (time) => time * time },
};

const summarise = ({ duration, at }: Spring): number[] => [
  Math.round(duration),
  Number(at(100).toFixed(3)),
];

/** Each spring's duration, and its progress after 100 ms. */
export const springs = {
  unset: summarise(spring()),
  ...Object.fromEntries(
    Object.entries(options).map(([name, each]) => [name, summarise(spring(each))]),
  ),
};

export const easing: string = spring("wobbly").easing;

const beyond = (options: InterpolateOptions): number => interpolate([0, 1], [0, 10], options)(2);

export const numbers: number[] = [
  interpolate([0, 1, 2], [0, 10, 30])(1.5),
  beyond({ extrapolate: "extend" }),
  beyond({ extrapolate: "clamp" }),
  beyond({ extrapolate: "identity" }),
];

export const texts: string[] = [
  interpolate([0, 1], ["0px 10%", "8px 20%"])(0.5),
  interpolate([0, 1], ["#000", "white"], { extrapolate: "clamp" })(2),
];

export const mixed: string | number = interpolate([0, 1], ["0px", "8px"], {
  extrapolate: "identity",
})(2);
