/** A stiffness and a damping. */
export type Tuning = readonly [stiffness: number, damping: number];

/** Nine tenths of the way in about 210 ms, at rest in about 480 ms, with no overshoot. */
export const brisk: Tuning = [320, 35];

/** For short fades: at rest in about 270 ms. */
export const swift: Tuning = [1200, 68];
