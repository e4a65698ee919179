// Next renders a slow route only once the server has begun to answer, and no public API tells a
// layout of it sooner. This is here and not in the adapter, so that only `early()` pays for it.
import { attempt } from "../../errors.js";
import { isWidgetRouter } from "../../navigation/router.js";
import { mountedScopes, type Scope } from "../../navigation/scope.js";
import { player } from "../../player/player.js";
import { segmentsOf } from "../../rules/paths.js";

interface State {
  canonicalUrl?: string;
  pushRef?: { mpaNavigation?: boolean };
}

interface Action {
  type?: string;
  url?: URL;
  isExternalUrl?: boolean;
}

/** Every move of the App Router goes through this, from a link or from code. */
interface ActionQueue {
  dispatch: (action: Action, setState: (state: State | Promise<State>) => void) => void;
}

interface Fiber {
  memoizedProps?: { actionQueue?: ActionQueue };
  return?: Fiber;
}

/** All but `replace` are the Pages Router's alone. */
interface NextRouter {
  replace(address: string, options?: object): void;
  basePath?: string;
  locales?: string[];
  events?: {
    on(type: string, listener: (first: string, second: { shallow?: boolean }) => void): void;
  };
}

/** Tells the scopes of an address, or that there is none. */
type Tell = (address?: string | URL, giveUp?: () => void) => void;

let isWatching = false;

function findQueue(element: Element): ActionQueue | undefined {
  const field = Object.keys(element).find((name) => name.startsWith("__reactFiber")) ?? "";
  let fiber = Reflect.get(element, field) as Fiber | undefined;
  while (fiber && !fiber.memoizedProps?.actionQueue) fiber = fiber.return;
  return fiber?.memoizedProps?.actionQueue;
}

function watchQueue(queue: ActionQueue, router: NextRouter, tell: Tell): void {
  const { dispatch } = queue;
  let latest: Action | undefined;
  queue.dispatch = (action, setState) => {
    if (action.type !== "navigate" && action.type !== "restore") return dispatch(action, setState);
    latest = action;
    const { href } = location;
    const giveUp = (): void => router.replace(href, { scroll: false });
    // An app's own `history.pushState` is a restore too, which keeps the page.
    const isMove = action.type === "navigate" || globalThis.event?.type === "popstate";
    tell(isMove && !action.isExternalUrl ? action.url : undefined, giveUp);
    dispatch(action, (coming) => {
      setState(coming);
      // The server's answer may lead elsewhere, or back to this page.
      const onAnswer = (state?: State): void => {
        if (latest !== action || !isMove) return;
        latest = undefined;
        tell(state?.pushRef?.mpaNavigation ? undefined : state?.canonicalUrl, giveUp);
      };
      Promise.resolve(coming).then(onAnswer, () => onAnswer());
    });
  };
}

function watchEvents({ events, basePath = "", locales }: NextRouter, tell: Tell): void {
  events?.on("routeChangeStart", (address, { shallow }) => {
    const path = address.slice(basePath.length);
    const [first = ""] = segmentsOf(path);
    const own = locales?.includes(first) ? path.slice(first.length + 1) : path;
    tell(shallow ? undefined : `/${own.replace(/^\//, "")}`);
  });
  events?.on("routeChangeComplete", () => tell());
  events?.on("routeChangeError", () => tell());
}

/** `depth` is how many segments of a base path stand ahead of a page's own. */
const createTell =
  (depth: number): Tell =>
  (address, giveUp) => {
    const url = address ? attempt(() => new URL(address, location.href)) : undefined;
    const segments = url?.pathname.split("/").slice(1 + depth);
    const heading = segments && { to: `/${segments.join("/")}`, giveUp };
    for (const scope of mountedScopes) {
      const followsNext = scope.router.path && !(isWidgetRouter(scope.router) ?? scope.isWidget);
      if (followsNext) player.head(scope, heading);
    }
  };

/** Has the scopes told where Next is heading, if that is the router of this one. */
export function watchNext(scope: Scope): void {
  const { router } = (globalThis as { next?: { router?: NextRouter } }).next ?? {};
  const { path } = scope.router;
  if (isWatching || !router || !path?.startsWith("/") || isWidgetRouter(scope.router)) return;
  const queue = findQueue(scope.contents().parent);
  const depth = segmentsOf(location.pathname).length - segmentsOf(path).length;
  if (queue) watchQueue(queue, router, createTell(Math.max(0, depth)));
  watchEvents(router, createTell(0));
  isWatching = !!(queue ?? router.events);
}
