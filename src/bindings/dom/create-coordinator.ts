import { lineage } from "../../dom/measure.js";
import { contentsOf } from "../../dom/region.js";
import { attempt, oneOf, reject } from "../../errors.js";
import { createEntry } from "../../history/entry.js";
import type { PageState } from "../../history/session-history.js";
import { goBack } from "../../navigation/back.js";
import { browserRouter } from "../../navigation/browser-router.js";
import { createControls, subscribe, type Handle } from "../../navigation/controls.js";
import { mountScope, unmountScope } from "../../navigation/coordinator.js";
import { loaded } from "../../navigation/loader.js";
import { overrideNext } from "../../navigation/override.js";
import type { Router } from "../../navigation/router.js";
import { mountedScopes, type Scope } from "../../navigation/scope.js";
import { readPage } from "../../navigation/scroll.js";
import { setRecent } from "../../recent.js";
import { audit } from "../../rules/audit.js";
import type { NavigationInfo, SsgoiConfig } from "../../rules/config.js";
import { samePath } from "../../rules/paths.js";
import { DomChange } from "./dom-change.js";

/** One page change, for {@link Coordinator.navigate}. */
export interface NavigateOptions {
  from: string;
  to: string;
  /** Needed only where the change is not a move through the browser's history. */
  direction?: "forward" | "back";
  /** Changes the DOM. It may be async. */
  update: () => unknown;
}

/** Plays the page changes inside one element. */
export interface Coordinator extends Handle {
  /** Calls `update`, and resolves when the transition is over. Rejects only if `update` does. */
  navigate: (options: NavigateOptions) => Promise<void>;
  /** Calls a listener now and on each change, with the navigation that is playing, or null. */
  subscribe: (listener: (navigation: NavigationInfo | null) => void) => () => void;
  /** Ends its transition. From then on `navigate` only calls `update`. */
  destroy: () => void;
}

const MOST_PAGES = 100;

function checkOptions({ from, to, direction = "forward" }: NavigateOptions): true {
  for (const [name, value] of Object.entries({ from, to })) {
    if (typeof value !== "string") reject(`navigate()'s ${name}`, 'a path such as "/posts"', value);
  }
  oneOf("navigate()'s direction", direction, ["forward", "back"]);
  return true;
}

/** Makes an update that can be asked for many times, and runs the first time. */
function runOnce(update: () => unknown): () => Promise<unknown> {
  let result: Promise<unknown> | undefined;
  return () => (result ??= new Promise((resolve) => resolve(update())));
}

/** The innermost scope whose page holds an element. */
function findScopeAround(element: Element): Scope | undefined {
  for (const ancestor of lineage(element)) {
    const scope = [...mountedScopes].find((each) => each.contents().elements.includes(ancestor));
    if (scope) return scope;
  }
}

/**
 * The router for a step back that is no move through the browser's history. It leads to an entry of
 * its own, which holds how the page was left.
 */
function withStepBack(router: Router, { key }: Scope, left?: PageState): Router {
  const { history } = router;
  const target = createEntry(history.position().entry.id);
  target.offsets[key] = left?.offsets ?? [];
  target.bookmarks[key] = left?.bookmark;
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

/** Takes a change through its steps. The update is called whatever happens. */
async function changeWith(change: DomChange, update: () => Promise<unknown>): Promise<void> {
  const held = change.hold();
  if (held) await held;
  change.leave();
  try {
    await update();
  } catch (error) {
    change.cancel("failed update");
    throw error;
  }
  change.commit();
  await change.ended;
}

/** A coordinator for whichever element `findElement` returns at the time. On a server it does nothing. */
export function coordinate(
  findElement: () => Element,
  config: SsgoiConfig,
  router: Router,
): Coordinator {
  const scope: Scope = {
    key: "",
    config,
    router,
    // It is told of no page until the first one is left.
    isWidget: false,
    isAlwaysHeld: true,
    contents: () => contentsOf(findElement()),
  };
  /** How each page was left, for a step back that history knows nothing of. */
  const leftAs = new Map<string, PageState>();
  let latest: { change: DomChange; update: () => Promise<unknown> } | undefined;
  const isMounted = (): boolean => mountedScopes.has(scope);
  const ownChange = () => {
    const playing = loaded.player?.playing();
    return playing?.scope === scope ? playing : undefined;
  };

  audit(config);
  if (typeof window !== "undefined") mountScope(scope);

  return {
    async navigate(options) {
      const { from, to, direction } = options;
      if (typeof options.update !== "function") {
        reject("navigate()'s update", "a function that changes the DOM", options.update);
      }
      const update = runOnce(options.update);
      if (!isMounted() || !attempt(() => checkOptions(options)) || samePath(from, to)) {
        await update();
        return;
      }
      // One that is still held goes first, so that the pages change in the order of the calls.
      // Its own caller is told if it fails.
      latest?.change.cancel("no commit");
      latest?.update().catch(() => {});
      setRecent(leftAs, from, readPage(scope), MOST_PAGES);
      scope.page = from;
      scope.parent = findScopeAround(findElement());
      const ownRouter = direction === "back" ? withStepBack(router, scope, leftAs.get(to)) : router;
      const change = new DomChange([scope], to, ownRouter);
      latest = { change, update };
      await changeWith(change, update);
    },
    subscribe(listener) {
      let told: NavigationInfo | null | undefined;
      const tell = (): void => {
        const navigation = ownChange()?.info ?? null;
        if (navigation === told) return;
        told = navigation;
        attempt(() => listener(navigation));
      };
      tell();
      return subscribe(tell);
    },
    controls: createControls(() => ownChange()?.timeline),
    next: overrideNext,
    back: (fallback) => goBack(fallback, scope),
    destroy: () => unmountScope(scope),
  };
}

/** Animates the page changes among an element's children, with no framework. */
export function createCoordinator(element: Element, config: SsgoiConfig = {}): Coordinator {
  if ((element as Partial<Element> | null)?.nodeType !== 1) {
    reject("createCoordinator()'s first argument", "the element that holds the pages", element);
  }
  return coordinate(() => element, config, browserRouter);
}
