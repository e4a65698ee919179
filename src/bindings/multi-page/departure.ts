import type { BackgroundLayer } from "../../dom/background.js";
import type { Leaving, Tag } from "../../effects/effect.js";
import type { Flyer } from "../../layout/flyers.js";
import type { Neighbour } from "../../layout/neighbours.js";
import type { Surface } from "../../layout/surfaces.js";
import type { Rect } from "../../motion/rect.js";
import type { Place } from "./place.js";

// What one document tells the next. docs/stored-formats.md gives the format.

const STORAGE_KEY = "ssgoi-departure";
const VERSION = 1;

type Placed<T> = Omit<T, "element"> & { place: Place };
export type StoredTag<T extends Tag> = Omit<T, "element" | "loading">;

/** A picture that the browser has taken. */
export interface StoredGroup {
  name: string;
  box: Rect;
  backdropFilter?: string;
}

/** A page as it was left, in viewport coordinates. */
export interface Departure {
  path: string;
  /** The id of its history entry. */
  entry: number;
  box: Rect;
  /** The box with its shadows. */
  halo: Rect;
  backing: BackgroundLayer[];
  neighbours: Placed<
    Omit<Neighbour, "coveredBy" | "boxWithShadow"> & { coveredBy: Place[]; halo: Rect }
  >[];
  surfaces: Placed<Surface>[];
  tags: StoredTag<Tag>[];
  /** Only `auto()` asks for it. */
  leaving?: Leaving;
  screen: StoredGroup;
  bars: (StoredGroup & { place: Place })[];
  flyers: (StoredGroup & { tag: StoredTag<Flyer> })[];
}

/** Returns false if storage is blocked or full. */
export function saveDeparture(departure: Departure): boolean {
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify({ version: VERSION, ...departure }));
    return true;
  } catch {
    return false;
  }
}

export function hasDeparture(): boolean {
  try {
    return sessionStorage.getItem(STORAGE_KEY) !== null;
  } catch {
    return false;
  }
}

/** The departure that the last document has stored. It serves one navigation. */
export function takeDeparture(): Departure | undefined {
  try {
    const text = sessionStorage.getItem(STORAGE_KEY) ?? "{}";
    sessionStorage.removeItem(STORAGE_KEY);
    const stored = JSON.parse(text) as Departure & { version?: number };
    return stored.version === VERSION ? stored : undefined;
  } catch {
    // Storage is blocked, or holds something else.
  }
}
