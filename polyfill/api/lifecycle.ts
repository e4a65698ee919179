import { adoptTranslations, whenSheetsFetched } from "../../src/dom/names/sheet-texts.js";
import { TYPES } from "../../src/dom/names/translate-css.js";
import type { Resolvers } from "../../src/timing.js";
import { requestFrame, resumeRendering, suppressRendering } from "./suppress.js";
import { createTree, type Tree } from "./tree.js";

// The lifecycle of CSS View Transitions, with its phases, its order and its error names. A
// transition goes through `begin`, `captureOldState`, `runUpdate`, `animate` and `handleFrame`,
// and may `skip` to the end from any of them.

export type Update = () => unknown;

/** The state of one transition. */
export interface Lifecycle {
  /** What the app holds of it. */
  transition: object;
  update?: Update | null;
  types: Set<string>;
  updated: Resolvers;
  ready: Resolvers;
  finished: Resolvers;
  /** Removes its listeners. */
  listening: AbortController;
  /** How many of the promises that `waitUntil` was given have yet to settle. */
  waits: number;
  /** Its update has been queued, which happens once whatever else does. */
  scheduled?: boolean;
  /** It has finished, or has been skipped. */
  done?: boolean;
  /** Present once the old state has been captured. */
  tree?: Tree;
  /** Skips it if its update takes too long. */
  timer?: ReturnType<typeof setTimeout>;
}

/** The screen is not held for longer than this, in ms, by the update or by style sheets. */
const LONGEST_UPDATE = 4000;
const LONGEST_FETCH = 200;

let active: Lifecycle | undefined;
/** Updates run in the order of their calls, and before any later capture. */
const awaitingUpdate: Lifecycle[] = [];

export const activeTransition = (): object | null => active?.transition ?? null;

export const skipError = (name: string, why: string): DOMException =>
  new DOMException(`[ssgoi] The view transition was skipped: ${why}`, `${name}Error`);

/** React reports a skipped transition as an error, unless it is in one of the browsers' wordings. */
const WORDINGS = {
  wasHidden: "View transition was skipped because document visibility state is hidden.",
  hidden: "Skipping view transition because document visibility state has become hidden.",
  resized: "Skipping view transition because viewport size changed.",
};

/** Puts the active transition's types on the root, where the translated selectors look for them. */
export function showTypes(lifecycle: Lifecycle): void {
  if (active !== lifecycle) return;
  document.documentElement.setAttribute(TYPES, [...lifecycle.types].join(" "));
}

export function begin(lifecycle: Lifecycle): void {
  const abandon = (why: keyof typeof WORDINGS): void =>
    skip(lifecycle, new DOMException(WORDINGS[why], "InvalidStateError"));
  if (document.hidden) return abandon("wasHidden");
  if (active) skip(active, skipError("Abort", "another one started"));
  active = lifecycle;
  adoptTranslations();
  showTypes(lifecycle);

  const { signal } = lifecycle.listening;
  const width = innerWidth;
  const onResize = (): void => {
    if (innerWidth !== width) abandon("resized");
  };
  addEventListener("visibilitychange", () => abandon("hidden"), { signal });
  addEventListener("resize", onResize, { signal });

  const timeout = new Promise((resolve) => setTimeout(resolve, LONGEST_FETCH));
  void Promise.race([whenSheetsFetched(), timeout]).then(() =>
    requestFrame(() => captureOldState(lifecycle)),
  );
}

function captureOldState(lifecycle: Lifecycle): void {
  if (lifecycle.done) return;
  flushUpdates();
  stepOrSkip(lifecycle, () => {
    lifecycle.tree = createTree();
    suppressRendering();
    lifecycle.timer = setTimeout(
      () => skip(lifecycle, skipError("Timeout", "its update took too long")),
      LONGEST_UPDATE,
    );
    scheduleUpdate(lifecycle);
  });
}

function scheduleUpdate(lifecycle: Lifecycle): void {
  if (lifecycle.scheduled) return;
  lifecycle.scheduled = true;
  awaitingUpdate.push(lifecycle);
  setTimeout(flushUpdates);
}

function flushUpdates(): void {
  for (const lifecycle of awaitingUpdate.splice(0)) runUpdate(lifecycle);
}

function runUpdate(lifecycle: Lifecycle): void {
  const { update, updated, ready } = lifecycle;
  new Promise((resolve) => resolve(update?.())).then(
    () => {
      updated.resolve();
      stepOrSkip(lifecycle, () => animate(lifecycle));
    },
    (reason) => {
      updated.reject(reason);
      // `ready` is about to be rejected for the same reason, which is to be reported only once.
      if (!lifecycle.done) ready.promise.catch(() => {});
      skip(lifecycle, reason);
    },
  );
}

function animate(lifecycle: Lifecycle): void {
  clearTimeout(lifecycle.timer);
  // The update may have replaced the root's attributes, as Astro's does.
  showTypes(lifecycle);
  resumeRendering();
  lifecycle.tree?.showNewState();
  lifecycle.ready.resolve();
  requestFrame(() => handleFrame(lifecycle));
}

function handleFrame(lifecycle: Lifecycle): void {
  stepOrSkip(lifecycle, () => {
    lifecycle.tree?.update();
    if (lifecycle.waits || lifecycle.tree?.isPlaying()) {
      requestFrame(() => handleFrame(lifecycle));
    } else {
      cleanUp(lifecycle);
      lifecycle.finished.resolve();
    }
  });
}

/** Takes a step that may meet a name twice, too much to copy, or an element that has gone. */
function stepOrSkip(lifecycle: Lifecycle, step: () => void): void {
  if (lifecycle.done) return;
  try {
    step();
  } catch (error) {
    skip(lifecycle, skipError("InvalidState", (error as Error).message));
  }
}

/** Ends a transition without its animation. Its update still runs. */
export function skip(lifecycle: Lifecycle, reason: unknown): void {
  if (lifecycle.done) return;
  scheduleUpdate(lifecycle);
  cleanUp(lifecycle);
  lifecycle.ready.reject(reason);
  lifecycle.finished.resolve(lifecycle.updated.promise);
}

function cleanUp(lifecycle: Lifecycle): void {
  lifecycle.done = true;
  lifecycle.listening.abort();
  clearTimeout(lifecycle.timer);
  lifecycle.tree?.remove();
  if (active !== lifecycle) return;
  active = undefined;
  resumeRendering();
  document.documentElement.removeAttribute(TYPES);
}
