"use client";

import { readLeaving } from "../dom/landmarks.js";
import { axis } from "../effects/axis.js";
import { drill } from "../effects/drill.js";
import type {
  Effect,
  EffectOptions,
  Picker,
  Plan,
  Route,
  Scene,
  SeenPage,
  Tag,
} from "../effects/effect.js";
import { fade } from "../effects/fade.js";
import { hero } from "../effects/hero.js";
import { instagram } from "../effects/instagram.js";
import { pinterest } from "../effects/pinterest.js";
import { planFade } from "../effects/plans/fade.js";
import { slide } from "../effects/slide.js";
import { reject } from "../errors.js";
import { overlaps } from "../motion/rect.js";
import { checkEffect } from "../rules/check.js";
import { chooseKind, type Kind } from "./choose-kind.js";
import { watchTabs } from "./tabs.js";
import { isWide, SCROLLBAR, sharesMuch } from "./wide.js";

/** Options of {@link auto}. Its `spring` is for the effects that it picks by itself. */
export interface AutoOptions extends EffectOptions {
  /** Plays into a page that another opens, and in reverse on the way up. @default drill() */
  push?: Effect;
  /** Plays towards a later tab, and in reverse towards an earlier one. @default slide() */
  tabs?: Effect;
  /** Plays where nothing else fits. @default fade() */
  other?: Effect;
}

function checkOptions(options: AutoOptions): Effect[] {
  return (["push", "tabs", "other"] as const).flatMap((name) => {
    if (options[name] === undefined) return [];
    const field = `auto() ${name}`;
    const effect = checkEffect(field, options[name]);
    return effect.createPicker ? reject(field, "another effect than auto()", effect.name) : effect;
  });
}

const arePartners = (a: Tag, b: Tag): boolean =>
  a.key === b.key && a.gallery === b.gallery && (a.role === "flyer" || a.role !== b.role);

/** As a named header does. It may have been scrolled a little. */
const standsStill = (a: Tag, b: Tag): boolean =>
  a.role === "flyer" &&
  overlaps(a.box, b.box) &&
  (["left", "width", "height"] as const).every(
    (side) => Math.abs(a.box[side] - b.box[side]) < SCROLLBAR,
  );

/** The effect whose tags have a pair that moves. Gallery tags come first, the likeliest in front. */
function findTagged(
  old: Tag[] = [],
  next: Tag[] = [],
): ((options: EffectOptions) => Effect) | undefined {
  const paired = old.find((tag) =>
    next.some((other) => arePartners(tag, other) && !standsStill(tag, other)),
  );
  if (!paired) return;
  if (paired.role === "flyer") return hero;
  return paired.gallery === "pinterest" ? pinterest : instagram;
}

export function createPicker(route: Route, options: AutoOptions, old: SeenPage): Picker {
  checkOptions(options);
  const leaving = old.leaving ?? readLeaving(old.pages);
  const compareTabs = watchTabs(route.asked, old);
  const own = { spring: options.spring };

  /** What plays for an option that the app has not given. */
  function defaultFor(option: Kind["option"], next: SeenPage): Effect {
    if (option === "other") return fade(own);
    if (!isWide(next)) return option === "tabs" ? slide(own) : drill(own);
    // A cross-fade leaves alone what is the same on both pages.
    return sharesMuch(leaving, next) ? fade(own) : axis({ ...own, axis: "x" });
  }

  function pick(next: SeenPage): { effect: Effect; reversed: boolean } {
    const tagged = findTagged(old.tags?.all, next.tags?.all);
    if (tagged) return { effect: tagged(own), reversed: false };
    const { option, reversed } = chooseKind({
      ...compareTabs(),
      route: route.matched,
      isByOwnLink: leaving.isByOwnLink,
      hasOther: !!options.other,
    });
    // A pair that stands still has to be lifted out of the pages for that.
    const { flies } = hero();
    return { effect: { flies, ...(options[option] ?? defaultFor(option, next)) }, reversed };
  }

  return (next, given) => {
    const { effect, reversed } = pick(next);
    // Reduced motion makes a short fade of any effect, but not of an instant swap.
    if (given.replaces && effect.plan) return;
    return { effect, reversed: reversed !== given.reversed, isPicked: true };
  };
}

/** What it is with no two pages to pick for, as when a config is checked. */
export function planAuto(scene: Scene, options: AutoOptions): Plan {
  // To plan an effect is what checks its options.
  for (const effect of checkOptions(options)) effect.plan?.(scene, effect.options as never);
  return planFade();
}
