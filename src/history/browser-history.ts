import { addIdToState, currentKey, idInState } from "./entry-key.js";
import type { Entry } from "./entry.js";
import { watchWrites } from "./history-writes.js";
import { liesBehind, openKnownEntries } from "./known-entries.js";
import { navigationApi } from "./navigation-api.js";
import { predictChange, routeIn } from "./predict.js";
import {
  remember,
  type Position,
  type SessionHistory,
  type TrackedScope,
  type Traversal,
} from "./session-history.js";
import {
  keepStillUntilNextTask,
  keepWindowStill,
  windowOffset,
  type StillWindow,
} from "./still-window.js";

/** An intercepted move fires no `hashchange`, which a hash router may be waiting for. */
const canCallOffScroll = (event: NavigateEvent): boolean =>
  event.canIntercept &&
  !event.defaultPrevented &&
  event.destination.sameDocument &&
  !event.hashChange;

/**
 * Starts to follow the browser's history. The Navigation API tells of every move, whoever makes it
 * and whatever the state. Without it, `pushState` and `popstate` do.
 */
export function watchBrowserHistory(): SessionHistory {
  const navigation = navigationApi();
  const scopes = new Set<TrackedScope>();
  const entries = openKnownEntries();
  const first = entries.enterLoaded();
  const position: Position = { entry: first, shown: first };
  let shownRoute = routeIn(location.href);
  let leftAt = windowOffset();
  let stillWindow: StillWindow | undefined;
  /** What the Navigation API announced last. */
  let announced: NavigateEvent | undefined;
  let lastPopState: Event | undefined;
  let lastLength = history.length;
  /** Where the last click has led the browser, until the next `popstate`. */
  let clickedAddress: string | undefined;

  function markShown(): void {
    position.shown = position.entry;
    shownRoute = routeIn(location.href);
  }

  function endTraversal(): void {
    position.traversal = undefined;
    stillWindow?.release();
    stillWindow = undefined;
    markShown();
  }

  function rememberShown(): void {
    // Where Back has led out of every scope, none was left to say that its page had come.
    if (!scopes.size) endTraversal();
    remember(position.shown, scopes);
    leftAt = windowOffset();
  }

  const predict = (entry: Entry, address: string): ReturnType<typeof predictChange> =>
    predictChange(entry, [...scopes], routeIn(address) !== shownRoute);

  /** Whether a scope is going to restore the offsets, in place of the browser. */
  const scopeRestores = (entry: Entry, address: string): boolean =>
    entry.managed &&
    predict(entry, address) === "another page" &&
    [...scopes].some((scope) => scope.managesScroll());

  function onPush(): void {
    // Ids are times, so that later entries have larger ones across reloads too.
    const previous = position.entry.id;
    const id = Math.max(Date.now(), previous + 1);
    if (!navigation) entries.forgetAfter(position.entry);
    position.entry = position.pushed = entries.enter(undefined, id);
    position.entry.previous = previous;
    lastLength = history.length;
    endTraversal();
  }

  function onReplace(addressBefore: string): void {
    const { entry } = position;
    const before = routeIn(addressBefore);
    entry.key = currentKey();
    // A redirect: the page that comes is not the one that the entry remembers.
    if (routeIn(location.href) !== before) endTraversal();
    // Next confirms a traversal so, in the commit that shows it.
    else if (predict(entry, location.href) === "unknown" && before === shownRoute) {
      queueMicrotask(() => (position.traversal = undefined));
    }
  }

  function traversalTo(entry: Entry): Traversal {
    const { shown } = position;
    const back = liesBehind(entry, shown);
    return { back, crossed: back ? shown : entry, animated: announced?.hasUAVisualTransition };
  }

  function onTraverse(known: Entry | undefined): void {
    const { shown } = position;
    const entry = entries.enter(known, idInState() ?? entries.idBeforeAll());
    position.entry = entry;
    if (entry === shown) return endTraversal();

    const expected = predict(entry, location.href);
    position.traversal = expected === "the same page" ? undefined : traversalTo(entry);
    if (expected !== "another page") requestAnimationFrame(() => revisit(entry));
    stillWindow?.release();
    stillWindow = scopeRestores(entry, location.href) ? keepWindowStill(leftAt) : undefined;
  }

  /** Completes a move that no scope has seen, such as one between two queries of a page. */
  function revisit(entry: Entry): void {
    if (entry !== position.entry || entry === position.shown) return;
    const isSameRoute = routeIn(location.href) === shownRoute;
    markShown();
    if (isSameRoute) scopes.forEach((scope) => scope.revisit(entry));
  }

  /** Without the Navigation API, a link to a hash is a push that only `popstate` tells of. */
  function guessMove(): void {
    const known = entries.findCurrent(position.entry);
    const wasClicked = clickedAddress === location.href;
    clickedAddress = undefined;
    if (known === position.entry) return;
    rememberShown();
    const isNew = !known || wasClicked || history.length !== lastLength;
    const isHashLink = history.state === null && isNew;
    const staysInPath = shownRoute.startsWith(location.pathname.replace(/\/$/, ""));
    if (isHashLink && staysInPath) onPush();
    else onTraverse(known);
  }

  /** Learns of any move so far. A router that listened first asks before this file is told. */
  function catchUp(event: Event | null | undefined = globalThis.event): void {
    if (navigation && event?.target === navigation && event.type === "navigate") {
      onNavigate(event as NavigateEvent);
    }
    const key = navigation && currentKey();
    if (key !== undefined && key !== position.entry.key) {
      const isPush = announced?.navigationType === "push" && !entries.withKey(key);
      if (isPush) onPush();
      else onTraverse(entries.findCurrent());
    }
    if (event instanceof PopStateEvent && event !== lastPopState) {
      lastPopState = event;
      if (!navigation) guessMove();
      if (position.traversal && event.hasUAVisualTransition) position.traversal.animated = true;
    }
  }

  function onNavigate(event: NavigateEvent): void {
    if (event === announced) return;
    catchUp(null);
    announced = event;
    if (event.navigationType === "replace") return;
    rememberShown();
    const entry = entries.withKey(event.destination.key);
    if (entry && canCallOffScroll(event) && scopeRestores(entry, event.destination.url)) {
      // Or the browser would scroll the old page to the new page's offset.
      event.intercept({ scroll: "manual", focusReset: "manual" });
    }
  }

  /** A router that intercepts Back may put the move itself off until it has its page. */
  function findPendingPosition(): Position | undefined {
    if (announced?.navigationType !== "traverse") return;
    if (!navigation?.transition && !announced.eventPhase) return;
    const entry = entries.withKey(announced.destination.key);
    if (!entry || entry === position.entry || announced.signal.aborted) return;
    return { ...position, entry, traversal: traversalTo(entry) };
  }

  /** Neither the browser nor the router tells apart two visits of a page in Next's App Router. */
  function setApart(): void {
    const { entry } = position;
    if (!entries.hasLookAlike(entry)) return;
    addIdToState(entry.id);
    entry.key = currentKey();
  }

  function followWithoutApi(): void {
    watchWrites("pushState", () => {
      catchUp();
      rememberShown();
      return () => {
        onPush();
        setApart();
      };
    });
    watchWrites("replaceState", () => {
      catchUp();
      const addressBefore = location.href;
      return () => {
        onReplace(addressBefore);
        setApart();
      };
    });
    addEventListener("click", (event) => {
      const link = event.composedPath().find((each) => each instanceof HTMLAnchorElement);
      clickedAddress = event.defaultPrevented ? undefined : link?.href;
    });
  }

  if (!navigation) followWithoutApi();
  navigation?.addEventListener("navigate", onNavigate);
  navigation?.addEventListener("currententrychange", ({ navigationType, from }) => {
    if (navigationType === "push") catchUp();
    if (navigationType === "replace") onReplace(from.url ?? location.href);
  });
  addEventListener("popstate", catchUp, true);
  addEventListener("pagehide", () => {
    catchUp();
    rememberShown();
    entries.save();
  });

  return {
    track(scope) {
      scopes.add(scope);
      return () => scopes.delete(scope);
    },
    position() {
      catchUp();
      stillWindow?.putBack();
      return findPendingPosition() ?? position;
    },
    afterCommit: () => stillWindow?.release(),
    settle() {
      const browserWillScroll = stillWindow && lastPopState?.eventPhase;
      endTraversal();
      if (browserWillScroll) stillWindow = keepStillUntilNextTask();
    },
    back: () => history.back(),
  };
}
