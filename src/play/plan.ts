import { styleOf } from "../dom/measure.js";
import { reversePlan, type Effect, type Plan, type Tag } from "../effects/effect.js";
import { browserEasing, sampleTrack } from "../motion/keyframes.js";
import { createCurve, type Curve } from "../motion/curve.js";
import { resolveSpring, type ResolvedSpring } from "../motion/options.js";
import { inset, type Rect } from "../motion/rect.js";
import type { Choice } from "../core/choose.js";
import type { Layer, Page, Show } from "./engine.js";
import { planFlights, readFlyers, type Flyer } from "./flyers.js";
import { readGalleryTags } from "./gallery-tags.js";
import type { Scope } from "../core/scope.js";
import { measureView, readBacking } from "./view.js";

/** All that planning needs of one page, read while that page is in the DOM. */
export interface Side extends Page {
  flyers: Flyer[];
  tags: Tag[];
  backing: (box: Rect) => string;
}

export function readSide(scope: Scope, effect: Effect): Side {
  const view = measureView(scope);
  const [flyers, named] = readFlyers(view, effect);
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

/** Runs an effect on the scene that two pages make. */
export function planMotion({ effect, reversed }: Choice, box: Rect, old: Side, next: Side): Motion {
  const made = effect.plan!(
    {
      box,
      reversed,
      rtl: styleOf(next.view.host).direction === "rtl",
      tags: reversed ? [next.tags, old.tags] : [old.tags, next.tags],
    },
    effect.options as never,
  );
  const plan = reversed && !made.symmetric ? reversePlan(made) : made;
  const spring = resolveSpring(plan.spring ?? effect.options.spring, plan.tuning);
  return { plan, spring, curve: createCurve(spring, browserEasing) };
}

/** Samples a motion into what an engine draws. */
export function planShow({ plan, curve }: Motion, box: Rect, old: Side, next: Side): Show {
  const { clip } = next.view;
  const layer = (name: "old" | "new", side: Side): Layer => {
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
    layers: [layer("old", old), layer("new", next)],
  };
}
