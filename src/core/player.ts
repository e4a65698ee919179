import type { Region } from "../dom/region.js";
import type { Effect } from "../effects/effect.js";
import type { Pair } from "../history/entry.js";
import type { Choice } from "./choose.js";
import type { Navigation } from "./config.js";
import type { Outcome } from "./outcome.js";
import type { Scope } from "./scope.js";

// All that the coordinator knows of the engines. `src/play` implements it, in the lazy part.

export type EngineName = "native" | "polyfill";

/** The animations of a run that has started. */
export interface Playback {
  pause(): void;
  resume(): void;
  seek(progress: number): void;
  progress(): number;
}

/** What a run plays, which only both pages together can tell. */
export interface Shown {
  /** What was asked for, or else what `auto()` has picked. */
  choice: Choice;
  /** A gallery effect has found no pair, and fades instead. */
  isStandIn?: boolean;
  /** It plays the transition that it has interrupted backwards, whatever the choice. */
  isTurn?: boolean;
}

/** One transition on screen, from the capture of the old page to the clean-up. */
export interface Run {
  readonly engine: EngineName;
  /** Present while the capture needs the DOM to stay as it is. */
  readonly capturing?: Promise<void>;
  /** Resolves when it is over, however it ends. */
  readonly ended: Promise<void>;
  readonly playback: Playback;
  /** Present once it has been planned. */
  readonly shown?: Shown;
  /** Gives the screen back unless the commit comes within `ms`. */
  expectCommit(ms: number): void;
  /** Measures the new page, plans and plays. `onStart` is called unless it fails first. */
  play(onStart: () => void): void;
  /** Has the motion end in a moment, with no jump. */
  hurry(why: Outcome): void;
  /** Tells it that its new page is on the way out too, and takes no more taps. */
  supersede(): void;
  end(why: Outcome): void;
}

/** What it takes to capture the old page. */
export interface CaptureRequest {
  scope: Region;
  engine: EngineName;
  choice: Choice;
  /** The run on screen. It is ended, and the new one starts from what it shows. */
  interrupts?: Run;
  /** The page that `interrupts` is taking away is coming back. */
  turnsRound?: boolean;
  /** `interrupts` is this scope's cover, and its picture is the old page. */
  resumesCover?: boolean;
  /** Called as the run ends, also if that is at once. */
  onEnd: (outcome: Outcome) => void;
}

/** What it takes to keep the old page on screen over an empty one. */
export interface CoverRequest extends Pick<CaptureRequest, "scope" | "onEnd"> {
  /** The effects that may play from the old page later. */
  effects: Effect[];
}

/** A page that is about to go, for a gesture that may want to show it again. */
export interface LeavingPage {
  scope: Scope;
  step: Pair;
  run?: Run;
  /** The effect as it was chosen, whatever the setting for reduced motion. */
  choice?: Choice;
}

/** A page change whose transition is on screen. */
export interface Playing {
  scope: Scope;
  navigation: Navigation;
  run?: Run;
  end(why: Outcome): void;
}

/** What the coordinator lets a gesture do. */
export interface GestureHost {
  scopes(): Scope[];
  /** The transition that is playing, if any. */
  playing(): Playing | undefined;
  /** Keeps every scope from playing. Returns a function that lifts that. */
  suppress(): () => void;
}

/** The lazy part of the library. Its methods never throw: what fails returns nothing. */
export interface Player {
  start(host: GestureHost): void;
  hasNativeApi(): boolean;
  capture(request: CaptureRequest): Run | undefined;
  /** A run that stands still, and never starts. The run that interrupts it takes its picture over. */
  cover(request: CoverRequest): Run | undefined;
}

/** A gesture that moves pages. It comes in one chunk with the player. */
export interface PageGesture {
  start(host: GestureHost): void;
  /** A page is about to go. What this returns is called if its run starts. */
  leave(leaving: LeavingPage): (() => void) | void;
  /** A new page is in the DOM, at its final offset, and has not been painted yet. */
  arrive?(scope: Scope): void;
}
