"use client";

import { createContext, useContext, useState, type ReactNode } from "react";

export interface Settings {
  engine: "auto" | "polyfill";
  /** The app runs on `auto()` alone, with no rules. */
  noRules: boolean;
  slow: boolean;
  /** How long each page takes to come, in ms. */
  delay: number;
  /** The motion starts before the page has come. */
  early: boolean;
  stiffness: number;
  damping: number;
  doubleSpring: boolean;
  /** The engine that played last. */
  played?: string;
}

const initial: Settings = {
  engine: "auto",
  noRules: false,
  slow: false,
  delay: 0,
  early: false,
  stiffness: 320,
  damping: 35,
  doubleSpring: false,
};

const Context = createContext<[Settings, (change: Partial<Settings>) => void]>([initial, () => {}]);

export const useSettings = () => useContext(Context);

export function SettingsProvider({ children }: { children: ReactNode }) {
  const [settings, setSettings] = useState(initial);
  const update = (change: Partial<Settings>) => setSettings((old) => ({ ...old, ...change }));
  return <Context value={[settings, update]}>{children}</Context>;
}

/** The same curve over six times as long, when slow motion is on. */
export function springOf({ stiffness, damping, doubleSpring, slow }: Settings) {
  const stretch = slow ? 6 : 1;
  return { stiffness: stiffness / stretch ** 2, damping: damping / stretch, doubleSpring };
}

export const isTuned = (settings: Settings): boolean =>
  JSON.stringify(springOf(settings)) !== JSON.stringify(springOf(initial));
