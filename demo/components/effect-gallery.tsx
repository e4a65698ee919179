"use client";

import Link from "next/link";
import { TransitionLink, type Effect, type SpringOptions } from "ssgoi-vt";
import * as effects from "ssgoi-vt/view-transitions";
import { effectCalls, effectNames, type EffectName } from "../content/effects";
import { useSpring } from "../studio/settings";
import { Picture } from "./picture";

const makeEffects = (spring?: SpringOptions): Record<EffectName, Effect> => ({
  drill: effects.drill({ spring }),
  slide: effects.slide({ spring }),
  pinterest: effects.pinterest({ spring }),
  instagram: effects.instagram({ spring }),
  hero: effects.hero({ spring }),
  sheet: effects.sheet({ spring }),
  scroll: effects.scroll({ spring }),
  "axis-x": effects.axis({ axis: "x", spring }),
  "axis-y": effects.axis({ axis: "y", spring }),
  "axis-z": effects.axis({ axis: "z", spring }),
  fade: effects.fade({ spring }),
  poses: effects.poses({
    enter: { opacity: 0, transform: "translateY(10vh)" },
    leave: { opacity: 0, transform: "scale(0.9)" },
    spring,
  }),
  custom: effects.defineTransition({
    front: "old",
    old: (progress, { width }) => ({
      transformOrigin: "50% 100%",
      transform: `translateX(${-1.1 * width * progress}px) rotate(${-15 * progress}deg)`,
    }),
    new: (progress) => ({
      transform: `scale(${0.9 + 0.1 * progress})`,
      filter: `brightness(${0.8 + 0.2 * progress})`,
    }),
    spring,
  }),
  none: effects.none(),
  depth: effects.depth({ spring }),
  swap: effects.swap({ spring }),
  snap: effects.snap({ spring }),
  rotate: effects.rotate({ spring }),
  strip: effects.strip({ spring }),
  film: effects.film({ spring }),
  blind: effects.blind({ spring }),
  jaemin: effects.jaemin({ spring }),
  "sheet-blur": effects.sheet({ blur: 8, spring }),
  "pinterest-blur": effects.pinterest({ blur: 8, spring }),
  "instagram-blur": effects.instagram({ blur: 8, spring }),
});

/** A tile for each effect, whose link overrides `auto()`. */
export function EffectGallery() {
  const made = makeEffects(useSpring());
  return (
    <ul className="products effects">
      {effectNames.map((name, id) => (
        <li key={name}>
          <TransitionLink transition={made[name]}>
            <Link href={`/effects/${name}`}>
              <Picture
                of={id}
                data-hero-key={name}
                data-pinterest-gallery-key={name}
                data-instagram-gallery-key={name}
              />
              <small>{effectCalls[name]}</small>
            </Link>
          </TransitionLink>
        </li>
      ))}
    </ul>
  );
}
