import { attempt, oneOf, reject } from "../errors.js";
import { setRecent } from "../recent.js";
import { audit } from "./audit.js";
import { changePage } from "./change-page.js";
import type { Navigation, SsgoiConfig } from "./config.js";
import { createControls, type Controls } from "./controls.js";
import { mount, unmount } from "./coordinator.js";
import { samePath } from "./match.js";
import { next, type Override } from "./override.js";
import { onPlayingChange, playing } from "./playing.js";
import { anchorOf, scopes, type Scope } from "./scope.js";
import { readOffsets, type Offsets } from "./scroll.js";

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
export interface Coordinator {
  /** Calls `update`, and resolves when the transition is over. Rejects only if `update` does. */
  navigate: (options: NavigateOptions) => Promise<void>;
  /** Calls a listener now and on each change, with the navigation that is playing, or null. */
  subscribe: (listener: (navigation: Navigation | null) => void) => () => void;
  controls: Controls;
  /** Overrides the next navigation only. */
  next: (override: Override) => void;
  /** Ends its transition. From then on `navigate` only calls `update`. */
  destroy: () => void;
}

const MOST_PAGES = 100;

function check({ from, to, direction = "forward" }: NavigateOptions): true {
  for (const [name, value] of Object.entries({ from, to })) {
    if (typeof value !== "string") reject(`navigate()'s ${name}`, 'a path such as "/posts"', value);
  }
  oneOf("navigate()'s direction", direction, ["forward", "back"]);
  return true;
}

/** A coordinator for whichever element `find` returns at the time. On a server it does nothing. */
export function coordinate(
  find: () => Element,
  config: SsgoiConfig,
  routerScrolls?: "window",
): Coordinator {
  const scope: Scope = {
    config,
    routerScrolls,
    followsUrl: true,
    contents: () => ({
      parent: find(),
      elements: [...find().children].filter(({ localName }) => localName !== "ssgoi-overlay"),
    }),
  };
  /** Where each page was left, for a step back that history knows nothing of. */
  const left = new Map<string, Offsets>();
  let latest: (() => Promise<unknown>) | undefined;
  audit(config);
  if (typeof window !== "undefined") mount(scope, config);

  return {
    async navigate(options) {
      const { from, to, direction, update } = options;
      if (typeof update !== "function")
        reject("navigate()'s update", "a function that changes the DOM", update);
      const plays = scopes.has(scope) && attempt(() => check(options)) && !samePath(from, to);
      if (!plays) return void (await update());
      // One that is still held goes first, so that the pages change in the order of the calls.
      void latest?.().catch(() => {});
      let updated: Promise<unknown> | undefined;
      const once = (latest = () => (updated ??= new Promise((resolve) => resolve(update()))));
      setRecent(left, from, readOffsets(anchorOf(scope)), MOST_PAGES);
      scope.page = from;
      scope.returning = direction === "back" ? (left.get(to) ?? []) : undefined;
      await changePage(scope, to, once, () => once !== latest || !scopes.has(scope));
    },
    subscribe(listener) {
      let last: Navigation | null | undefined;
      const tell = (): void => {
        const navigation = playing?.scope === scope ? playing.navigation : null;
        if (last !== (last = navigation)) attempt(() => listener(navigation));
      };
      tell();
      return onPlayingChange(tell);
    },
    controls: createControls(scope),
    next,
    destroy: () => unmount(scope),
  };
}

/** Animates the page changes among an element's children, with no framework. */
export const createCoordinator = (element: Element, config: SsgoiConfig = {}): Coordinator =>
  (element as Partial<Element> | null)?.nodeType === 1
    ? coordinate(() => element, config)
    : reject("createCoordinator()'s first argument", "the element that holds the pages", element);
