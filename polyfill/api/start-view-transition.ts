import { withResolvers } from "../../src/timing.js";
import {
  begin,
  showTypes,
  skip,
  skipError,
  ViewTransition,
  type Lifecycle,
  type Update,
} from "./lifecycle.js";

interface Options {
  update?: Update | null;
  types?: Iterable<string> | null;
}

function readOptions(given?: Update | Options | null): Options {
  if (typeof given === "function") return { update: given };
  if (given == null) return {};
  const { update, types } = given;
  if (typeof given !== "object" || (update != null && typeof update !== "function")) {
    throw new TypeError("[ssgoi] startViewTransition takes a function, or { update, types }");
  }
  return { update, types };
}

/** Has a set call `onChange` after each call that may have changed it. */
function watchSet(set: Set<string>, onChange: () => void): void {
  for (const method of ["add", "delete", "clear"] as const) {
    const original = set[method].bind(set) as (value?: string) => never;
    set[method] = (value?: string) => {
      const result = original(value);
      onChange();
      return result;
    };
  }
}

export function startViewTransition(given?: Update | Options | null): ViewTransition {
  const options = readOptions(given);
  const types = new Set(options.types);
  const lifecycle: Lifecycle = {
    transition: new ViewTransition(),
    update: options.update,
    types,
    updated: withResolvers(),
    ready: withResolvers(),
    finished: withResolvers(),
    listening: new AbortController(),
  };
  const { transition, updated, ready, finished } = lifecycle;
  Object.assign(transition, {
    updateCallbackDone: updated.promise,
    ready: ready.promise,
    finished: finished.promise,
    types,
    skipTransition: () => skip(lifecycle, skipError("Abort", "skipTransition() was called")),
  });
  watchSet(types, () => showTypes(lifecycle));
  // A failed update is reported once, through its own promise.
  finished.promise.catch(() => {});
  begin(lifecycle);
  return transition;
}
