import type { Obstacle } from "../native/obstacles.js";

export type { Obstacle };

/** Why the polyfill engine plays. `src/dev/explain.ts` puts each into words. */
export type EngineReason = "asked" | "no api" | "not held" | "interrupts" | Obstacle;

export type EngineChoice =
  { engine: "native"; reason?: undefined } | { engine: "polyfill"; reason: EngineReason };

/** All that the choice of an engine depends on. */
export interface EngineFacts {
  /** The config's `engine`. */
  asked?: "auto" | "polyfill";
  hasApi: boolean;
  /** The router can wait for the browser to capture the old page. */
  canHold: boolean;
  /** How often it has waited for that already, and then not committed. */
  captures: number;
  /** A transition is on screen that the polyfill engine can go on from. */
  canTakeOver: boolean;
  /** What the browser would draw wrongly, once the page has been measured. */
  obstacle?: Obstacle;
}

/** Each capture freezes the screen for a moment. */
const MOST_CAPTURES = 4;

export function chooseEngine(facts: EngineFacts): EngineChoice {
  const polyfill = (reason: EngineReason): EngineChoice => ({ engine: "polyfill", reason });
  if (facts.asked === "polyfill") return polyfill("asked");
  if (!facts.hasApi) return polyfill("no api");
  // A second native transition would snap the first to its end.
  if (facts.canTakeOver) return polyfill("interrupts");
  if (facts.obstacle) return polyfill(facts.obstacle);
  if (!facts.canHold || facts.captures >= MOST_CAPTURES) return polyfill("not held");
  return { engine: "native" };
}
