"use client";

import type { EffectOptions, Plan, Scene } from "../effect.js";
import { checkColour, easedWithin, planBuiltIn } from "./built-in.js";
import type { PagePose, TransitionDefinition } from "./defined.js";

/** Options of {@link film}. */
export interface FilmOptions extends EffectOptions {
  /** The colour of the corner marks. @default "#fff" */
  borderColor?: string;
}

/** How much smaller than its page a frame is. */
const SHRINK = 0.2;
const STRIP_COLOUR = "#111";
/** Between two frames, in px. */
const GAP = 32;
/** A corner mark's size, the width of its lines and its distance from the frame, in px. */
const MARK = 24;
const LINE = 2;
const MARGIN = 8;

/** From 0 for whole pages to 1 for frames, and back. */
const shrunkAt = (progress: number): number =>
  easedWithin(progress, 0, 0.3) - easedWithin(progress, 0.7, 1);

/** A page that starts some frames down the strip, and moves one frame up. */
const frameAt =
  (start: number): PagePose =>
  (progress, { height }) => {
    const shrunk = shrunkAt(progress);
    const scale = 1 - SHRINK * shrunk;
    const place = start - easedWithin(progress, 0.2, 0.8);
    return {
      transform: `translateY(${place * (height * scale + GAP * shrunk)}px) scale(${scale})`,
    };
  };

/** The mark in one corner. `across` and `down` are 0 at the left and the top, and 1 opposite. */
const markAt =
  (across: number, down: number, borderColor: string): PagePose =>
  (progress, { width, height }) => {
    const shrunk = shrunkAt(progress);
    const placeAlong = (length: number, isFar: number): number => {
      const inset = (length * SHRINK * shrunk) / 2 - MARGIN;
      return isFar ? length - inset - MARK : inset;
    };
    const sides = [1 - down, across, down, 1 - across];
    return {
      width: `${MARK}px`,
      height: `${MARK}px`,
      borderStyle: "solid",
      borderColor,
      borderWidth: sides.map((hasLine) => `${hasLine * LINE}px`).join(" "),
      transform: `translate(${placeAlong(width, across)}px, ${placeAlong(height, down)}px)`,
      opacity: shrunk,
    };
  };

const filmWith = (borderColor: string): TransitionDefinition => ({
  old: (progress, scene) => ({
    ...frameAt(0)(progress, scene),
    // The strip is a shadow so wide that it fills the scope wherever the page is.
    boxShadow: `0 0 0 ${Math.max(scene.width / 4, scene.height * 1.25 + GAP * 2)}px ${STRIP_COLOUR}`,
  }),
  new: frameAt(1),
  parts: [0, 1].flatMap((across) => [0, 1].map((down) => markAt(across, down, borderColor))),
  spring: { duration: 1000, easing: "linear" },
});

export function planFilm(scene: Scene, options: FilmOptions): Plan {
  const borderColor = checkColour("film() borderColor", options.borderColor ?? "#fff");
  return planBuiltIn(scene, filmWith(borderColor), options);
}
