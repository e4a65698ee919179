import { reject } from "../../errors.js";

export function checkBlur(effect: string, blur = 0): number {
  const isValid = Number.isFinite(blur) && blur >= 0;
  return isValid ? blur : reject(`${effect}() blur`, "a number of pixels >= 0", blur);
}

/** The scale of a page that lies behind another, at a progress. */
export const receded = (progress: number): number => 1 - 0.06 * progress;

/** A spring may overshoot to below 0, and a blur cannot. */
export const blurred = (pixels: number): string => `blur(${Math.max(0, pixels)}px)`;
