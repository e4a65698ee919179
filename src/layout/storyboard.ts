// From two snapshots to what an engine draws. Nothing here looks at the document.
import { printBackground } from "../dom/background.js";
import type { Clip } from "../dom/clip.js";
import { contains } from "../dom/element.js";
import { reversePlan, type Effect, type Plan, type Scene, type Tag } from "../effects/effect.js";
import { createCurve, type Curve } from "../motion/curve.js";
import {
  browserEasing,
  sampleTrack,
  type Pose,
  type Style,
  type Track,
} from "../motion/keyframes.js";
import { resolveSpring, type ResolvedSpring } from "../motion/options.js";
import { encloses, inset, type Rect } from "../motion/rect.js";
import { arrange, type Arrangement } from "./arrange.js";
import type { Snapshot } from "./snapshot.js";
import type { Flight, OldAndNew } from "./tags.js";

export type LayerName = "old" | "new";

export interface Layer extends Track {
  /** It lies above the other layer. */
  front: boolean;
}

/** An effect as it plays in one navigation. */
export interface Motion {
  plan: Plan;
  spring: ResolvedSpring;
  curve: Curve;
  /** When the curve began, on the document's timeline. By default, with its first frame. */
  since?: number;
}

/** Moves an overlay that has been handed over into a layer at `box`, unless it is over by now. */
export type MoveInto = (layer: HTMLElement, box: Rect) => void;

/** An interrupted transition that plays on inside one of the layers. */
export interface Interrupted {
  moveInto: MoveInto;
  layer: LayerName;
}

/** A transition as keyframes, ready to be drawn. Each page is a layer, in a frame at `box`. */
export interface Storyboard extends Arrangement {
  old: Snapshot;
  next: Snapshot;
  /** Absent where the pages stand still, with the old one in front. */
  motion?: Motion;
  /** The engine has asked for all of the screen to move. */
  isWholeScreen: boolean;
  /** The frame has the corners of an ancestor of the page. */
  isRounded: boolean;
  /** The frame's size and clip. */
  frame: Style;
  /** What the frame shows where neither layer covers it. */
  backdrop: string;
  layers: OldAndNew<Layer>;
  /** The effect's own boxes, which lie above both. */
  effectParts: Track[];
  /** The pairs that fly above all that. */
  flights: Flight[];
  /** For what is `fading`, from the old screen and into the new. */
  fades: OldAndNew<Track>;
  interrupted?: Interrupted;
}

/** Whether an engine cannot draw the new page rightly in the box that was arranged for it. */
export type WholeScreenTest = (next: Snapshot, arrangement: Arrangement) => boolean;

/** Runs an effect on two pages in a box. It must not be an instant swap. */
export function planMotion(
  { effect, reversed }: { effect: Effect; reversed: boolean },
  box: Rect,
  old: Snapshot,
  next: Snapshot,
): Motion {
  const openTile = next.tags && old.tags?.opener(next.tags, effect.name, box, reversed);
  const scene: Scene = { box, reversed, rtl: next.isRtl, openTile };
  const planned = effect.plan!(scene, effect.options as never);
  const plan = reversed && !planned.symmetric ? reversePlan(planned) : planned;
  const spring = resolveSpring(plan.spring ?? effect.options.spring, plan.tuning);
  return { plan, spring, curve: createCurve(spring, browserEasing) };
}

function reachesCorners(box: Rect, { frame, radii }: Clip): boolean {
  const gap = Math.min(box.top - frame.top, frame.bottom - box.bottom);
  return radii.some((radius) => radius > Math.max(gap, 0)) && encloses(frame, box);
}

/** Finds what moves, asks for the motion in that box, and samples it. Nothing if no page shows. */
export function planStoryboard(
  old: Snapshot,
  next: Snapshot,
  motionFor?: (box: Rect, next: Snapshot) => Motion,
  needsWholeScreen?: WholeScreenTest,
): Storyboard | undefined {
  const canFade = !!motionFor;
  const snug = arrange(old, next, { canFade });
  const isWholeScreen = !!snug && !!needsWholeScreen?.(next, snug);
  const arrangement = isWholeScreen ? arrange(old, next, { canFade, least: next.screen }) : snug;
  if (!arrangement) return;

  const { box } = arrangement;
  const { room } = next;
  const motion = motionFor?.(box, next);
  const front = motion ? (motion.plan.front ?? "new") : "old";
  const isRounded = reachesCorners(box, room);
  const backingOf = (snapshot: Snapshot): string =>
    printBackground(snapshot.backing, box, "Canvas");
  const sample = (pose?: Pose): Track =>
    pose && motion ? sampleTrack(pose, motion.curve) : { still: {}, moving: [] };
  const sampleFade = (pose: Pose): Track => sample(arrangement.fading.length ? pose : undefined);
  const sampleLayer = (name: LayerName, snapshot: Snapshot): Layer => {
    const track = sample(motion?.plan[name]);
    const still = { overflow: "clip", background: backingOf(snapshot), ...track.still };
    return { ...track, still, front: name === front };
  };
  const flights = motion && next.tags && old.tags?.flightsTo(next.tags, box, motion.curve);
  /** What lies under the backdrop of a dialog that goes with its page cannot be lifted over that. */
  const isShaded = ({ element, seen }: Tag, { neighbours }: Snapshot): boolean =>
    neighbours.some(
      (each) =>
        each.isOnTop &&
        arrangement.moving.has(each.element) &&
        encloses(each.seen, seen) &&
        !contains(each.element, element),
    );
  return {
    ...arrangement,
    ...{ old, next, motion, isWholeScreen, isRounded },
    frame: {
      width: `${box.width}px`,
      height: `${box.height}px`,
      overflow: "clip",
      clipPath: isRounded ? inset(box, room.frame, room.radii) : "none",
    },
    backdrop: motion?.plan.backdrop ?? backingOf(next),
    layers: { old: sampleLayer("old", old), new: sampleLayer("new", next) },
    effectParts: motion?.plan.parts?.map(sample) ?? [],
    fades: {
      old: sampleFade((progress) => ({ opacity: 1 - progress })),
      new: sampleFade((progress) => ({ opacity: progress })),
    },
    flights:
      flights?.filter(({ tags }) => !isShaded(tags.old, old) && !isShaded(tags.new, next)) ?? [],
  };
}
