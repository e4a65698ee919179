import type { Pair } from "../history/entry.js";
import type { Choice } from "./choose.js";
import type { Claims } from "./claims.js";
import type { AnyRule } from "./config.js";
import type { Overrides } from "./override.js";
import type { PlayerLoader } from "./player-loader.js";
import type { ScrollMemory } from "./remember-scroll.js";
import type { Scope } from "./scope.js";

/** A rule of a mounted component. One outside every scope serves them all. */
export interface ComponentRule {
  rule: AnyRule;
  scope?: Scope;
}

/** What the page changes of one document have in common. */
export interface Shared<Change> {
  loader: PlayerLoader;
  claims: Claims;
  overrides: Overrides;
  /** The latest is last. */
  componentRules: Set<ComponentRule>;
  /** What history steps played, where the config could not tell. Effects cannot be stored. */
  playedBy: WeakMap<Pair, Choice>;
  scrollMemory: ScrollMemory;
  /** The page change that has a run. There is one at a time. */
  onScreen?: Change;
  /** Called when a transition starts or ends. */
  notify(): void;
}
