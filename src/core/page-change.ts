import { departures } from "../dom/departures.js";
import { canAnimate } from "../dom/measure.js";
import { attempt } from "../errors.js";
import type { Entry, Pair } from "../history/entry.js";
import { readOffsets, type Offsets } from "../history/offsets.js";
import type { Choice } from "./choose.js";
import type { Navigation } from "./config.js";
import { decide } from "./decide.js";
import { development } from "./development.js";
import { Hold } from "./hold.js";
import type { Outcome } from "./outcome.js";
import type { CaptureRequest, EngineName, Run, Shown } from "./player.js";
import type { Router } from "./router.js";
import { anchorOf, isBlank, type Scope } from "./scope.js";
import { scrollNewPage } from "./scroll.js";
import type { Shared } from "./shared.js";

/** The states of a page change, in order. It can skip any of them, but never goes back. */
export const STATES = [
  "seen", // The router is heading for another page. The commit may never come.
  "chosen", // The rules have been asked. The browser may be capturing the old page.
  "captured", // The DOM is about to change, and the old page has been captured if it is to play.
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

/**
 * One scope's change of page, from the first sight of it to the end of its transition. Its steps
 * stand in the order that they are taken: `prepare`, `leave`, `commit`, `scroll`, `play` and `end`.
 */
export class PageChange {
  state: State = "seen";
  /** What the app is told. */
  navigation: Navigation;
  /** The capture of the old page, and then the transition. An engine can give up at any time. */
  run?: Run;
  /** Where the old page was scrolled to as it went. */
  offsetsBefore: Offsets = [];

  private readonly step: Pair;
  private readonly target?: Entry;
  /** It completes a redirect whose transition has begun: the page arrives in the moving layer. */
  private readonly joinsTransition: boolean;
  private choice?: Choice;
  private shown?: Shown;
  /** Why its last run ended, or why it has had none. */
  private outcome: Outcome = "no commit";
  private readonly hold: Hold;
  /** Its run only keeps the old page on screen. */
  private isCover = false;
  /** The scope's page has changed again, and no run has taken over from this one. */
  private isSuperseded = false;
  private leavingElements: Element[] = [];
  private afterLayoutEffects?: (() => void) | void;
  private onEnded?: () => void;
  /** What the gestures do if the run starts. */
  private whenStarted: ((() => void) | void)[] = [];

  /** `replaced` is a page change that the scope was heading for until now, and never made. */
  constructor(
    readonly scope: Scope,
    to: string,
    private readonly router: Router,
    private readonly shared: Shared<PageChange>,
    replaced?: PageChange,
  ) {
    const { traversal } = router.history.position();
    // A redirect is one navigation in two commits. The first one's page is empty, or never painted.
    const wasNeverPainted =
      shared.onScreen?.scope === scope && shared.onScreen.state === "committed";
    const isRedirect = !traversal && (wasNeverPainted || isBlank(scope));
    const origin = isRedirect ? scope.arrival : undefined;
    this.joinsTransition = !!origin?.played;
    this.target = traversalTarget(router);
    this.step = { from: origin?.from ?? scope.page ?? to, to };
    this.navigation = { ...this.step, direction: traversal?.back ? "back" : "forward" };
    const path = router.path ?? to;
    const earlier = replaced?.hold;
    const isSameMove = earlier?.path === path && earlier.target === this.target;
    this.hold = isSameMove ? earlier : new Hold(path, this.target);
  }

  hasReached(state: State): boolean {
    return STATES.indexOf(this.state) >= STATES.indexOf(state);
  }

  /** Whether this is still the change that the router is making. A render can come many times. */
  isHeadingFor(to: string, router: Router): boolean {
    if (this.hasReached("committed") || this.step.to !== to) return false;
    return this.state === "captured" || this.target === traversalTarget(router);
  }

  /**
   * The page change is coming. If the commit `canWait`, this starts the native capture, and returns
   * what to wait for before calling it again.
   */
  prepare(canWait: boolean): Promise<void> | undefined {
    const { hold, shared } = this;
    const wait = this.startCapture(canWait && !hold.isSpent());
    if (!wait || hold.isSpent()) return;
    hold.count(wait, () => shared.onScreen?.dropCapture("no commit"));
    return wait;
  }

  /** Calls `onLeave`, once for the router's navigation. Returns a promise while that delays the swap. */
  callOnLeave(): Promise<void> | undefined {
    return this.hold.callOnLeave(this.scope.config, this.navigation);
  }

  private startCapture(canWait: boolean): Promise<void> | undefined {
    const delay = canWait ? this.callOnLeave() : undefined;
    if (delay) return delay;
    if (this.keepsCapture()) return this.run?.capturing;
    const choice = this.choose();
    if (!choice || !canWait) return;

    const { loader } = this.shared;
    if (!loader.player) return loader.awaitPlayer(this.scope.config);
    if (this.scope.config.engine === "polyfill" || !loader.player.hasNativeApi()) return;
    const earlier = this.findEarlier()?.run;
    if (earlier) {
      // A second native transition would snap the first to its end. So the polyfill engine takes
      // over in `leave` where it can. Where it cannot, the first is hurried there.
      if (earlier.engine === "polyfill" || this.turnsRound()) return;
      earlier.hurry("next page");
      return earlier.ended;
    }
    if (!this.hold.mayCapture()) return;
    this.capture("native", choice);
    // The native engine turns down a page that it would not draw rightly.
    if (!this.run) this.hold.stopCapturing();
    return this.run?.capturing;
  }

  /**
   * The DOM is about to change. Captures the old page now, unless the browser has it already.
   * `willBeBlank` tells whether the commit holds an empty page, where the binding can see that.
   */
  leave(willBeBlank?: () => boolean): void {
    const { scope, shared } = this;
    void this.callOnLeave();
    const earlier = this.findEarlier();
    if (earlier?.scope === scope && !this.joinsTransition) {
      // One cover serves a whole chain of redirects.
      if (!earlier.isCover || !willBeBlank?.()) earlier.supersede();
    }
    if (this.run?.capturing) this.dropCapture("no commit");
    if (!this.keepsCapture()) {
      const choice = this.choose();
      if (choice) this.capture("polyfill", choice);
      else if (willBeBlank) this.coverIfBlank(willBeBlank);
    }

    this.advanceTo("captured");
    this.noteOffsets();
    this.forgetOldPage();
    this.leavingElements = scope.contents().elements;
    for (const element of this.leavingElements) departures.set(element, !!this.run);
    const leaving = { scope, step: this.step, run: this.run, choice: this.choice };
    this.whenStarted = shared.loader.gestures.map((each) => attempt(() => each.leave(leaving)));
  }

  /** Takes note of where the old page is scrolled to. */
  noteOffsets(): void {
    this.offsetsBefore = readOffsets(anchorOf(this.scope));
    this.shared.scrollMemory.remember(this.scope, this.offsetsBefore);
  }

  /** The DOM has changed, and the new page's own layout effects are still to run. */
  commit(): void {
    const { scope, step, shared } = this;
    this.advanceTo("committed");
    const played = this.joinsTransition || (!!this.run && !this.isCover);
    scope.page = step.to;
    scope.arrival = { from: step.from, played };
    if (this.choice?.source) shared.playedBy.set(step, this.choice);
    const navigation = { ...step, direction: this.navigation.direction };
    this.afterLayoutEffects = scrollNewPage(scope, navigation, {
      before: this.offsetsBefore,
      remembered: shared.scrollMemory.recall(scope, step.to),
      y: shared.overrides.current?.y,
    });
  }

  /** The layout effects have run. Completes the scrolling, and files the step for Back to undo. */
  scroll(): void {
    if (this.state !== "committed") return;
    const { scope } = this;
    this.advanceTo("scrolled");
    this.afterLayoutEffects?.();
    const { entry, traversal } = this.router.history.position();
    const awaitsRedirect = !scope.arrival?.played && isBlank(scope);
    if (!traversal && !awaitsRedirect) entry.steps[scope.key] ??= this.step;
  }

  /** Every scope of the commit has been scrolled, and nothing has been painted yet. */
  play(): void {
    if (this.state !== "scrolled") return;
    for (const gesture of this.shared.loader.gestures) attempt(() => gesture.arrive?.(this.scope));
    const { run } = this;
    if (!run) return this.end(this.outcome);
    this.advanceTo("drawn");
    this.forgetOldPage();
    run.play(() => {
      this.advanceTo("playing");
      this.navigation = { ...this.navigation, engine: run.engine };
      this.shown = run.shown;
      // What `auto()` picks depends on the screen, which may be another by the time of Back.
      const picked = run.shown?.choice;
      if (picked?.isPicked) this.shared.playedBy.set(this.step, picked);
      for (const call of this.whenStarted) call?.();
      this.shared.notify();
      attempt(() => this.scope.config.onStart?.(this.navigation));
    });
  }

  /** Ends it in whatever state, on the page that is in the DOM. */
  end(why: Outcome): void {
    if (this.state === "ended") return;
    const wasPlaying = this.state === "playing";
    const hasLeft = this.hasReached("captured");
    this.advanceTo("ended");
    this.outcome = why;
    this.dropCapture(why);
    if (hasLeft) {
      const { scope, navigation, outcome, choice, shown } = this;
      development?.explain({ scope, navigation, outcome, choice, shown });
    }
    this.forgetOldPage();
    this.afterLayoutEffects = undefined;
    this.whenStarted = [];
    this.onEnded?.();
    this.onEnded = undefined;
    if (!wasPlaying) return;
    this.shared.notify();
    // It can end in the middle of a render, where React takes no updates.
    queueMicrotask(() => attempt(() => this.scope.config.onEnd?.(this.navigation)));
  }

  /** Has a function called as it ends. */
  whenEnded(call: () => void): void {
    this.onEnded = call;
  }

  /** Ends a transition that leads to a page which has gone since. */
  endIfSuperseded(): void {
    if (this.isSuperseded) this.end("next page");
  }

  /** Gives the screen back. Before the commit, the old page can be captured again. */
  dropCapture(why: Outcome): void {
    this.run?.end(why);
  }

  private advanceTo(state: State): void {
    if (!this.hasReached(state)) this.state = state;
  }

  /** Returns what is to play, if anything is. */
  private choose(): Choice | undefined {
    const { navigation, shared } = this;
    this.advanceTo("chosen");
    if (this.joinsTransition) {
      this.outcome = "redirect";
      return;
    }
    const { traversal } = this.router.history.position();
    const { choice, plays, refusal } = decide(this, { navigation, traversal, shared });
    this.choice = choice;
    if (refusal) this.outcome = refusal;
    return plays;
  }

  /** Whether it has a capture that it may still play, as no inner scope has claimed the commit. */
  private keepsCapture(): boolean {
    const { claims } = this.shared;
    const refusal = claims.refusalOf(this.scope);
    if (refusal) this.dropCapture(refusal);
    if (this.run) claims.take(this);
    return !!this.run;
  }

  /** An earlier page change whose transition, or whose cover, is still on screen. */
  private findEarlier(): PageChange | undefined {
    const { onScreen } = this.shared;
    if (!onScreen || onScreen === this) return;
    return onScreen.isCover || onScreen.hasReached("drawn") ? onScreen : undefined;
  }

  /** Whether this brings back the page that the transition on screen takes away, as it is seen. */
  private turnsRound(): boolean {
    const earlier = this.findEarlier();
    if (earlier?.scope !== this.scope || earlier.step.from !== this.step.to) return false;
    const opensWhereLeft = this.target ?? this.shared.scrollMemory.recall(this.scope, this.step.to);
    // Otherwise a link opens that page at the top.
    return !!opensWhereLeft || earlier.offsetsBefore.flat().every((offset) => offset === 0);
  }

  private supersede(): void {
    this.isSuperseded = true;
    this.run?.supersede();
  }

  private capture(engine: EngineName, choice: Choice): void {
    const { player } = this.shared.loader;
    if (!player) {
      this.outcome = "not loaded";
      return;
    }
    const earlier = this.findEarlier();
    if (!earlier) this.shared.onScreen?.dropCapture("next page");
    const request = {
      engine,
      choice,
      interrupts: earlier?.run,
      turnsRound: this.turnsRound(),
      resumesCover: earlier?.isCover && earlier.scope === this.scope,
    };
    this.startRun((base) => player.capture({ ...base, ...request }));
  }

  /**
   * A route that redirects shows nothing until its target comes. With no effect to play meanwhile,
   * the old page stays on screen, and the transition to the target starts from it.
   */
  private coverIfBlank(willBeBlank: () => boolean): void {
    const { claims, loader, onScreen } = this.shared;
    if (this.joinsTransition || onScreen || claims.isTaken() || !canAnimate()) return;
    const { transitions } = this.scope.config;
    if (!transitions?.length || !willBeBlank()) return;
    const effects = attempt(() => transitions.map((rule) => rule.transition)) ?? [];
    this.isCover = true;
    this.startRun((base) => loader.player?.cover({ ...base, effects }));
  }

  private startRun(
    start: (base: Pick<CaptureRequest, "scope" | "onEnd">) => Run | undefined,
  ): void {
    const onEnd = (outcome: Outcome): void => {
      this.run = undefined;
      this.outcome = this.isCover ? "blank" : outcome;
      // `auto()` turns out to play nothing only after the commit.
      if (outcome === "none" && this.scope.arrival) this.scope.arrival.played = false;
      if (this.shared.onScreen === this) this.shared.onScreen = undefined;
      if (this.hasReached("drawn")) this.end(this.outcome);
    };
    this.run = start({ scope: this.scope, onEnd });
    if (this.run) this.shared.onScreen = this;
  }

  private forgetOldPage(): void {
    for (const element of this.leavingElements.splice(0)) departures.delete(element);
  }
}
