import type { Bookmark } from "../history/bookmark.js";
import type { Entry } from "../history/entry.js";
import type { Offsets } from "../history/offsets.js";
import type { Restoration } from "../history/restore.js";
import type { PageState } from "../history/session-history.js";
import { featuresOf, type NavigationInfo, type SsgoiConfig } from "../rules/config.js";
import { withinTime } from "./hold.js";
import type { Scope } from "./scope.js";

const importPlayer = () => import("../player/player.js");

type PlayerModule = Awaited<ReturnType<typeof importPlayer>>;
type Import = () => Promise<unknown>;

/** What brings a page back as it was left, beyond the offsets of what is around it. */
export interface Bookmarks {
  read(scope: Scope): Bookmark | undefined;
  /** Nothing if the state has no bookmark. `restoreAround` sets those offsets. */
  restore(
    scope: Scope,
    state: PageState,
    restoreAround: (offsets: Offsets) => Restoration,
  ): Restoration | undefined;
  /** Back or Forward has led to another entry of one page. Browsers restore the window alone. */
  revisit(scope: Scope, entry: Entry): void;
}

/** How long a navigation may wait for code that is on its way, in ms. */
const LONGEST_WAIT = 500;

/** Holds the player once that has arrived. Until then, pages change with no transition. */
export const loaded: {
  player?: PlayerModule["player"];
  /** These come with the extras. */
  bookmarks?: Bookmarks;
  /** The navigation that the router is heading for, where a feature keeps track of that. */
  pending?: NavigationInfo;
} = {};

const requests = /* @__PURE__ */ new Map<Import, Promise<void>>();

/** Imports a module once. After a failure, the next call tries again. */
export function importOnce<T>(request: () => Promise<T>, use: (module: T) => void): Promise<void> {
  // Vite can resolve a failed import with nothing, and then `use` throws.
  const importing =
    requests.get(request) ??
    request()
      .then(use)
      .catch(() => void requests.delete(request));
  requests.set(request, importing);
  return importing;
}

function startPlayer(module: unknown): void {
  const { player } = module as PlayerModule;
  player.start(module as object);
  loaded.player = player;
}

/** Fetches the player. The chunk of a feature has the player in it, which spares a second request. */
export function loadPlayer(config: SsgoiConfig): Promise<unknown> {
  const features = featuresOf(config).flatMap((feature) => feature?.load ?? []);
  const imports: Import[] = features.length ? features : [importPlayer];
  return Promise.all(imports.map((each) => importOnce(each, startPlayer)));
}

/** Makes what a navigation waits on while some code is loading. Only the first one has to. */
export function createWait(): (loading: Promise<unknown>) => Promise<void> | undefined {
  let wait: Promise<void> | undefined;
  let hasWaited = false;
  return (loading) => {
    if (hasWaited) return;
    wait ??= withinTime(loading, LONGEST_WAIT).then(() => void (hasWaited = true));
    return wait;
  };
}
