import type { Run } from "../core/player.js";

// A document plays one view transition at a time, and the latest wins. React starts one for any commit
// that touches a `<ViewTransition>`, which would take the screen from a page effect. But if the call
// throws, as it does in a browser without the API, React just commits. So that is what it is told.

const NAME = "startViewTransition";

const runs = new Set<Run>();
let restore: (() => void) | undefined;

/**
 * Nothing marks a call as React's, but its update waits for the fonts, under names that no minifier
 * changes. A call that is not recognised goes through, and wins like any of the app's own.
 */
function isReacts(options: unknown): boolean {
  const { update } = Object(options) as { update?: unknown };
  return /\.defaultView[^]*\.fonts\.ready/.test(String(update));
}

/** Returns what undoes it. */
function refuseReact(): () => void {
  const own = Object.getOwnPropertyDescriptor(document, NAME);
  document[NAME] = new Proxy(Reflect.get(document, NAME), {
    apply(start, self, args: unknown[]) {
      if (isReacts(args[0])) throw new Error("[ssgoi] A page transition has the screen");
      return Reflect.apply(start, self, args) as unknown;
    },
  });
  return () => {
    if (own) Object.defineProperty(document, NAME, own);
    else Reflect.deleteProperty(document, NAME);
  };
}

/** Has React commit without view transitions of its own, until a run has ended. */
export function keepScreenFor(run: Run): void {
  if (typeof document[NAME] !== "function") return;
  restore ??= refuseReact();
  runs.add(run);
  void run.ended.then(() => {
    runs.delete(run);
    if (runs.size) return;
    restore?.();
    restore = undefined;
  });
}
