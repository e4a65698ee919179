// A router may change its path before its page, as Docusaurus does while it loads one. Or it keeps
// the page, and opens a modal over it. Only the DOM tells, so the navigation waits for that.
import { attempt } from "../../errors.js";
import { closeCommit, commitPage, keepPage, seeNavigation } from "../../navigation/coordinator.js";
import type { Navigation } from "../../navigation/navigation.js";
import type { Router } from "../../navigation/router.js";
import { isBlank, type Scope } from "../../navigation/scope.js";
import { captureAgain, followOldPage, nextFrame } from "../../navigation/waiting.js";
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

function waitForPage(navigation: Navigation, to: string, router: Router, watch: Watch): void {
  const { scope } = navigation;
  const isOver = (): boolean => navigation.hasReached("committed");
  const findWaiting = (): Navigation[] => (isOver() ? [] : [navigation]);
  const stopFollowing = followOldPage([], findWaiting);
  const timer = setTimeout(() => finish(false), LONGEST_WAIT);

  function finish(hasCome: boolean): void {
    clearTimeout(timer);
    stopFollowing();
    watch.observer.disconnect();
    if (isOver()) return;
    if (hasCome) commitPage(scope, to, router);
    else keepPage(scope, router);
    scope.page = to;
    closeCommit();
  }

  watch.onChange = () => attempt(() => finish(true));
  navigation.onEnded = () => finish(false);
  keepOpen(navigation);
  // The old page stays live, which the browser's own capture does not allow.
  if (navigation.timeline?.capture?.engine !== "native") return;
  captureAgain(findWaiting());
  // A browser may count a transition that has been skipped as active until the next frame.
  if (!navigation.timeline) void nextFrame().then(() => captureAgain(findWaiting()));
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

  waitIfUnchanged(scope, to, router) {
    const watch = watches.get(scope);
    watches.delete(scope);
    if (!watch) return false;
    const hasCome = watch.changesPage(watch.observer.takeRecords(), false);
    if (hasCome) watch.observer.disconnect();
    else waitForPage(seeNavigation(scope, to, router), to, router, watch);
    return !hasCome;
  },
};
