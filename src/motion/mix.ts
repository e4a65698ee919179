/** The number a share of the way from one to another. */
export const mix = (from: number, to: number, share: number): number => from + (to - from) * share;

/** Keeps a share between 0 and 1, which a spring may go past. */
export const clamp = (share: number): number => Math.min(1, Math.max(0, share));
