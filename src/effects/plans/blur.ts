/** The scale of a page that lies behind another, at a progress. */
export const receded = (progress: number): number => 1 - 0.06 * progress;

/** A spring may overshoot to below 0, and a blur cannot. */
export const blurred = (pixels: number): string => `blur(${Math.max(0, pixels)}px)`;
