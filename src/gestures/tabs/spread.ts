import { captureNothing } from "../../../polyfill/engine.js";
import { unshadowed } from "../../dom/element.js";
import { OWN_ID } from "../../dom/ours.js";
import { prefersReducedMotion } from "../../dom/screen.js";
import { takeSnapshot, type Snapshot } from "../../layout/snapshot.js";
import { planStoryboard } from "../../layout/storyboard.js";
import type { OldAndNew } from "../../layout/tags.js";
import { sampleCurve, type Curve } from "../../motion/curve.js";
import type { Style } from "../../motion/keyframes.js";
import { mix } from "../../motion/mix.js";
import { resolveSpring } from "../../motion/options.js";
import type { Rect } from "../../motion/rect.js";
import type { Scope } from "../../navigation/scope.js";
import { Timeline } from "../../timeline/timeline.js";
import { EVEN } from "../page-drag.js";
import { findKeptTab, type KeptTab } from "./kept.js";

/** The page's motion from one offset to another, in px. */
export interface Glide {
  from: number;
  to: number;
  curve: Curve;
  /** When it began, on the document's timeline. */
  since: number;
}

/** The live page and one neighbour, side by side on an overlay. */
export interface Spread {
  timeline: Timeline;
  box: Rect;
  page: Snapshot;
  /** The sign of the offsets that bring the neighbour into view. */
  sign: number;
  /** The neighbour. There is none beyond the first and the last tab. */
  path?: string;
  picture?: KeptTab;
  /** Stands still, with the page this many px to the right of its place. */
  draw(offset: number): void;
  /** Plays on the compositor, because the router renders the next tab meanwhile. */
  play(glide: Glide): void;
  /** Meanwhile, brings all but the pages to an offset. */
  follow(offset: number): void;
}

/** Shows a scope's page with the tab at `path`, or the bare backing, beside it. */
export function showSpread(scope: Scope, sign: number, path?: string): Spread | undefined {
  const page = takeSnapshot(scope);
  const picture = path === undefined ? undefined : findKeptTab(scope, path, page);
  const capture = picture?.capture ?? captureNothing(page);
  const storyboard = planStoryboard(capture.snapshot, page);
  if (!storyboard) return;
  const { box } = storyboard;
  const fades = scope.config.reducedMotion !== "ignore" && prefersReducedMotion();
  const posesAt = (offset: number): OldAndNew<Style> => {
    if (fades) return { old: { opacity: Math.abs(offset) / box.width }, new: {} };
    return {
      old: { transform: `translateX(${offset - sign * box.width}px)` },
      new: { transform: `translateX(${offset}px)` },
    };
  };
  // The layers are moved from here. This is for whatever else goes with them, such as a title.
  const poseOf = (name: "old" | "new") => (progress: number) =>
    posesAt((1 - progress) * sign * box.width)[name];
  const plan = { old: poseOf("old"), new: poseOf("new") };
  const motion = { plan, spring: resolveSpring(), curve: EVEN };
  const timeline = new Timeline();
  timeline.attempt(() => void timeline.draw({ ...storyboard, motion }, capture));
  if (timeline.isOver) return;
  const layers = (["old", "new"] as const).map(
    (name) => [name, timeline.targets.get(storyboard.layers[name]) as HTMLElement] as const,
  );
  for (const [, element] of layers) element.style.willChange = "transform";

  const playing: Animation[] = [];
  const stop = (): void => playing.splice(0).forEach((animation) => animation.cancel());
  timeline.defer(stop);

  function follow(offset: number): void {
    for (const { animation } of timeline.isOver ? [] : timeline.animations) {
      animation.pause();
      animation.currentTime = EVEN.duration * Math.max(0, 1 - Math.abs(offset) / box.width);
    }
  }

  function draw(offset: number): void {
    stop();
    follow(offset);
    for (const [name, element] of layers) Object.assign(element.style, posesAt(offset)[name]);
  }

  function play({ from, to, curve, since }: Glide): void {
    draw(to);
    follow(mix(from, to, curve.at(performance.now() - since)));
    for (const [name, element] of layers) {
      const keyframes = sampleCurve(curve, (done, offset) => ({
        ...posesAt(mix(from, to, done))[name],
        offset,
      }));
      const timing = { duration: curve.duration, fill: "backwards", id: OWN_ID } as const;
      const animation = unshadowed(element).animate(keyframes, timing);
      animation.startTime = since;
      playing.push(animation);
    }
  }

  return { timeline, box, page, sign, path, picture, draw, play, follow };
}
