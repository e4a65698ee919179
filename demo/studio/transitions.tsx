"use client";

import type { ReactNode } from "react";
import type { SsgoiConfig } from "ssgoi-vt";
import { swipeBack } from "ssgoi-vt/gestures";
import { Ssgoi } from "ssgoi-vt/next";
import { drill, fade, hero, instagram, pinterest, slide } from "ssgoi-vt/view-transitions";
import { shopTabs } from "../content/words";
import { springOf, useSettings } from "./settings";

/** What the panel sets. An app with a fixed config can write it in its layout instead. */
function useTuning() {
  const [settings, update] = useSettings();
  const base: SsgoiConfig = {
    engine: settings.engine,
    gesture: swipeBack(),
    onEnd: ({ engine }) => update({ played: engine }),
  };
  return { base, spring: springOf(settings) };
}

export function AppTransitions({ children }: { children: ReactNode }) {
  const { base, spring } = useTuning();
  const config: SsgoiConfig = {
    ...base,
    defaultTransition: fade({ spring }),
    transitions: [
      { from: "/posts", to: "/posts/*", transition: drill({ spring }), symmetric: true },
      { from: "/posts/*", to: "/posts/*", transition: drill({ spring }) },
      { from: "/shop/*", to: "/product/*", transition: hero({ spring }), symmetric: true },
      { from: "/board", to: "/board/*", transition: pinterest({ spring }), symmetric: true },
      { from: "/profile", to: "/profile/*", transition: instagram({ spring }), symmetric: true },
    ],
  };
  return <Ssgoi config={config}>{children}</Ssgoi>;
}

const orderOf = (path: string): number => shopTabs.indexOf(path.split("/")[2]);

export function ShopTransitions({ children }: { children: ReactNode }) {
  const { base, spring } = useTuning();
  const config: SsgoiConfig = {
    ...base,
    middleware: (from, to) =>
      orderOf(from) < orderOf(to)
        ? { from: "/left", to: "/right" }
        : { from: "/right", to: "/left" },
    transitions: [{ from: "/left", to: "/right", transition: slide({ spring }), symmetric: true }],
  };
  return <Ssgoi config={config}>{children}</Ssgoi>;
}
