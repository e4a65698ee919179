"use client";

import { oneOf, reject } from "../../errors.js";
import { parseEasing } from "../../motion/css-easing.js";
import { createCurve } from "../../motion/curve.js";
import type { Pose } from "../../motion/keyframes.js";
import { resolveSpring } from "../../motion/options.js";
import { shareOfTransform } from "../../motion/transform.js";
import { brisk, swift } from "../../motion/tunings.js";
import type { EffectOptions, Plan, Scene } from "../effect.js";

/** One state of a page. Its timing is that of the motion to or from it. */
export interface PageState extends EffectOptions {
  /** @default 1 */
  opacity?: number;
  /** Any CSS transform. @default "none" */
  transform?: string;
  /** In milliseconds. @default 0 */
  delay?: number;
  onStart?: () => void;
  onRest?: () => void;
}

/** Options of {@link poses}. */
export interface PosesOptions extends EffectOptions {
  /** Where the new page starts. @default { opacity: 0 } */
  enter?: PageState;
  /** Where a page rests. @default {} */
  usual?: PageState;
  /** Where the old page ends. @default { opacity: 0 } */
  leave?: PageState;
  /** `"successive"` is out, then in; `"immediate"` is both at once. @default "successive" */
  mode?: "successive" | "immediate";
}

/** A successive page starts when the other is this far, not after the long tail of its spring. */
const NEARLY = 0.99;

function readState(name: string, state: PageState) {
  const field = `poses() ${name}`;
  if (Object(state) !== state) reject(field, "an object such as { opacity: 0 }", state);
  const { opacity = 1, delay = 0 } = state;
  if (!Number.isFinite(opacity)) reject(`${field}.opacity`, "a finite number", opacity);
  if (!(Number.isFinite(delay) && delay >= 0))
    reject(`${field}.delay`, "a finite number >= 0", delay);
  return {
    ...state,
    opacity,
    delay,
    transform: shareOfTransform(`${field}.transform`, state.transform),
  };
}

/** Each page has a spring of its own, so here progress is the share of the time that has passed. */
export function planPoses({ reversed }: Scene, options: PosesOptions): Plan {
  const mode = oneOf("poses() mode", options.mode ?? "successive", ["successive", "immediate"]);
  const usual = readState("usual", options.usual ?? {});
  const [enter, leave] = (["enter", "leave"] as const).map((name) =>
    readState(name, options[name] ?? { opacity: 0 }),
  );
  const [going, coming] = reversed ? [enter!, leave!] : [leave!, enter!];
  // One after the other, the two have the time of one.
  const tuning = mode === "successive" ? swift : brisk;
  const [out, into] = [going.spring, coming.spring ?? usual.spring].map((spring) =>
    createCurve(resolveSpring(spring ?? options.spring, tuning), parseEasing),
  );

  let gone = mode === "successive" ? out!.duration : -going.delay;
  while (gone > 0 && Math.abs(1 - out!.at(gone - 1)) < 1 - NEARLY) gone--;
  const arrives = going.delay + gone + coming.delay + usual.delay;
  const [outEnd, inEnd] = [going.delay + out!.duration, arrives + into!.duration];
  const duration = Math.max(outEnd, inEnd);

  const between = (state: typeof usual, share: number): ReturnType<Pose> => ({
    opacity: usual.opacity + (state.opacity - usual.opacity) * share,
    transform: `${usual.transform(1 - share)} ${state.transform(share)}`.trim() || "none",
  });
  const cues: [number, (() => void) | undefined][] = [
    [going.delay, going.onStart],
    [outEnd, going.onRest],
    ...[coming, usual].flatMap((state): typeof cues => [
      [arrives, state.onStart],
      [inEnd, state.onRest],
    ]),
  ];
  return {
    symmetric: true,
    front: reversed ? "old" : "new",
    spring: { duration, easing: (time) => time },
    old: (time) => between(going, out!.at(time * duration - going.delay)),
    new: (time) => {
      const style = between(coming, 1 - into!.at(time * duration - arrives));
      // It is not there until its turn, unless the other has to uncover it.
      return time * duration < arrives && mode === "successive" && !reversed
        ? { ...style, opacity: 0 }
        : style;
    },
    cues: cues.filter((cue): cue is [number, () => void] => !!cue[1]).sort(([a], [b]) => a - b),
  };
}
