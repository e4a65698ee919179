import type { Outcome } from "../core/outcome.js";
import type { Tag } from "../effects/effect.js";
import type { Style, Track } from "../motion/keyframes.js";
import type { Rect } from "../motion/rect.js";
import type { Arrangement } from "./arrange.js";
import type { View } from "./view.js";

export type LayerName = "old" | "new";

/** Something that each of a navigation's two pages has. */
export type OldAndNew<T> = Record<LayerName, T>;

/** A planned navigation, ready to be drawn. Each page is a layer, in a frame at `box`. */
export interface Show extends Arrangement {
  /** The frame has the corners of an ancestor that clips the page. */
  isRounded: boolean;
  /** The frame's size and clip. */
  frame: Style;
  /** What the frame shows where neither layer covers it. */
  backdrop: string;
  layers: OldAndNew<Layer>;
  /** The effect's own boxes, which lie above both. */
  effectParts: Track[];
  /** The pairs that fly above all that. */
  flights: Flight[];
  interrupted?: Interrupted;
}

/** An interrupted transition that plays on inside one of the layers. */
export interface Interrupted {
  moveInto: MoveInto;
  layer: LayerName;
}

/** Moves what an engine has handed over into a layer at `box`, unless it is over by now. */
export type MoveInto = (layer: HTMLElement, box: Rect) => void;

/** Two elements, lifted out of their pages, inside a window that is the size of the frame. */
export interface Flight {
  tags: OldAndNew<Tag>;
  window: Track;
  tracks: OldAndNew<Track>;
}

/** A page as an engine needs it. */
export interface Page {
  view: View;
  /** The elements that may fly. */
  flyers: Tag[];
  /** Every element of the document that has a `view-transition-name`. */
  named: Element[];
}

export interface Layer extends Track {
  /** It lies above the other layer. */
  front: boolean;
}

/** How an engine changes the screen. All of it is undone when the navigation ends. */
export interface Stage {
  /** Keeps a style on an element without touching its attributes. */
  hold: (element: Element, style: Style, pseudoElement?: string) => Animation;
  /** Plays a layer's track on an element. */
  play(element: Element, layer: Track, pseudoElement?: string): void;
  /** Calls a function once the tracks have played for `ms`, or else as the navigation ends. */
  cue(ms: number, call: () => void): void;
  /** All that is playing. */
  tracks: { layer: Partial<Layer>; animation: Animation }[];
  /** Plays the rest in a moment, starting at the speed that it has. */
  hurry(why: Outcome): void;
  /** Listens on the window, to events that do not bubble too. */
  on(type: string, listener: (event: Event) => void, passive?: boolean): void;
  /** Runs `cleanUp` when the navigation ends, or now if it has. */
  defer(cleanUp: () => void): void;
  /** Ends the navigation at once, on the new page. */
  end: (why: Outcome) => void;
  ended: boolean;
  /** Why it was hurried, or else why it ended. */
  outcome?: Outcome;
}

/** The old page as an engine has captured it. */
export interface Capture {
  /** Present while the capture needs the DOM to stay as it is. */
  pending?: Promise<void>;
  /** A larger box, where the engine cannot draw the new page rightly in the one that was arranged. */
  widen?(next: View, arrangement: Arrangement): Rect | undefined;
  /**
   * Draws both pages, after the commit, and resolves once the layers are playing. `measure` gives
   * the new page as it stands later on. Only a capture of clones can be shown again, on a new stage.
   */
  show(next: Page, show: Show, measure: () => View, stage: Stage): void | Promise<void>;
  /** Lets what is on screen outlive its stage. The browser's own pictures cannot. */
  handOver?(): MoveInto | undefined;
}

/** Captures the old page, and later plays a show with it. Nothing if the page is not for it. */
export type Engine = (old: Page, stage: Stage) => Capture | undefined;
