import { withResolvers } from "../../src/timing.js";
import { begin, showTypes, skip, skipError, type Lifecycle, type Update } from "./lifecycle.js";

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

/** What `startViewTransition` returns. Its members are on its prototype, where feature tests look. */
export class ViewTransition {
  readonly #lifecycle: Lifecycle;

  constructor({ update, types }: Options) {
    const lifecycle = (this.#lifecycle = {
      transition: this,
      update,
      types: new Set(types),
      updated: withResolvers(),
      ready: withResolvers(),
      finished: withResolvers(),
      listening: new AbortController(),
      waits: 0,
    });
    watchSet(lifecycle.types, () => showTypes(lifecycle));
    // A failed update is reported once, through its own promise.
    lifecycle.finished.promise.catch(() => {});
    begin(lifecycle);
  }

  get updateCallbackDone(): Promise<void> {
    return this.#lifecycle.updated.promise;
  }

  get ready(): Promise<void> {
    return this.#lifecycle.ready.promise;
  }

  get finished(): Promise<void> {
    return this.#lifecycle.finished.promise;
  }

  get types(): Set<string> {
    return this.#lifecycle.types;
  }

  get transitionRoot(): Element {
    return document.documentElement;
  }

  skipTransition(): void {
    skip(this.#lifecycle, skipError("Abort", "skipTransition() was called"));
  }

  waitUntil(promise: unknown): void {
    const release = (): void => void this.#lifecycle.waits--;
    this.#lifecycle.waits++;
    Promise.resolve(promise).then(release, release);
  }
}

export const startViewTransition = (given?: Update | Options | null): ViewTransition =>
  new ViewTransition(readOptions(given));
