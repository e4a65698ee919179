import { sampleCurve, type Curve, type EasingReader } from "./curve.js";

/** CSS properties by their camel-cased names. */
export type Style = Record<string, string | number>;

/** A style for each progress value. */
export type Pose = (progress: number) => Style;

/** A pose sampled along a curve. */
export interface Track {
  /** The properties that never change. */
  still: Style;
  /**
   * Keyframes for each property that does. They are played apart, because one property that the
   * compositor cannot run would hold the others back on the main thread, out of step.
   */
  moving: Style[][];
  /** Absent where nothing is to play. */
  duration?: number;
}

/** Has the browser read a CSS easing, which spares pages the weight of a parser. */
export const browserEasing: EasingReader = (easing) => {
  try {
    const effect = new KeyframeEffect(null, null, { duration: 1, easing });
    const animation = new Animation(effect, null);
    return (time) => {
      animation.currentTime = time;
      return effect.getComputedTiming().progress!;
    };
  } catch {
    return undefined;
  }
};

/** A keyframe between two of its own value adds nothing, and each takes the browser time to parse. */
const changes =
  (name: string) =>
  (keyframe: Style, index: number, all: Style[]): boolean =>
    keyframe[name] !== all[index - 1]?.[name] || keyframe[name] !== all[index + 1]?.[name];

/** Samples a pose into keyframes for the Web Animations API. */
export function sampleTrack(pose: Pose, curve: Curve): Track {
  const samples = sampleCurve(curve, (at, offset) => [pose(at), offset] as const);
  const track: Track = { still: {}, moving: [], duration: curve.duration };
  for (const name of new Set(samples.flatMap(([style]) => Object.keys(style)))) {
    const given = samples.filter(([style]) => style[name] !== undefined);
    const first = given[0]?.[0][name];
    if (first === undefined) continue;
    if (samples.every(([style]) => style[name] === first)) track.still[name] = first;
    else
      track.moving.push(
        given.map(([style, offset]) => ({ [name]: style[name]!, offset })).filter(changes(name)),
      );
  }
  return track;
}

/** Keeps a style on an element, or on a pseudo-element of it. */
export type SetStyle = (element: Element, style: Style, pseudoElement?: string) => unknown;
