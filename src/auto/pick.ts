"use client";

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
import { unite } from "../motion/rect.js";
import { checkEffect } from "../rules/check.js";
import { segmentsOf } from "../rules/paths.js";
import { watchTabs, type Way } from "./tabs.js";

/** Options of {@link auto}. Its `spring` is for the effects that it picks by itself. */
export interface AutoOptions extends EffectOptions {
  /** Plays towards a deeper page, and in reverse on the way up. @default drill() */
  push?: Effect;
  /** Plays towards a later tab, and in reverse towards an earlier one. @default slide() */
  tabs?: Effect;
  /** Plays where nothing else fits. @default fade() */
  other?: Effect;
}

/** In a scope wider than this, in px, a whole page moving across is too much. */
const WIDE = 768;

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

/** The effect whose tags have a pair on screen. Gallery tags come first, the likeliest in front. */
function findTagged(
  old: Tag[] = [],
  next: Tag[] = [],
): ((options: EffectOptions) => Effect) | undefined {
  const paired = old.find((tag) => next.some((other) => arePartners(tag, other)));
  if (!paired) return;
  if (paired.role === "flyer") return hero;
  return paired.gallery === "pinterest" ? pinterest : instagram;
}

/** Whether a path leads deeper or to a sibling, or back up. Nothing for another section. */
function compareDepth({ from, to }: Route["matched"]): Way | undefined {
  const [start, end] = [segmentsOf(from), segmentsOf(to)];
  if (start.length !== end.length) return end.length > start.length ? "on" : "back";
  const parent = start.slice(0, -1);
  if (parent.length && parent.every((segment, index) => segment === end[index])) return "on";
}

export function createPicker({ asked, matched }: Route, options: AutoOptions): Picker {
  checkOptions(options);
  const compareTabs = watchTabs(asked);
  const own = { spring: options.spring };

  function pick(old: SeenPage, next: SeenPage): { effect: Effect; reversed: boolean } {
    const tagged = findTagged(old.tags?.all, next.tags?.all);
    if (tagged) return { effect: tagged(own), reversed: false };
    const wide = unite(old.box, next.box).width > WIDE ? axis({ ...own, axis: "x" }) : undefined;
    const alongTabs = compareTabs();
    if (alongTabs) {
      return { effect: options.tabs ?? wide ?? slide(own), reversed: alongTabs === "back" };
    }
    const inDepth = compareDepth(matched);
    if (inDepth)
      return { effect: options.push ?? wide ?? drill(own), reversed: inDepth === "back" };
    return { effect: options.other ?? fade(own), reversed: false };
  }

  return (old, next, given) => {
    const { effect, reversed } = pick(old, next);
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
