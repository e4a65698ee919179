// How the labels of two bars move. All of it is the same backwards, so a turn in mid-flight is smooth.
import type { Plan } from "../../effects/effect.js";
import type { OldAndNew } from "../../layout/tags.js";
import type { Pose } from "../../motion/keyframes.js";
import { clamp, mix } from "../../motion/mix.js";
import type { Point, Rect } from "../../motion/rect.js";

export interface PlacedWords {
  words: string;
  wordsBox: Rect;
}

export interface Labels<Label> {
  title?: Label;
  back?: Label;
}

/** How far a title shifts, as a share of the bar's width or height. */
const SHIFT = 0.35;
/** A label has faded out by this progress. Where two overlap, neither is over a fifth as dark. */
const GONE = 0.6;

export const crossFade: OldAndNew<Pose> = {
  old: (progress) => ({ opacity: clamp(1 - progress) }),
  new: (progress) => ({ opacity: clamp(progress) }),
};

function shiftOf(pose: Pose, progress: number): Point | undefined {
  try {
    const { a, d, e, f } = new DOMMatrix(String(pose(progress).transform ?? ""));
    return a === 1 && d === 1 && (e || f) ? { x: e, y: f } : undefined;
  } catch {
    // A length that is not in px.
  }
}

/** The side that the new page comes from, as -1, 0 or 1 on each axis. A zoom or a fade has none. */
export function findWay(plan: Plan): Point {
  const leaving = shiftOf(plan.old, 1);
  const { x, y } = shiftOf(plan.new, 0) ?? { x: -(leaving?.x ?? 0), y: -(leaving?.y ?? 0) };
  return Math.abs(x) > Math.abs(y) ? { x: Math.sign(x), y: 0 } : { x: 0, y: Math.sign(y) };
}

const centreOf = ({ left, top, width, height }: Rect): Point => ({
  x: left + width / 2,
  y: top + height / 2,
});

const haveSameWords = (a?: PlacedWords, b?: PlacedWords): boolean =>
  !!a?.words && a.words === b?.words;

/** Two labels with the same words travel as one, from the place and size of the first to the second's. */
function travel(labels: OldAndNew<PlacedWords>): OldAndNew<Pose> {
  const [from, to] = [labels.old.wordsBox, labels.new.wordsBox];
  const poseOf =
    (own: Rect, fade: Pose): Pose =>
    (progress) => {
      const x = mix(centreOf(from).x, centreOf(to).x, progress);
      const y = mix(centreOf(from).y, centreOf(to).y, progress);
      const scale = mix(from.height, to.height, progress) / own.height || 1;
      const stretch = mix(from.width, to.width, progress) / own.width;
      // Another weight is made to fit. A label that is cut short is not.
      const scaleX = Math.abs(stretch / scale - 1) < 0.2 ? stretch : scale;
      const shift = `${x - scaleX * centreOf(own).x}px,${y - scale * centreOf(own).y}px`;
      return { ...fade(progress), transform: `translate(${shift}) scale(${scaleX},${scale})` };
    };
  return { old: poseOf(from, crossFade.old), new: poseOf(to, crossFade.new) };
}

/** One fades out as it moves off by `by`, and the other then fades in as it comes from the other side. */
const takeTurns = (by: Point): OldAndNew<Pose> => ({
  old: (progress) => ({
    opacity: clamp(1 - progress / GONE),
    transform: `translate(${-by.x * progress}px,${-by.y * progress}px)`,
  }),
  new: (progress) => ({
    opacity: clamp(1 - (1 - progress) / GONE),
    transform: `translate(${by.x * (1 - progress)}px,${by.y * (1 - progress)}px)`,
  }),
});

/** The pose of each label, for a transform about the screen's corner. */
export function planLabels<Label extends PlacedWords>(
  bars: OldAndNew<Labels<Label>>,
  way: Point,
  bar: Rect,
): Map<Label, Pose> {
  const poses = new Map<Label, Pose>();
  function join(old?: Label, next?: Label): void {
    if (!old || !next || poses.has(old) || poses.has(next) || !haveSameWords(old, next)) return;
    const pair = travel({ old, new: next });
    poses.set(old, pair.old).set(next, pair.new);
  }

  join(bars.old.title, bars.new.title);
  if (way.x) {
    join(bars.old.title, bars.new.back);
    join(bars.old.back, bars.new.title);
  }
  join(bars.old.back, bars.new.back);
  const shift = { x: way.x * bar.width * SHIFT, y: way.y * bar.height * SHIFT };
  const turns = { title: takeTurns(shift), back: takeTurns({ x: 0, y: 0 }) };
  for (const screen of ["old", "new"] as const) {
    for (const kind of ["title", "back"] as const) {
      const label = bars[screen][kind];
      if (label && !poses.has(label)) poses.set(label, turns[kind][screen]);
    }
  }
  return poses;
}
