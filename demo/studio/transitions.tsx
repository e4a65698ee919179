"use client";

import type { ReactNode } from "react";
import type { SpringOptions, SsgoiConfig } from "ssgoi-vt";
import { early } from "ssgoi-vt/features";
import { swipeBack, swipeTabs } from "ssgoi-vt/gestures";
import { Ssgoi } from "ssgoi-vt/next";
import { auto, drill, fade, hero, instagram, pinterest, slide } from "ssgoi-vt/view-transitions";
import { shopTabs } from "../content/words";
import { springOf, useSettings } from "./settings";

/** Adds what the panel sets. An app with a fixed config can write it in its layout instead. */
function useConfig(withRules: (spring: SpringOptions) => SsgoiConfig): SsgoiConfig {
  const [settings, update] = useSettings();
  const spring = springOf(settings);
  return {
    ...(settings.noRules ? { defaultTransition: auto({ spring }) } : withRules(spring)),
    engine: settings.engine,
    gesture: swipeBack(),
    features: settings.early ? [early()] : [],
    onEnd: ({ engine }) => update({ played: engine }),
  };
}

export function AppTransitions({ children }: { children: ReactNode }) {
  const config = useConfig((spring) => ({
    defaultTransition: fade({ spring }),
    transitions: [
      { from: "/posts", to: "/posts/*", transition: drill({ spring }), symmetric: true },
      { from: "/posts/*", to: "/posts/*", transition: drill({ spring }) },
      { from: "/shop/*", to: "/product/*", transition: hero({ spring }), symmetric: true },
      { from: "/board", to: "/board/*", transition: pinterest({ spring }), symmetric: true },
      { from: "/profile", to: "/profile/*", transition: instagram({ spring }), symmetric: true },
    ],
  }));
  return <Ssgoi config={config}>{children}</Ssgoi>;
}

const tabs = shopTabs.map((tab) => `/shop/${tab}`);

export function ShopTransitions({ children }: { children: ReactNode }) {
  const config = useConfig((spring) => ({
    transitions: [{ ordered: tabs, transition: slide({ spring }) }],
  }));
  return (
    <Ssgoi config={{ ...config, gesture: [swipeBack(), swipeTabs({ tabs })] }}>{children}</Ssgoi>
  );
}
