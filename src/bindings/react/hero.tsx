"use client";

import { useState, type ReactNode } from "react";
import type { Spot } from "../../dom/spot.js";
import { addHero, expectHero, removeHero } from "../../elements/hero.js";
import { attempt, reject } from "../../errors.js";
import type { SpringOptions } from "../../motion/options.js";
import { Locate } from "./locate.js";

/** Props of {@link Hero}. */
export interface HeroProps {
  /** Pairs it with the last `Hero` of the same id that was removed. */
  id: string | number;
  /** How long ago that may have been, in milliseconds. @default 100 */
  timeout?: number;
  /** The timing of its flight. */
  spring?: SpringOptions;
  /** One element, or a component that renders one. */
  children?: ReactNode;
  /** Renders the element instead. `heroIn` is true while it flies in. */
  render?: (state: { heroIn: boolean }) => ReactNode;
}

function Flyer({ id, timeout = 100, spring, children, render }: HeroProps): ReactNode {
  const [heroIn, setHeroIn] = useState(() => {
    // In its first render, while the hero that it flies from still stands.
    attempt(() => expectHero(String(id)));
    return false;
  });
  const found = (spot: Spot) => {
    const hero = { id: String(id), spot };
    const valid = typeof timeout === "number" && timeout >= 0;
    if (!valid) attempt(() => reject("Hero timeout", "a number >= 0", timeout));
    // `Activity` may have hidden it in mid-flight.
    setHeroIn(false);
    addHero(hero, { timeout: valid ? timeout : 0, spring }, setHeroIn);
    return () => removeHero(hero);
  };
  return <Locate found={found}>{render ? render({ heroIn }) : children}</Locate>;
}

/** Flies its element from where the last `Hero` with the same `id` was removed. */
export const Hero = (props: HeroProps): ReactNode => <Flyer key={props.id} {...props} />;
