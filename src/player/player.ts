// The motion of a navigation: `prepare`, `leave` and `play` are called by the phases of its
// `Navigation`. This file and all that it imports are fetched as the first scope mounts.
import { recallPage, rememberPage, reopenPage } from "../bookmarks/remember.js";
import { noteScroll } from "../bookmarks/scrolled.js";
import { rememberActivation } from "../dom/activation.js";
import { canAnimate } from "../dom/measure.js";
import { attempt } from "../errors.js";
import { captureNatively, hasNativeApi } from "../native/engine.js";
import { findObstacle } from "../native/obstacles.js";
import { listeners } from "../navigation/controls.js";
import { loaded } from "../navigation/loader.js";
import type { Navigation } from "../navigation/navigation.js";
import type { Heading } from "../navigation/router.js";
import type { Scope } from "../navigation/scope.js";
import type { Choice, Played } from "../rules/choose.js";
import { anyEffectOf } from "../rules/effects-of.js";
import type { Takeover } from "../timeline/interrupt.js";
import { Timeline, type Capture } from "../timeline/timeline.js";
import {
  chooseEffect,
  claim,
  isClaimed,
  playedBy,
  refusalOf,
  releaseClaim,
} from "./choose-effect.js";
import { chooseEngine, type EngineReason } from "./choose-engine.js";
import { features, tellFeatures, type FeatureHooks } from "./features.js";
import { prepareWhenIdle } from "./idle.js";
import {
  acceptExtras,
  followLate,
  lacksCodeForTags,
  loadedExtras,
  loadExtras,
  measureOldPage,
  needsPolyfill,
  waitForExtras,
  type Extras,
} from "./load-extras.js";
import { refuseReactTransitions } from "./refuse-react.js";
import { startTransition } from "./transition.js";

/** The navigation that has a timeline. There is one at a time. */
let onScreen: Navigation | undefined;

/** Starts the browser's capture, if that is to play. Returns what the router has to wait for. */
function prepare(navigation: Navigation, canHold: boolean): Promise<void> | undefined {
  void loadExtras();
  tellFeatures((feature) => feature.prepare?.(navigation));
  if (claimOrDropCapture(navigation)) return navigation.timeline?.capturing;
  const choice = decideEffect(navigation);
  if (!choice || !canHold) return;
  const wait = whyNotNative(navigation, true) ? undefined : startNativeCapture(navigation, choice);
  // The polyfill engine is among the extras. It takes the old page later, in `leave`.
  return wait ?? waitForExtras();
}

/** Returns the capture, or what has to come before it. Nothing if the page has an obstacle. */
function startNativeCapture(navigation: Navigation, choice: Choice): Promise<void> | undefined {
  const { scope, hold } = navigation;
  const earlier = findEarlier(navigation)?.timeline;
  if (earlier) {
    // The browser cannot capture its own transition, so that has to end first.
    earlier.hurry("next page");
    return earlier.finished;
  }
  const waitForTags = lacksCodeForTags(scope, choice.effect) && waitForExtras();
  if (waitForTags) return waitForTags;

  onScreen?.endTimeline("next page");
  const old = measureOldPage(scope, choice.effect);
  hold.obstacle = findObstacle(old);
  if (hold.obstacle) return;
  hold.captures++;
  begin(navigation, choice, (timeline) =>
    captureNatively(old, timeline, followLate, !!loadedExtras()),
  );
  return navigation.timeline?.capturing;
}

/** The DOM is about to change. Unless the browser has the old page, the polyfill engine takes it. */
function leave(navigation: Navigation, willBeBlank?: () => boolean): void {
  void loadExtras();
  const earlier = findEarlier(navigation);
  if (earlier?.timeline && earlier.scope === navigation.scope && !navigation.joinsTransition) {
    // One cover serves a whole chain of redirects.
    if (!earlier.isCover || !willBeBlank?.()) earlier.timeline.isSuperseded = true;
  }
  if (navigation.timeline?.capturing) navigation.endTimeline("no commit");
  if (!claimOrDropCapture(navigation)) {
    const choice = decideEffect(navigation);
    if (choice) captureAsClones(navigation, choice);
    else if (willBeBlank) coverIfBlank(navigation, willBeBlank);
  }
  refuseReactTransitions(navigation.timeline);
  tellFeatures((feature) => feature.leave?.(navigation));
}

/** The new page is in the DOM, at its final offset. */
function play(navigation: Navigation): void {
  const { choice, step } = navigation;
  if (choice?.source) playedBy.set(step, choice);
  tellFeatures((feature) => feature.arrive?.(navigation));
  if (!navigation.timeline) return;
  navigation.advanceTo("drawn");
  navigation.timeline.drawNewPage();
}

/** Notes the outcome on the navigation, if nothing is to play. */
function decideEffect(navigation: Navigation): Choice | undefined {
  const choice = chooseEffect(navigation, !!onScreen);
  if (typeof choice !== "string") return choice;
  navigation.outcome = choice;
}

function whyNotNative(navigation: Navigation, canHold: boolean): EngineReason | undefined {
  const { scope, hold } = navigation;
  const earlier = findEarlier(navigation)?.timeline?.capture;
  return chooseEngine({
    asked: scope.config.engine,
    hasApi: hasNativeApi(),
    canHold,
    captures: hold.captures,
    canTakeOver: earlier?.engine === "polyfill" || (!!loadedExtras() && turnsRound(navigation)),
    obstacle: hold.obstacle,
  }).reason;
}

/** Claims the commit for a capture, unless an inner scope has. Says whether there is one left. */
function claimOrDropCapture(navigation: Navigation): boolean {
  const refusal = refusalOf(navigation.scope);
  if (refusal) navigation.endTimeline(refusal);
  if (navigation.timeline) claim(navigation);
  return !!navigation.timeline;
}

/** An earlier navigation whose transition, or whose cover, is still on screen. */
function findEarlier(navigation: Navigation): Navigation | undefined {
  if (onScreen !== navigation && (onScreen?.isCover || onScreen?.hasReached("drawn")))
    return onScreen;
}

/** Whether this brings back the page that the transition on screen takes away, as it is seen. */
function turnsRound(navigation: Navigation): boolean {
  const { scope, step, target } = navigation;
  const earlier = findEarlier(navigation);
  if (earlier?.scope !== scope || earlier.step.from !== step.to) return false;
  const opensWhereLeft = target ?? recallPage(scope, step.to);
  // Otherwise a link opens that page at the top.
  return !!opensWhereLeft || earlier.before.offsets.flat().every((offset) => offset === 0);
}

function captureAsClones(navigation: Navigation, choice: Choice): void {
  const extras = loadedExtras();
  if (!extras) return void (navigation.outcome = "not loaded");
  const { scope } = navigation;
  navigation.whyNotNative = whyNotNative(navigation, false);
  const earlier = findEarlier(navigation);
  // The cover of a redirect has the picture of the page that the user has left.
  const cover = earlier?.isCover && earlier.scope === scope ? earlier.timeline?.capture : undefined;
  const running = cover ? undefined : earlier?.timeline;
  const takeover = running && extras.interrupt(running, turnsRound(navigation));
  onScreen?.endTimeline("next page");
  const captureOldPage = () => cover ?? extras.captureClones(measureOldPage(scope, choice.effect));
  begin(navigation, choice, captureOldPage, takeover);
}

/**
 * A route that redirects shows nothing until its target comes. With no effect to play meanwhile,
 * the old page stays on screen, and the transition to the target starts from it.
 */
function coverIfBlank(navigation: Navigation, willBeBlank: () => boolean): void {
  const { scope, joinsTransition } = navigation;
  const extras = loadedExtras();
  if (!extras || joinsTransition || onScreen || isClaimed() || !canAnimate()) return;
  if (!scope.config.transitions?.length || !willBeBlank()) return;
  navigation.isCover = true;
  const timeline = openTimeline(navigation);
  timeline.attempt(() =>
    extras.startCover(timeline, measureOldPage(scope, anyEffectOf(scope.config))),
  );
}

/** Gives a navigation the screen, until the timeline that this returns is over. */
export function openTimeline(navigation: Navigation): Timeline {
  const timeline = new Timeline();
  navigation.timeline = timeline;
  onScreen = navigation;
  timeline.defer(() => {
    const { scope, info, played } = navigation;
    navigation.timeline = undefined;
    navigation.outcome = navigation.isCover ? "blank" : (timeline.outcome ?? "finished");
    // `auto()` turns out to play nothing only after the commit.
    if (timeline.outcome === "none" && scope.arrival) scope.arrival.hasTransition = false;
    if (onScreen === navigation) onScreen = undefined;
    if (navigation.hasReached("drawn")) navigation.end(navigation.outcome);
    if (!played) return;
    notify();
    queueMicrotask(() => attempt(() => scope.config.onEnd?.(info)));
  });
  return timeline;
}

/** Tells the app that a navigation's motion has started. */
export function announceStart(navigation: Navigation, played: Played): void {
  navigation.advanceTo("playing");
  navigation.info = { ...navigation.info, engine: navigation.timeline?.capture?.engine };
  navigation.played = played;
  // What `auto()` picks depends on the screen, which may be another by the time of Back.
  if (played.choice.isPicked) playedBy.set(navigation.step, played.choice);
  for (const call of navigation.timeline?.whenStarted ?? []) call();
  notify();
  attempt(() => navigation.scope.config.onStart?.(navigation.info));
}

function begin(
  navigation: Navigation,
  choice: Choice,
  captureOldPage: (timeline: Timeline) => Capture | undefined,
  takeover?: Takeover,
): void {
  const timeline = openTimeline(navigation);
  const onStart = (played: Played): void => announceStart(navigation, played);
  const request = { choice, captureOldPage, takeover, onStart, extras: loadedExtras() };
  timeline.attempt(() => startTransition(timeline, request));
}

/** A transition can end in the middle of a render, where React takes no updates. */
export const notify = (): void => queueMicrotask(() => [...listeners].forEach(attempt));

export const player = {
  prepare,
  leave,
  play,
  releaseClaim,
  rememberPage,
  reopenPage,
  mount(scope: Scope): void {
    // After a reload, Back may come before any press.
    const hasReturned = !!scope.firstEntry?.offsets[scope.key];
    if (needsPolyfill(scope) || hasReturned) void loadExtras();
    tellFeatures((feature) => feature.mount?.(scope));
  },
  head: (scope: Scope, heading?: Heading): void =>
    tellFeatures((feature) => feature.head?.(scope, heading)),
  onScreen: (): Navigation | undefined => onScreen,
  /** The navigation that is between its `onStart` and its `onEnd`. */
  playing: (): Navigation | undefined => (onScreen?.state === "playing" ? onScreen : undefined),
  /** Called with each chunk that has the player in it. */
  start({ feature, extras }: { feature?: FeatureHooks; extras?: Extras }): void {
    addEventListener("click", rememberActivation, true);
    addEventListener("scroll", noteScroll, true);
    if (!loaded.player) void prepareWhenIdle();
    if (extras) acceptExtras(extras);
    feature?.start?.();
    if (feature) features.push(feature);
  },
};
