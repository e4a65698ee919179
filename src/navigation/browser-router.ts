import { watchBrowserHistory } from "../history/browser-history.js";
import { openAtStart } from "../history/open-at-start.js";
import { readOuterOffsets } from "../history/outer-offsets.js";
import type { SessionHistory } from "../history/session-history.js";
import type { Router } from "./router.js";

let watched: SessionHistory | undefined;

/** Starts to follow the browser's history, unless that has begun. */
export const startBrowserHistory = (): SessionHistory => (watched ??= watchBrowserHistory());

/** The browser's history. Nothing touches the DOM until one of its methods is called. */
export const browserHistory: SessionHistory = {
  track: (scope) => startBrowserHistory().track(scope),
  position: () => startBrowserHistory().position(),
  afterCommit: () => startBrowserHistory().afterCommit?.(),
  settle: () => startBrowserHistory().settle(),
  back: () => history.back(),
};

/** A router on the browser's history that leaves scrolling to us. Adapters start from it. */
export const browserRouter: Router = {
  history: browserHistory,
  readOuterOffsets,
  scrollPushedPage: ({ page, outer }) => openAtStart(page, outer, location.hash),
};
