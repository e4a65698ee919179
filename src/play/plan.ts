import { styleOf } from "../dom/measure.js";
import type { Region } from "../dom/region.js";
import { reversePlan, type Effect, type Plan, type Scene, type Tag } from "../effects/effect.js";
import { browserEasing, sampleTrack } from "../motion/keyframes.js";
import { createCurve, type Curve } from "../motion/curve.js";
import { resolveSpring, type ResolvedSpring } from "../motion/options.js";
import { inset, type Rect } from "../motion/rect.js";
import type { Layer, LayerName, Page, Show } from "./engine.js";
import { planFlights, readFlyers, type Flyer } from "./flyers.js";
import { readGalleryTags } from "./gallery-tags.js";
import { measureView, readBacking } from "./view.js";

/** All that planning needs of one page, read while that page is in the DOM. */
export interface Side extends Page {
  flyers: Flyer[];
  tags: Tag[];
  /** What lies behind the page, as the `background` of a layer at `box`. */
  backing: (box: Rect) => string;
}

export function readSide(region: Region, effect: Effect): Side {
  const view = measureView(region);
  const { flyers, named } = readFlyers(view, effect);
  const tags = effect.gallery ? readGalleryTags(view.pages, effect.name) : [];
  return { view, tags, flyers, named, backing: readBacking(view.host) };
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
  const scene: Scene = {
    box,
    reversed,
    rtl: styleOf(next.view.host).direction === "rtl",
    tags: reversed ? [next.tags, old.tags] : [old.tags, next.tags],
  };
  const planned = effect.plan!(scene, effect.options as never);
  const plan = reversed && !planned.symmetric ? reversePlan(planned) : planned;
  const spring = resolveSpring(plan.spring ?? effect.options.spring, plan.tuning);
  return { plan, spring, curve: createCurve(spring, browserEasing) };
}

/** Samples a motion into what an engine draws. */
export function planShow(
  { plan, curve }: Pick<Motion, "plan" | "curve">,
  box: Rect,
  old: Side,
  next: Side,
): Show {
  const { clip } = next.view;
  const sampleLayer = (name: LayerName, side: Side): Layer => {
    const track = sampleTrack(plan[name], curve);
    return {
      ...track,
      front: name === (plan.front ?? "new"),
      still: { overflow: "clip", background: side.backing(box), ...track.still },
    };
  };
  return {
    box,
    frame: {
      width: `${box.width}px`,
      height: `${box.height}px`,
      overflow: "clip",
      clipPath: clip.radii.some(Boolean) ? inset(box, clip.frame, clip.radii) : "none",
    },
    flights: planFlights(old.flyers, next.flyers, box, curve),
    backdrop: next.backing(box),
    layers: { old: sampleLayer("old", old), new: sampleLayer("new", next) },
  };
}
