import { unshadowed } from "../dom/element.js";
import { OWN_ID } from "../dom/ours.js";
import type { Region } from "../dom/region.js";
import { viewport } from "../dom/screen.js";
import { attempt, report } from "../errors.js";
import { isResized, type Snapshot } from "../layout/snapshot.js";
import type { Layer, MoveInto, Storyboard, WholeScreenTest } from "../layout/storyboard.js";
import type { Style, Track } from "../motion/keyframes.js";
import { afterFreeTime, PROMPT_COMMIT } from "../timing.js";
import type { Outcome } from "./outcome.js";

export type EngineName = "native" | "polyfill";

/** The old page as an engine has captured it. */
export interface Capture {
  engine: EngineName;
  snapshot: Snapshot;
  /** Present if the DOM has to stay as it is until this resolves. */
  pending?: Promise<void>;
  needsWholeScreen?: WholeScreenTest;
  /** Draws both pages, and resolves once they are playing. Only clones can be drawn a second time. */
  draw(storyboard: Storyboard, timeline: Timeline): void | Promise<void>;
  /** The clones of the old screen, where it has been captured as such. */
  picture?: { element: HTMLElement; start(): void; hide(elements: Element[]): void };
  /** Lets what is on screen outlive its timeline. The browser's own pictures cannot. */
  handOver?(): MoveInto | undefined;
}

/** The means by which a feature draws a part of the screen itself, over either engine. */
export interface Painter {
  /** The old page is being captured. */
  capture(old: Snapshot): void;
  draw(
    storyboard: Storyboard,
    timeline: Timeline,
    drawPages: (storyboard: Storyboard) => void | Promise<void>,
  ): void | Promise<void>;
}

export const painters = /* @__PURE__ */ new WeakMap<Region, Painter>();

/** The screen is frozen from a native capture to the commit, for no more than this free time, in ms. */
const LONGEST_FREEZE = 500;
/** The longest that hurrying takes, in ms. */
const HURRY = 140;
/** One frame at 60 Hz, in ms. */
const FRAME_TIME = 16;

/** Warps the time that an animation has left: its own pace at first, and ever faster from there. */
function speedUp(animation: Animation): void {
  const { effect, timeline } = animation;
  if (!effect || !timeline) return;
  const { progress, duration } = effect.getComputedTiming() as {
    progress: number;
    duration: number;
  };
  const rest = 1 - progress;
  const time = Math.min(HURRY, (rest * duration) / 3);
  const pace = time / duration || 0;
  const stops = [0, 1, 2, 3, 4, 5, 6, 7, 8].map(
    (step) => progress + (pace * step) / 8 + (rest - pace) * (step / 8) ** 3,
  );
  effect.updateTiming({ duration: time, easing: `linear(${stops.join()})` });
  animation.startTime = timeline.currentTime;
}

/**
 * One transition on screen, from the capture of the old page to the clean-up. Every change to the
 * screen goes through it, and is undone when it ends. It ends by itself when its tracks have played.
 */
export class Timeline {
  capture?: Capture;
  /** Present while the capture needs the DOM to stay as it is. */
  capturing?: Promise<void>;
  storyboard?: Storyboard;
  /** Each animation that is playing, with the track that it is of. */
  readonly animations: { track: Partial<Layer>; animation: Animation }[] = [];
  /** The element that each track was put on. */
  readonly targets = new Map<Track, Element>();
  /** Each is called if the motion starts. */
  readonly whenStarted: (() => void)[] = [];
  hasNewPage = false;
  /** It plays ahead of its new page. That layer is empty, and the end waits for the page. */
  isAhead = false;
  /** Has the polyfill engine picture the new page again, at once, as `measure` finds it. */
  redraw?: (measure: () => Snapshot) => void;
  /** Its new page is on the way out too, and takes no more taps. */
  isSuperseded = false;
  isOver = false;
  /** Why it has to end soon, if it has. */
  hurriedBy?: Outcome;
  /** Why it was hurried in mid-flight, or else why it ended. */
  outcome?: Outcome;

  readonly #cleanUps: (() => void)[] = [];
  #onNewPage?: () => void;
  #stopWaiting?: () => void;
  /** Resolves when it is over, however it ends. */
  readonly finished = new Promise<void>((resolve) => this.defer(resolve));

  /** Keeps a capture until the new page is in the DOM. `drawNewPage` then calls `onNewPage`, which is to `draw`. */
  awaitNewPage(capture: Capture, onNewPage: () => void): void {
    this.capture = capture;
    this.#onNewPage = onNewPage;
    this.capturing = capture.pending?.then(() => {
      this.capturing = undefined;
      this.expectCommit(LONGEST_FREEZE);
    });
    this.defer(() => this.#stopWaiting?.());
    this.endIfHiddenOrResized();
  }

  /** Gives the screen back unless the commit comes within `ms`. */
  expectCommit(ms = PROMPT_COMMIT): void {
    this.#stopWaiting?.();
    if (this.isOver || this.hasNewPage) return;
    this.#stopWaiting = afterFreeTime(ms, () => this.end("no commit"));
  }

  /** The new page is in the DOM, and at its final offset. */
  drawNewPage(): void {
    this.hasNewPage = true;
    this.#stopWaiting?.();
    this.attempt(() => this.#onNewPage?.());
  }

  /** Has the engine that took a capture draw both pages. */
  draw(storyboard: Storyboard, capture = this.capture): void | Promise<void> {
    const drawPages = (pages: Storyboard) => capture?.draw((this.storyboard = pages), this);
    const painter = painters.get(storyboard.next.region);
    const drawn = painter ? painter.draw(storyboard, this, drawPages) : drawPages(storyboard);
    const since = storyboard.motion?.since;
    if (since) for (const { animation } of this.animations) animation.startTime = since;
    return drawn;
  }

  /** The engine has drawn. `onStart` may pause or seek, so it comes before any frame is skipped. */
  start(onStart: () => void, startsAtRest: boolean): void {
    if (this.isOver) return;
    for (const [ms, call] of this.storyboard?.motion?.plan.cues ?? []) this.#cue(ms, call);
    if (this.hurriedBy) this.hurry(this.hurriedBy);
    if (!this.isOver) onStart();
    // The screen shows the first frame already, so to draw that would only put the rest off.
    for (const { animation } of startsAtRest ? this.animations : []) {
      const isAtStart = animation.playState === "running" && animation.currentTime === 0;
      if (isAtStart) animation.currentTime = FRAME_TIME;
    }
  }

  /** Plays the rest in a moment, starting at the speed that it has. */
  hurry(why: Outcome): void {
    this.hurriedBy ??= why;
    if (!this.animations.length || this.outcome) return;
    this.outcome = why;
    try {
      for (const { animation } of this.animations) speedUp(animation);
    } catch {
      // This browser has no `linear()` easing.
      this.end(why);
    }
  }

  /** Ends it at once, on the page that is in the DOM. */
  end(why: Outcome): void {
    // The browser may report the end of its own transition before that of the tracks.
    const hasRunOut = this.animations[0]?.animation.playState === "finished";
    this.outcome ??= hasRunOut ? "finished" : why;
    this.isOver = true;
    for (const cleanUp of this.#cleanUps.splice(0).reverse()) attempt(cleanUp);
    // Whoever still has one of its animations must not keep the old page alive by that.
    this.capture = this.storyboard = this.#onNewPage = this.redraw = undefined;
    this.whenStarted.length = 0;
  }

  // How engines and gestures change the screen.

  /** Keeps a style on an element without touching its attributes. */
  readonly setStyle = (element: Element, style: Style, pseudoElement?: string): Animation =>
    this.#animate(element, [style, style], { pseudoElement });

  play(element: Element, track: Track, pseudoElement?: string): void {
    const { still, moving, duration } = track;
    this.targets.set(track, element);
    this.setStyle(element, still, pseudoElement);
    if (duration === undefined) return;
    // A layer that never moves still needs an animation, to keep its time.
    for (const keyframes of moving.length ? moving : [[]]) {
      const animation = this.#animate(element, keyframes, { duration, pseudoElement });
      animation.onfinish = () => this.#endIfPlayed();
      animation.oncancel = () => this.end("cancelled");
      this.animations.push({ track, animation });
    }
  }

  /** Listens on the window, to events that do not bubble too. */
  on(type: string, listener: (event: Event) => void, passive = true): void {
    addEventListener(type, listener, { capture: true, passive });
    this.defer(() => removeEventListener(type, listener, true));
  }

  /** Runs `cleanUp` at the end, or now if that has come. */
  defer(cleanUp: () => void): void {
    if (this.isOver) attempt(cleanUp);
    else this.#cleanUps.push(cleanUp);
  }

  /** Runs an action. If that throws, the error is logged and the live page shows. */
  attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      report(error);
      this.end("mistake");
    }
  }

  endIfHiddenOrResized(): void {
    const size = viewport();
    for (const type of ["visibilitychange", "pagehide"]) this.on(type, () => this.end("hidden"));
    this.on("resize", () => isResized(size, viewport()) && this.end("resized"));
  }

  #endIfPlayed(): void {
    const tracks = this.animations.filter(({ track }) => track.duration);
    const hasPlayed = tracks.every(({ animation }) => animation.playState === "finished");
    if (hasPlayed && (!this.isAhead || this.hurriedBy)) this.end("finished");
  }

  #animate(element: Element, keyframes: Keyframe[], timing: KeyframeAnimationOptions): Animation {
    const options = { fill: "both", id: OWN_ID, ...timing } as const;
    const animation = unshadowed(element).animate(keyframes, options);
    this.defer(() => animation.cancel());
    return animation;
  }

  /** Calls a function once the tracks have played for `duration`, or else at the end. */
  #cue(duration: number, call: () => void): void {
    let isCalled = false;
    const callOnce = (): void => {
      if (!isCalled) queueMicrotask(() => attempt(call));
      isCalled = true;
    };
    const animation = new Animation(new KeyframeEffect(null, null, { duration, fill: "both" }));
    animation.onfinish = callOnce;
    animation.play();
    this.animations.push({ track: {}, animation });
    // First in the list is last to run, so that cues keep their order.
    this.#cleanUps.unshift(callOnce, () => animation.cancel());
  }
}
