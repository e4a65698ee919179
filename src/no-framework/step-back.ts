import type { Router } from "../core/router.js";
import { createEntry, type Entry } from "../history/entry.js";

/**
 * The router for a step back that is no move through the browser's history. It leads to an entry of
 * its own, which holds the offsets that the page was left at.
 */
export function withStepBack(router: Router, offsets: Entry["offsets"]): Router {
  const { history } = router;
  const target = { ...createEntry(history.position().entry.id), offsets };
  return {
    ...router,
    history: {
      ...history,
      position() {
        const position = history.position();
        if (position.traversal) return position;
        return { ...position, entry: target, traversal: { back: true, crossed: target } };
      },
    },
  };
}
