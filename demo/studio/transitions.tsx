"use client";

import type { ReactNode } from "react";
import type { SsgoiConfig } from "ssgoi-vt";
import { early, tabStacks, titleBar } from "ssgoi-vt/features";
import { swipeBack, swipeTabs } from "ssgoi-vt/gestures";
import { Ssgoi } from "ssgoi-vt/next";
import { auto, none, slide } from "ssgoi-vt/view-transitions";
import { tabs } from "../content/tabs";
import { shopTabs } from "../content/words";
import { useLiveSpring, usePlayed, useSettings, useSpring } from "./settings";

/** What the panel sets and shows. An app with a fixed config can write it in its layout instead. */
function usePanel(): SsgoiConfig & { features: NonNullable<SsgoiConfig["features"]> } {
  const [settings] = useSettings();
  const [, setPlayed] = usePlayed();
  return {
    engine: settings.engine,
    features: settings.early ? [early()] : [],
    onEnd: ({ engine = "" }) => setPlayed(engine),
  };
}

const roots = tabs.map(({ path }) => path);

export function AppTransitions({ children }: { children: ReactNode }) {
  const panel = usePanel();
  const config: SsgoiConfig = {
    ...panel,
    defaultTransition: auto({ spring: useLiveSpring() }),
    // Or `early()` would take a modal that is slow to come for a page.
    transitions: [{ from: "/album", to: "/album/photo/:id", transition: none() }],
    gesture: swipeBack(),
    features: [tabStacks({ tabs: roots }), titleBar(), ...panel.features],
  };
  return <Ssgoi config={config}>{children}</Ssgoi>;
}

const kinds = shopTabs.map((kind) => `/shop/${kind}`);

export function ShopTransitions({ children }: { children: ReactNode }) {
  const config: SsgoiConfig = {
    ...usePanel(),
    transitions: [{ ordered: kinds, transition: slide({ spring: useSpring() }) }],
    gesture: swipeTabs({ tabs: kinds }),
  };
  return <Ssgoi config={config}>{children}</Ssgoi>;
}
