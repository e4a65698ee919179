import { printBackground } from "../dom/background.js";
import { styleOf } from "../dom/measure.js";
import type { Region } from "../dom/region.js";
import { reversePlan, type Effect, type Plan, type Scene, type Tag } from "../effects/effect.js";
import { browserEasing, sampleTrack } from "../motion/keyframes.js";
import { createCurve, type Curve } from "../motion/curve.js";
import { resolveSpring, type ResolvedSpring } from "../motion/options.js";
import { encloses, inset, type Rect } from "../motion/rect.js";
import type { Arrangement } from "./arrange.js";
import type { Layer, LayerName, Page, Show } from "./engine.js";
import { planFlights, readFlyers, type Flyer } from "./flyers.js";
import { readGalleryTags } from "./gallery-tags.js";
import { whileSettled } from "./settle.js";
import { withStandIns } from "./stand-in.js";
import { readBacking } from "./surfaces.js";
import { measureView, type View } from "./view.js";

/** All that planning needs of one page, read while that page is in the DOM. */
export interface Side extends Page {
  flyers: Flyer[];
  tags: Tag[];
  /** What lies behind the page, as the `background` of a layer at `box`. */
  backing: (box: Rect) => string;
}

/** The tags of a page that an effect may use. */
export const readTags = (view: View, effect: Effect): Omit<Side, "view" | "backing"> => ({
  ...readFlyers(view, effect),
  tags: readGalleryTags(view.pages, effect.galleries),
});

/** With `settled`, things are measured where the page's own animations are going to leave them. */
export function readSide(region: Region, effect: Effect, { settled = false } = {}): Side {
  const view = measureView(region, { settled });
  const layers = readBacking(view.ancestors);
  return whileSettled(settled ? view.pages : [], () => ({
    ...readTags(view, effect),
    view,
    backing: (box) => printBackground(layers, box, "Canvas"),
  }));
}

/** An effect as it plays in one navigation. */
export interface Motion {
  plan: Plan;
  spring: ResolvedSpring;
  curve: Curve;
  /** When the curve began, on the document's timeline. By default, with its first frame. */
  since?: number;
}

/** Runs an effect on the scene that two pages make. It must not be an instant swap. */
export function planMotion(
  { effect, reversed }: { effect: Effect; reversed: boolean },
  box: Rect,
  old: Side,
  next: Side,
): Motion {
  // The old page may have been measured before its effect was known.
  const ownTags = old.tags.filter(({ gallery }) => gallery === effect.name);
  const oldTags = withStandIns(ownTags, next.tags);
  const newTags = withStandIns(next.tags, ownTags);
  const scene: Scene = {
    box,
    reversed,
    rtl: styleOf(next.view.host).direction === "rtl",
    tags: reversed ? [newTags, oldTags] : [oldTags, newTags],
  };
  const planned = effect.plan!(scene, effect.options as never);
  const plan = reversed && !planned.symmetric ? reversePlan(planned) : planned;
  const spring = resolveSpring(plan.spring ?? effect.options.spring, plan.tuning);
  return { plan, spring, curve: createCurve(spring, browserEasing) };
}

/** Samples a motion into what an engine draws. */
export function planShow(
  { plan, curve }: Pick<Motion, "plan" | "curve">,
  arrangement: Arrangement,
  old: Side,
  next: Side,
): Show {
  const { box } = arrangement;
  const { clip } = next.view;
  const isRounded = clip.radii.some(Boolean) && encloses(clip.frame, box);
  const sampleLayer = (name: LayerName, side: Side): Layer => {
    const track = sampleTrack(plan[name], curve);
    return {
      ...track,
      front: name === (plan.front ?? "new"),
      still: { overflow: "clip", background: side.backing(box), ...track.still },
    };
  };
  return {
    ...arrangement,
    isRounded,
    frame: {
      width: `${box.width}px`,
      height: `${box.height}px`,
      overflow: "clip",
      clipPath: isRounded ? inset(box, clip.frame, clip.radii) : "none",
    },
    effectParts: (plan.parts ?? []).map((pose) => sampleTrack(pose, curve)),
    flights: planFlights(old.flyers, next.flyers, box, curve),
    backdrop: next.backing(box),
    layers: { old: sampleLayer("old", old), new: sampleLayer("new", next) },
  };
}
