// A router may change its path before its page, as Docusaurus does while it loads one. Or it keeps
// the page, and opens a modal over it. Only the DOM tells, so the page change waits for that.
import type { PageChange } from "../core/page-change.js";
import type { Router } from "../core/router.js";
import { isBlank, type Scope } from "../core/scope.js";
import { followOldPage, nextFrame } from "../dom/waiting.js";
import { attempt } from "../errors.js";
import { coordinator } from "../runtime.js";
import type { LatePages } from "./binding.js";
import { keepOpen } from "./close-commit.js";
import { createJudge, type Judge } from "./page-mutations.js";

/** A page that has not changed by then, in ms, is the one that the path shows. */
const LONGEST_WAIT = 5000;

interface Watch {
  observer: MutationObserver;
  changesPage: Judge;
  onChange?: () => void;
}

const watches = new WeakMap<Scope, Watch>();

function waitForPage(change: PageChange, to: string, router: Router, watch: Watch): void {
  const { scope } = change;
  const isOver = (): boolean => change.hasReached("committed");
  const dropCapture = (): void => {
    if (isOver()) return;
    change.dropCapture("no commit");
    change.noteOffsets();
  };
  const captureAgain = (): void => {
    dropCapture();
    if (!isOver()) attempt(() => change.leave());
  };
  const stopFollowing = followOldPage([], { onScrolling: dropCapture, captureAgain });
  const timer = setTimeout(() => finish(false), LONGEST_WAIT);

  function finish(hasCome: boolean): void {
    clearTimeout(timer);
    stopFollowing();
    watch.observer.disconnect();
    if (isOver()) return;
    if (hasCome) coordinator.commit(scope, to, router);
    else coordinator.stay(scope, router);
    scope.page = to;
    coordinator.closeCommit();
  }

  watch.onChange = () => attempt(() => finish(true));
  change.whenEnded(() => finish(false));
  keepOpen(change);
  // The old page stays live, which the browser's own capture does not allow.
  if (change.run?.engine !== "native") return;
  captureAgain();
  // A browser may count a transition that has been skipped as active until the next frame.
  if (!change.run) void nextFrame().then(captureAgain);
}

export const latePages: LatePages = {
  watch(scope) {
    if (isBlank(scope)) return;
    const observer = new MutationObserver((records) => {
      if (!watch.onChange) observer.disconnect();
      else if (watch.changesPage(records, true)) watch.onChange();
    });
    const watch: Watch = { observer, changesPage: createJudge(scope) };
    const all = { subtree: true, childList: true, attributeOldValue: true, characterData: true };
    observer.observe(scope.contents().parent, all);
    watches.set(scope, watch);
  },

  takeOver(scope, to, router) {
    const watch = watches.get(scope);
    watches.delete(scope);
    if (!watch) return false;
    const hasCome = watch.changesPage(watch.observer.takeRecords(), false);
    if (hasCome) watch.observer.disconnect();
    else waitForPage(coordinator.see(scope, to, router), to, router, watch);
    return !hasCome;
  },
};
