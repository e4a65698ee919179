// A document plays one view transition at a time, and the latest wins. React starts one for any commit
// that touches a `<ViewTransition>`, which would take the screen from a page effect. But if the call
// throws, as it does in a browser without the API, React just commits. So that is what it is told.
import type { Timeline } from "../timeline/timeline.js";

const NAME = "startViewTransition";

/**
 * Nothing marks a call as React's, but its update waits for the fonts, under names that no minifier
 * changes. A call that is not recognised goes through, and wins like any of the app's own.
 */
function isReacts(options: unknown): boolean {
  const { update } = Object(options) as { update?: unknown };
  return /\.defaultView[^]*\.fonts\.ready/.test(String(update));
}

/** Has React commit without view transitions of its own, until a timeline is over. */
export function refuseReactTransitions(timeline: Timeline | undefined): void {
  if (!timeline || typeof document[NAME] !== "function") return;
  const own = Object.getOwnPropertyDescriptor(document, NAME);
  document[NAME] = new Proxy(Reflect.get(document, NAME), {
    apply(start, self, args: unknown[]) {
      if (isReacts(args[0])) throw new Error("[ssgoi] A page transition has the screen");
      return Reflect.apply(start, self, args) as unknown;
    },
  });
  timeline.defer(() => {
    if (own) Object.defineProperty(document, NAME, own);
    else Reflect.deleteProperty(document, NAME);
  });
}
