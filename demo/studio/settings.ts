import { useLayoutEffect } from "react";
import type { SpringOptions } from "ssgoi-vt";
import { useStored } from "./stored";

export interface Settings {
  engine: "auto" | "polyfill";
  slow: boolean;
  /** How long each page takes to come, in ms. */
  delay: number;
  /** The motion starts before the page has come. */
  early: boolean;
  stiffness: number;
  damping: number;
  doubleSpring: boolean;
}

export const initial: Settings = {
  engine: "auto",
  slow: false,
  delay: 0,
  early: true,
  stiffness: 320,
  damping: 35,
  doubleSpring: false,
};

export function useSettings() {
  const [stored, store] = useStored<Partial<Settings>>("demo-settings", initial);
  const settings = { ...initial, ...stored };
  return [settings, (change: Partial<Settings>) => store({ ...settings, ...change })] as const;
}

/** The engine that played last. */
export const usePlayed = () => useStored("demo-played", "");

/** The same curve over six times as long, when slow motion is on. */
export function springOf({ stiffness, damping, doubleSpring, slow }: Settings): SpringOptions {
  const stretch = slow ? 6 : 1;
  return { stiffness: stiffness / stretch ** 2, damping: damping / stretch, doubleSpring };
}

/** The panel's spring. Until that is changed, each effect keeps its own. */
export function useSpring(): SpringOptions | undefined {
  const [settings] = useSettings();
  const spring = springOf(settings);
  return JSON.stringify(spring) === JSON.stringify(springOf(initial)) ? undefined : spring;
}

const liveSpring = springOf(initial);

/** One object that follows the panel, because Back replays the very effect that `auto()` picked. */
export function useLiveSpring(): SpringOptions {
  const [settings] = useSettings();
  useLayoutEffect(() => void Object.assign(liveSpring, springOf(settings)));
  return liveSpring;
}
