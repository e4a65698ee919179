// The one coordinator of a document, and its one view of the browser's history. Nothing here
// touches the DOM until a scope mounts.
import type { Navigation } from "./core/config.js";
import { createControls } from "./core/controls.js";
import { createDocumentCoordinator } from "./core/coordinator.js";
import type { Router } from "./core/router.js";
import { watchBrowserHistory } from "./history/browser-history.js";
import { openAtStart } from "./history/open-at-start.js";
import type { SessionHistory } from "./history/session-history.js";

export const coordinator = /* @__PURE__ */ createDocumentCoordinator(() => import("./lazy.js"));

let watched: SessionHistory | undefined;

/** Starts to follow the browser's history, unless that has begun. */
export const startBrowserHistory = (): SessionHistory => (watched ??= watchBrowserHistory());

/** A router on the browser's history that leaves scrolling to us. Adapters start from it. */
export const browserRouter: Router = {
  history: {
    follow: (follower) => startBrowserHistory().follow(follower),
    position: () => startBrowserHistory().position(),
    afterCommit: () => startBrowserHistory().afterCommit?.(),
    settle: () => startBrowserHistory().settle(),
    back: () => history.back(),
  },
  scrollPushedPage: ({ page, host }) => openAtStart(page, host, location.hash),
};

/** The navigation that is playing in any scope, or null. */
export const playingNavigation = (): Navigation | null => coordinator.playing()?.navigation ?? null;

/** Drives the transition that is playing in any scope. */
export const controls = /* @__PURE__ */ createControls(() => coordinator.playing()?.run);
