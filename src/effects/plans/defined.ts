"use client";

import { oneOf, reject } from "../../errors.js";
import type { Pose } from "../../motion/keyframes.js";
import type { EffectOptions, Plan, Scene } from "../effect.js";

/** A page's style at a progress from 0 to 1, given the size of the scope's box. */
export type PagePose = (
  progress: number,
  scene: { width: number; height: number; rtl: boolean },
) => Record<string, string | number>;

/** What {@link defineTransition} takes. */
export interface TransitionDefinition extends EffectOptions {
  old: PagePose;
  new: PagePose;
  /** Plain boxes above the pages. Each starts out transparent, and as large as a page. */
  parts?: readonly PagePose[];
  /** The page on top. @default "new" */
  front?: "old" | "new";
}

export function planDefined(
  { box: { width, height }, rtl }: Scene,
  definition: TransitionDefinition,
): Plan {
  const poseOf = (name: string, given: PagePose): Pose => {
    const field = `defineTransition()'s ${name}`;
    if (typeof given !== "function") reject(field, "a function of the progress", given);
    return (progress) => {
      const style = given(progress, { width, height, rtl });
      return Object(style) === style
        ? style
        : reject(`the result of ${field}`, "a style object", style);
    };
  };
  const { parts = [] } = definition;
  if (!Array.isArray(parts)) reject("defineTransition()'s parts", "an array of poses", parts);
  return {
    old: poseOf("old", definition.old),
    new: poseOf("new", definition.new),
    parts: parts.map((pose: PagePose, index) => poseOf(`parts[${index}]`, pose)),
    front: oneOf("defineTransition()'s front", definition.front ?? "new", ["old", "new"]),
  };
}
