import { fetches } from "../../src/dom/names/sheet-texts.js";
import { TYPES } from "../../src/dom/names/translate-css.js";
import { createTree, type Tree } from "./tree.js";

// The lifecycle of CSS View Transitions, with its phases, its order and its error names.

type Update = () => unknown;

/** The screen is not held for longer than this, in ms, by the update or by style sheets. */
const LONGEST_UPDATE = 4000;
const LONGEST_FETCH = 200;

function defer() {
  let resolve!: (value?: unknown) => void;
  let reject!: (reason: unknown) => void;
  const promise = new Promise((...settlers) => ([resolve, reject] = settlers));
  return { promise, resolve, reject };
}

const failure = (name: string, why: string): DOMException =>
  new DOMException(`[ssgoi] The view transition was skipped: ${why}`, `${name}Error`);

let active: { transition: ViewTransition; skip: (reason: unknown) => void } | undefined;
/** Updates run in the order of their calls, and before any later capture. */
const updates: Update[] = [];
const flushUpdates = (): void => updates.splice(0).forEach((update) => update());

export const activeTransition = (): ViewTransition | null => active?.transition ?? null;

export class ViewTransition {
  declare readonly updateCallbackDone: Promise<unknown>;
  declare readonly ready: Promise<unknown>;
  declare readonly finished: Promise<unknown>;
  declare readonly types: Set<string>;
  declare skipTransition: () => void;
}

export function startViewTransition(
  given?: Update | { update?: Update | null; types?: Iterable<string> | null } | null,
): ViewTransition {
  const { update, types } =
    typeof given === "function" ? { update: given, types: [] } : (given ?? {});
  if ((given != null && Object(given) !== given) || typeof (update ?? defer) !== "function") {
    throw new TypeError("[ssgoi] startViewTransition takes a function, or { update, types }");
  }
  const root = document.documentElement;
  const [updated, ready, finished] = [defer(), defer(), defer()];
  const listening = new AbortController();
  let scheduled = false;
  let done = false;
  let tree: Tree | undefined;
  let timer: ReturnType<typeof setTimeout>;

  const clear = (): void => {
    done = true;
    listening.abort();
    clearTimeout(timer);
    tree?.remove();
    if (active?.transition !== transition) return;
    active = undefined;
    root.removeAttribute(TYPES);
  };
  const skip = (reason: unknown): void => {
    if (done) return;
    schedule();
    clear();
    ready.reject(reason);
    finished.resolve(updated.promise);
  };
  /** Takes a step that may meet a name twice, or too much to copy. */
  const step = (action: () => void): void => {
    try {
      if (!done) action();
    } catch (error) {
      skip(failure("InvalidState", (error as Error).message));
    }
  };

  const activate = (): void => {
    clearTimeout(timer);
    tree!.show();
    ready.resolve();
    const watch = (): void => {
      if (done) return;
      // Asked again afterwards, because others may have been added meanwhile.
      const playing = tree!.playing();
      if (playing.length) void Promise.allSettled(playing.map((each) => each.finished)).then(watch);
      else {
        clear();
        finished.resolve();
      }
    };
    requestAnimationFrame(watch);
  };
  const schedule = (): void => {
    if (scheduled) return;
    scheduled = true;
    updates.push(() =>
      new Promise((resolve) => resolve(update?.())).then(
        () => {
          updated.resolve();
          step(activate);
        },
        (reason) => {
          updated.reject(reason);
          if (!done) ready.promise.catch(() => {});
          skip(reason);
        },
      ),
    );
    setTimeout(flushUpdates);
  };
  const setUp = (): void => {
    if (done) return;
    flushUpdates();
    step(() => {
      tree = createTree();
      timer = setTimeout(
        () => skip(failure("Timeout", "its update took too long")),
        LONGEST_UPDATE,
      );
      schedule();
    });
  };

  const set = new Set(types ?? []);
  const showTypes = (): void => {
    if (active?.transition === transition) root.setAttribute(TYPES, [...set].join(" "));
  };
  for (const method of ["add", "delete", "clear"] as const) {
    const original = set[method].bind(set) as (type: string) => never;
    set[method] = (type?: string) => [original(type!), showTypes()][0]!;
  }
  const transition = Object.assign(new ViewTransition(), {
    updateCallbackDone: updated.promise,
    ready: ready.promise,
    finished: finished.promise,
    types: set,
    skipTransition: () => skip(failure("Abort", "skipTransition() was called")),
  });
  // A failed update is reported once, through its own promise.
  finished.promise.catch(() => {});

  const upset = (): void => skip(failure("InvalidState", "the page was hidden or resized"));
  if (document.hidden) upset();
  else {
    active?.skip(failure("Abort", "another one started"));
    active = { transition, skip };
    showTypes();
    const width = innerWidth;
    addEventListener("visibilitychange", upset, listening);
    addEventListener("resize", () => width === innerWidth || upset(), listening);
    const fetched = [
      Promise.all(fetches),
      new Promise((resolve) => setTimeout(resolve, LONGEST_FETCH)),
    ];
    void Promise.race(fetched).then(() => requestAnimationFrame(setUp));
  }
  return transition;
}
