import { development } from "../dev/development.js";
import { departures } from "../dom/departures.js";
import { canAnimate } from "../dom/measure.js";
import { attempt } from "../errors.js";
import type { Entry, Pair } from "../history/entry.js";
import type { PageState } from "../history/session-history.js";
import type { EngineReason } from "../player/choose-engine.js";
import type { Choice, Played } from "../rules/choose.js";
import type { NavigationInfo } from "../rules/config.js";
import type { Outcome } from "../timeline/outcome.js";
import type { Timeline } from "../timeline/timeline.js";
import { Hold } from "./hold.js";
import { createWait, loaded, loadPlayer } from "./loader.js";
import { currentOverride } from "./override.js";
import type { Router } from "./router.js";
import { isBlank, type Scope } from "./scope.js";
import { readPage, scrollNewPage } from "./scroll.js";

/** The states of a navigation, in order. It can skip any of them, but never goes back. */
export const STATES = [
  "seen", // The router is heading for another page. The commit may never come.
  "left", // The DOM is about to change, and the old page has been captured if it is to play.
  "committed", // The new page is in the DOM.
  "scrolled", // Its layout effects have run, and it is at its final offset.
  "drawn", // An engine is drawing both pages.
  "playing", // The app has been told of the start.
  "ended",
] as const;

export type State = (typeof STATES)[number];

/** The entry that Back or Forward is leading to, if that is what the router is doing. */
function traversalTarget(router: Router): Entry | undefined {
  const { entry, traversal } = router.history.position();
  return traversal && entry;
}

export function directionOf(router: Router): NavigationInfo["direction"] {
  const isBack = router.history.position().traversal?.back ?? currentOverride()?.isBack;
  return isBack ? "back" : "forward";
}

const waitForPlayer = /* @__PURE__ */ createWait();

/**
 * One scope's change of page, from the first sight of it to the end of its transition. Its phases
 * stand in the order that they are taken: `prepare`, `leave`, `commit`, `scroll`, `play` and `end`.
 * All that is to do with the motion it leaves to the player, which may not have loaded.
 */
export class Navigation {
  state: State = "seen";
  /** What the app is told. */
  info: NavigationInfo;
  /** The two pages, as history files them for Back to undo. */
  readonly step: Pair;
  /** The entry that it leads to, if it is Back or Forward. */
  readonly target?: Entry;
  /** It completes a redirect whose transition has begun: the page arrives in the moving layer. */
  readonly joinsTransition: boolean;
  readonly hold: Hold;
  /** The old page as it went. */
  before: PageState = { offsets: [] };
  /** Called once as it ends. */
  onEnded?: () => void;

  // The player keeps these.
  /** Present from the capture of the old page to the end of the motion. */
  timeline?: Timeline;
  /** Its timeline only keeps the old page on screen. */
  isCover?: boolean;
  /** Why its last timeline ended, or why it has had none. */
  outcome: Outcome = "no commit";
  /** What the rules gave, and what played for that. */
  choice?: Choice;
  played?: Played;
  whyNotNative?: EngineReason;

  #oldElements: Element[] = [];
  #afterLayoutEffects?: (() => void) | void;

  /** `replaced` is a navigation that the scope was heading for until now, and never made. */
  constructor(
    readonly scope: Scope,
    to: string,
    readonly router: Router,
    replaced?: Navigation,
  ) {
    const { traversal } = router.history.position();
    // A redirect is one navigation in two commits. The first one's page is empty, or never painted.
    const onScreen = loaded.player?.onScreen();
    const wasNeverPainted = onScreen?.scope === scope && onScreen.state === "committed";
    const isRedirect = !traversal && (wasNeverPainted || isBlank(scope));
    const origin = isRedirect ? scope.arrival : undefined;
    this.joinsTransition = !!origin?.hasTransition;
    this.target = traversalTarget(router);
    this.step = { from: origin?.from ?? scope.page ?? to, to };
    this.info = { ...this.step, direction: directionOf(router) };
    const path = router.path ?? to;
    const isSameMove = replaced?.hold.path === path && replaced.target === this.target;
    this.hold = isSameMove ? replaced.hold : new Hold(path);
  }

  /**
   * The commit is coming. If the router can be held, this returns what to wait for before it is
   * called again: the app's `onLeave`, the player, or the browser's capture of the old page.
   */
  prepare(isHoldable: boolean): Promise<void> | undefined {
    const { hold } = this;
    const { player } = loaded;
    const canHold = isHoldable && !hold.isSpent();
    let wait = canHold ? this.callOnLeave() : undefined;
    if (player) wait ??= player.prepare(this, canHold);
    else if (canHold && canAnimate()) wait ??= waitForPlayer(loadPlayer(this.scope.config));
    if (!wait || hold.isSpent()) return;
    hold.count(wait, () => loaded.player?.onScreen()?.endTimeline("no commit"));
    return wait;
  }

  /**
   * The DOM is about to change. Captures the old page now, unless the browser has it already.
   * `willBeBlank` tells whether the commit holds an empty page, where the binding can see that.
   */
  leave(willBeBlank?: () => boolean): void {
    void this.callOnLeave();
    if (loaded.player) attempt(() => loaded.player?.leave(this, willBeBlank));
    else this.outcome = "not loaded";
    this.advanceTo("left");
    this.noteOffsets();
    this.#forgetOldPage();
    this.#oldElements = this.scope.contents().elements;
    for (const element of this.#oldElements) departures.set(element, !!this.timeline);
  }

  /** The DOM has changed, and the new page's own layout effects are still to run. */
  commit(): void {
    const { scope, step } = this;
    this.advanceTo("committed");
    const hasTransition = this.joinsTransition || (!!this.timeline && !this.isCover);
    scope.page = step.to;
    scope.arrival = { from: step.from, hasTransition };
    this.#afterLayoutEffects = scrollNewPage(scope, this.info, this.before.offsets, () =>
      loaded.player?.reopenPage(this),
    );
  }

  /** The layout effects have run. Completes the scrolling, and files the step for Back to undo. */
  scroll(): void {
    if (this.state !== "committed") return;
    const { scope } = this;
    this.advanceTo("scrolled");
    this.#afterLayoutEffects?.();
    const { entry, traversal } = this.router.history.position();
    const awaitsRedirect = !scope.arrival?.hasTransition && isBlank(scope);
    if (!traversal && !awaitsRedirect) entry.steps[scope.key] ??= this.step;
  }

  /** Every scope of the commit has been scrolled, and nothing has been painted yet. */
  play(): void {
    if (this.state !== "scrolled") return;
    this.#forgetOldPage();
    loaded.player?.play(this);
    if (!this.timeline) this.end(this.outcome);
  }

  /** Ends it in whatever state, on the page that is in the DOM. */
  end(why: Outcome): void {
    if (this.state === "ended") return;
    const hasLeft = this.hasReached("left");
    this.advanceTo("ended");
    this.outcome = why;
    this.endTimeline(why);
    if (hasLeft) development?.explain(this);
    this.#forgetOldPage();
    this.onEnded?.();
    this.onEnded = this.#afterLayoutEffects = undefined;
  }

  /** Calls `onLeave`, once for the router's navigation. Returns a promise while that delays the swap. */
  callOnLeave(): Promise<void> | undefined {
    return this.hold.callOnLeave(this.scope.config, this.info);
  }

  noteOffsets(): void {
    this.before = readPage(this.scope);
    loaded.player?.rememberPage(this.scope, this.before);
  }

  /** Gives the screen back, whatever it shows. Before the commit, the old page can be captured again. */
  endTimeline(why: Outcome): void {
    this.timeline?.end(why);
  }

  /** Whether this is still the change that the router is making. A render can come many times. */
  isHeadingFor(to: string, router: Router): boolean {
    if (this.hasReached("committed") || this.step.to !== to) return false;
    return this.state === "left" || this.target === traversalTarget(router);
  }

  hasReached(state: State): boolean {
    return STATES.indexOf(this.state) >= STATES.indexOf(state);
  }

  advanceTo(state: State): void {
    if (!this.hasReached(state)) this.state = state;
  }

  #forgetOldPage(): void {
    for (const element of this.#oldElements.splice(0)) departures.delete(element);
  }
}
