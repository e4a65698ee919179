import { reject } from "../../errors.js";
import type { EffectOptions, Plan, Scene } from "../effect.js";
import { planDefined, type TransitionDefinition } from "./defined.js";

// What the effects that are written as a `defineTransition` share. They cannot call that itself:
// a Server Component could not pass their poses on.

/** Plans a definition. Its own `spring` gives way to one of the user's. */
export const planBuiltIn = (
  scene: Scene,
  definition: TransitionDefinition,
  { spring = definition.spring }: EffectOptions,
): Plan => ({ ...planDefined(scene, definition), spring });

/** How far a progress has come through one stretch of its way, from 0 to 1. */
export const within = (progress: number, start: number, end: number): number =>
  Math.min(1, Math.max(0, (progress - start) / (end - start)));

/** The same, starting and stopping gently. */
export function easedWithin(progress: number, start: number, end: number): number {
  const share = within(progress, start, end);
  return share * share * (3 - 2 * share);
}

export function checkColour(field: string, colour: unknown): string {
  // A server has no `CSS`, and leaves the check to the browser.
  const isValid = typeof colour === "string" && (globalThis.CSS?.supports("color", colour) ?? true);
  return isValid ? colour : reject(field, 'a CSS colour such as "#000"', colour);
}
