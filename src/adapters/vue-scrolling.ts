import type { Router as VueRouter } from "vue-router";
import type { ScopeGroup } from "../bindings/dom/scope-group.js";
import { writeOffsets } from "../history/offsets.js";
import { openAtStart } from "../history/open-at-start.js";
import type { Router } from "../navigation/router.js";

/** One call of the app's `scrollBehavior`. */
interface Question {
  /** Absent until it has answered. */
  answer?: "kept" | "scrolled";
  /** Undoes our guess, should it answer late that the position is to be kept. */
  putBack?: () => void;
}

function isTop(position: unknown): boolean {
  const { el, left, top } = position as { el?: unknown; left?: number; top?: number };
  return !el && !left && !top;
}

/** Has the scopes of a router scroll as its `scrollBehavior` says. With none, a page opens at its top. */
export function watchScrollBehavior(
  { options, currentRoute }: VueRouter,
  group: ScopeGroup,
): Pick<Router, "keepsScroll" | "scrollPushedPage"> {
  const { scrollBehavior } = options;
  let latest: Question | undefined;

  if (scrollBehavior) {
    options.scrollBehavior = (to, from, saved) => {
      const question: Question = {};
      latest = question;
      const hear = <T>(position: T): T | false => {
        question.answer = position ? "scrolled" : "kept";
        if (!position && question === latest) question.putBack?.();
        // A late answer, as Nuxt's is, would undo `"remember"`, `next({ y })` or a swipe between tabs.
        const isLate = result instanceof Promise && to.path !== from.path;
        return position && isLate && isTop(position) && group.hasPlacedPage() ? false : position;
      };
      const result = scrollBehavior(to, from, saved);
      return result instanceof Promise ? result.then(hear) : hear(result);
    };
  }

  return {
    keepsScroll: () => latest?.answer === "kept",
    scrollPushedPage({ page, before, outer }) {
      const { hash } = currentRoute.value;
      if (latest?.answer === "scrolled") {
        // The router scrolls the window alone. The panes do as it does.
        if (!hash) writeOffsets(page, [[scrollX, scrollY]]);
        return;
      }
      // An answer that is still to come is too late for the first frame, and mostly is the top.
      openAtStart(page, outer, hash);
      if (latest) latest.putBack = () => writeOffsets(page, before);
    },
  };
}
