import { attempt } from "../errors.js";
import type { Run, startRun } from "../play/run.js";
import {
  claim,
  claimed,
  directionOf,
  navigationOf,
  playedBy,
  redirected,
  reopenClaims,
} from "./claim.js";
import type { SsgoiConfig } from "./config.js";
import { departures } from "./departures.js";
import { farewell } from "./farewell.js";
import { entry, noticeTraversal, settleHistory, traversal } from "./history.js";
import { awaitPlayer, loadPlayer, player } from "./load.js";
import { clearOverride } from "./override.js";
import { addScope, anchorOf, isBlank, keyOf, restoreScope, scopes, type Scope } from "./scope.js";
import { readOffsets } from "./scroll.js";
import { settleScroll } from "./settle-scroll.js";

// A binding takes each page change through `prepare` (if it sees it coming), `leave` and `enter`.

/** What a commit has to wait for. */
export type Hold = Partial<Pick<Run, "pending" | "expectCommit">>;

/** How often one commit may be held for a capture, before the polyfill engine takes over. */
const MOST_HOLDS = 4;

/** One transition plays at a time. */
let run: Run | undefined;
let holds = 0;

const playingRun = (): Run | undefined => (run?.committed ? run : undefined);

/** Ends the run under way, and starts another. It is let go as it ends, and the old page with it. */
const begin: typeof startRun = (...args) => {
  run?.stage.end();
  run = player!.startRun(...args);
  run?.stage.defer(() => (run = undefined));
  return run;
};

/** The run that is waiting for this page change, if there is one. */
export const waitingRun = (scope: Scope, to?: string): Run | undefined =>
  run?.scope === scope && !run.committed && run.navigation.to === to ? run : undefined;

/** Whether a page change brings back the page that is leaving, as it is seen. */
const turnsRound = (scope: Scope, to: string): boolean =>
  playingRun()?.scope === scope &&
  run!.navigation.from === to &&
  (!!(traversal ?? scope.returning) || !scope.arrival!.offsets.flat().some(Boolean));

/**
 * A page change is coming. Starts the native capture if the commit can be held, and returns what it
 * has to wait for. May be called again and again, and the commit may never come.
 */
export function prepare(scope: Scope, to: string, holdable: boolean): Hold | undefined {
  const navigation = navigationOf(scope, to);
  const delay = holdable && farewell(scope, navigation);
  if (delay) return { pending: delay };
  const choice = claim(scope, navigation, !!run);
  if (waitingRun(scope, to)) return run;
  if (!choice || !holdable) return;
  if (!player) return { pending: awaitPlayer(scope.config) };
  if (scope.config.engine === "polyfill" || !player.hasNativeApi()) return;
  const playing = playingRun();
  if (playing) {
    // A second native transition would snap the first to its end. So the polyfill engine takes
    // over in `leave` where it can. Where it cannot, the first is hurried there.
    if (playing.capture.handOver || turnsRound(scope, to)) return;
    playing.hurry();
    return { pending: playing.ended };
  }
  if (holds++ >= MOST_HOLDS) return;
  return begin(scope, { ...navigation, engine: "native" }, choice, player.nativeEngine);
}

/** The DOM is about to change. Captures the old page now, unless the browser has it already. */
export function leave(scope: Scope, to: string): void {
  const navigation = navigationOf(scope, to);
  const earlier = redirected(scope);
  const playing = playingRun();
  void farewell(scope, navigation);
  if (playing && !earlier?.played) playing.superseded = true;
  if (!waitingRun(scope, to) || run!.pending) {
    const choice = claim(scope, navigation, !!run);
    if (choice && player) {
      const legacy = playing && player.interrupt(playing, turnsRound(scope, to));
      begin(scope, { ...navigation, engine: "polyfill" }, choice, player.polyfillEngine, legacy);
    } else if (!playing && (run?.scope === scope || claimed?.scope === scope)) run?.stage.end();
  }
  const played = !!waitingRun(scope, to);
  for (const page of scope.contents().elements) departures.set(page, played);
  scope.between = true;
  scope.arrival = {
    from: navigation.from,
    offsets: readOffsets(anchorOf(scope)),
    played: played || earlier?.played,
    choice: claimed?.scope === scope ? claimed.choice : undefined,
  };
  attempt(() => player?.keep?.(waitingRun(scope, to)));
}

/** The DOM has changed, and the new page's own layout effects are still to run. */
export function enter(scope: Scope, to: string): void {
  const key = keyOf(scope);
  const { from = scope.page!, played, choice } = scope.arrival ?? {};
  const step = { from, to };
  const traversed = traversal;
  const afterEffects = settleScroll(scope, { ...step, direction: directionOf(scope) });
  if (choice?.source) playedBy.set(step, choice);
  queueMicrotask(() => {
    afterEffects?.();
    if (!traversed && (played || !isBlank(scope))) entry().steps[key] ??= step;
    // Behind the scrolling of every other scope in this commit.
    queueMicrotask(() => waitingRun(scope, to)?.play());
  });
}

/** Ends what a commit has left without a page to play for, once all scopes have had their turn. */
export function abandon(): void {
  queueMicrotask(() => {
    reopenClaims();
    holds = 0;
    departures.clear();
    for (const scope of scopes) scope.between = false;
    queueMicrotask(() => (run?.committed && !run.superseded) || run?.stage.end());
  });
}

/** Closes a commit that changed a page or a path. */
export function conclude(): void {
  queueMicrotask(settleHistory);
  queueMicrotask(clearOverride);
  queueMicrotask(() => scopes.forEach((scope) => (scope.farewell = undefined)));
  abandon();
}

/** Starts to coordinate a scope, or gives it a new config. */
export function mount(scope: Scope, config: SsgoiConfig): void {
  scope.config = config;
  if (!scopes.has(scope)) addScope(scope);
  void loadPlayer(config);
}

export function unmount(scope: Scope): void {
  scopes.delete(scope);
  if (claimed?.scope === scope) reopenClaims();
  if (run?.scope === scope) run.stage.end();
  // Back may have led out of every scope.
  if (traversal && !scopes.size) queueMicrotask(() => scopes.size || settleHistory());
}

/** Restores the offsets of a scope that Back or Forward has mounted, or left on its page. */
export function restoreStanding(scope: Scope): void {
  noticeTraversal();
  if (traversal) restoreScope(scope, entry());
}
