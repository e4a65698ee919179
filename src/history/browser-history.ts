import type { Entry } from "./entry.js";
import { currentKey, liesBehind, openKnownEntries } from "./known-entries.js";
import { navigationApi } from "./navigation-api.js";
import { idInState, numberCurrentEntry, numberNewEntries } from "./numbering.js";
import { outlookFor, routeIn } from "./outlook.js";
import { remember, type Follower, type Position, type SessionHistory } from "./session-history.js";
import {
  holdUntilNextTask,
  holdWindowStill,
  windowOffset,
  type StillWindow,
} from "./still-window.js";

/** An intercepted move fires no `hashchange`, which a hash router may be waiting for. */
const canCallOffScroll = (event: NavigateEvent): boolean =>
  event.canIntercept && event.destination.sameDocument && !event.hashChange;

/**
 * Starts to follow the browser's history. The Navigation API tells of every move, whoever makes it
 * and whatever the state. Without it, `pushState` and `popstate` do.
 */
export function watchBrowserHistory(): SessionHistory {
  const navigation = navigationApi();
  const followers = new Set<Follower>();
  const entries = openKnownEntries();
  const first = entries.enter(entries.findCurrent(), idInState() ?? Date.now());
  const position: Position = { entry: first, shown: first };
  let shownRoute = routeIn(location.href);
  let leftAt = windowOffset();
  let stillWindow: StillWindow | undefined;
  /** What the Navigation API announced last. */
  let announced: NavigateEvent | undefined;
  let lastPopState: Event | undefined;
  let lastLength = history.length;

  /** Ids are times, so that later entries have larger ones across reloads too. */
  const nextId = (): number => Math.max(Date.now(), position.entry.id + 1);

  function numberEntry(): void {
    numberCurrentEntry(position.entry.id);
    position.entry.key = currentKey();
  }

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
    if (!followers.size) endTraversal();
    remember(position.shown, followers);
    leftAt = windowOffset();
  }

  const outlook = (entry: Entry, address: string): ReturnType<typeof outlookFor> =>
    outlookFor(entry, [...followers], routeIn(address) !== shownRoute);

  /** Whether a scope is going to restore the offsets, in place of the browser. */
  const scopeRestores = (entry: Entry, address: string): boolean =>
    entry.managed &&
    outlook(entry, address) === "another page" &&
    [...followers].some((follower) => follower.managesScroll());

  function onPush(id: number): void {
    if (!navigation) entries.forgetAfter(position.entry);
    position.entry = position.pushed = entries.enter(undefined, id);
    lastLength = history.length;
    endTraversal();
  }

  function onTraverse(known: Entry | undefined): void {
    const { shown } = position;
    const entry = entries.enter(known, idInState() ?? entries.idBeforeAll());
    position.entry = entry;
    if (entry === shown) return endTraversal();

    const back = liesBehind(entry, shown);
    const expected = outlook(entry, location.href);
    const animated = announced?.hasUAVisualTransition;
    position.traversal = { back, crossed: back ? shown : entry, animated };
    if (expected === "the same page") position.traversal = undefined;
    if (expected !== "another page") requestAnimationFrame(() => revisit(entry));
    stillWindow?.release();
    stillWindow = scopeRestores(entry, location.href) ? holdWindowStill(leftAt) : undefined;
  }

  /** Completes a move that no scope has seen, such as one between two queries of a page. */
  function revisit(entry: Entry): void {
    if (entry !== position.entry || entry === position.shown) return;
    const isSameRoute = routeIn(location.href) === shownRoute;
    markShown();
    if (isSameRoute) followers.forEach((follower) => follower.revisit(entry));
  }

  /** Without the Navigation API, a link to a hash is a push that only `popstate` tells of. */
  function guessMove(): void {
    const known = entries.findCurrent(position.entry);
    if (known === position.entry) return;
    rememberShown();
    const isHashLink = history.state === null && (!known || history.length !== lastLength);
    const staysInPath = shownRoute.startsWith(location.pathname.replace(/\/$/, ""));
    if (isHashLink && staysInPath) onPush(nextId());
    else onTraverse(known);
  }

  /** Learns of any move so far. A router that listened first asks before this file is told. */
  function catchUp(event = globalThis.event): void {
    const key = navigation && currentKey();
    if (key !== undefined && key !== position.entry.key) {
      const isPush = announced?.navigationType === "push" && !entries.withKey(key);
      if (isPush) onPush(Math.max(idInState() ?? 0, position.entry.id + 1));
      else onTraverse(entries.findCurrent());
    }
    if (event instanceof PopStateEvent && event !== lastPopState) {
      lastPopState = event;
      if (!navigation) guessMove();
      if (position.traversal && event.hasUAVisualTransition) position.traversal.animated = true;
    }
  }

  function onNavigate(event: NavigateEvent): void {
    catchUp();
    announced = event;
    if (event.navigationType === "replace") return;
    rememberShown();
    const entry = entries.withKey(event.destination.key);
    if (entry && canCallOffScroll(event) && scopeRestores(entry, event.destination.url)) {
      // Or the browser would scroll the old page to the new page's offset.
      event.intercept({ scroll: "manual", focusReset: "manual" });
    }
  }

  numberEntry();
  numberNewEntries({
    pushState(write) {
      catchUp();
      const id = nextId();
      if (!navigation) rememberShown();
      write(id);
      if (navigation) catchUp();
      else onPush(id);
    },
    replaceState(write, hasUrl) {
      catchUp();
      const { entry } = position;
      const before = routeIn(location.href);
      write(entry.id);
      entry.key = currentKey();
      // A redirect: the page that comes is not the one that the entry remembers.
      if (routeIn(location.href) !== before) endTraversal();
      // Next confirms a traversal so, in the commit that shows it.
      else if (hasUrl && outlook(entry, location.href) === "unknown" && before === shownRoute) {
        queueMicrotask(() => (position.traversal = undefined));
      }
    },
  });
  navigation?.addEventListener("navigate", onNavigate);
  addEventListener("popstate", catchUp, true);
  addEventListener("pagehide", () => {
    catchUp();
    rememberShown();
    entries.save();
  });

  return {
    follow(follower) {
      followers.add(follower);
      return () => followers.delete(follower);
    },
    position() {
      catchUp();
      stillWindow?.putBack();
      return position;
    },
    afterCommit: () => stillWindow?.release(),
    settle() {
      const browserWillScroll = stillWindow && lastPopState?.eventPhase;
      endTraversal();
      if (browserWillScroll) stillWindow = holdUntilNextTask();
      // A hash router's link leaves no state, and would look like a new entry on the way back.
      if (!navigation && history.state === null) numberEntry();
    },
    back: () => history.back(),
  };
}
