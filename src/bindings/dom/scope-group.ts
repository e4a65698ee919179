import { attempt } from "../../errors.js";
import {
  closeCommit,
  mountScope,
  restoreMounted,
  unmountScope,
} from "../../navigation/coordinator.js";
import { loaded } from "../../navigation/loader.js";
import type { Heading, Router } from "../../navigation/router.js";
import type { Scope } from "../../navigation/scope.js";
import { audit } from "../../rules/audit.js";
import { samePath } from "../../rules/paths.js";
import { DomChange } from "./dom-change.js";

/** The scopes that one router moves, in a framework that does not tell each of them of a commit. */
export interface ScopeGroup {
  /** A scope is in the DOM, with its page. Returns what to call as it goes, while it still stands. */
  mount(scope: Scope): () => void;
  /** The router has set out for a page that it is still to fetch, or else has given that up. */
  head(heading?: Heading, stays?: (scope: Scope) => boolean): void;
  /** The router has what it needs for a path. `stays` tells the scopes that are still going to be there. */
  see(to: string, router: Router, stays?: (scope: Scope) => boolean): DomChange;
  hasFeatures(): boolean;
  /** Whether a scope has opened its page at an offset of its choice, and not just at the start. */
  hasPlacedPage(): boolean;
}

function createScopeGroup(): ScopeGroup {
  const scopes = new Set<Scope>();
  let latest: DomChange | undefined;

  /** A child can be ready before its parent, whose key its own is made from. */
  function add(scope: Scope): void {
    if (scope.parent) add(scope.parent);
    scopes.add(scope);
    mountScope(scope);
  }

  return {
    mount(scope) {
      if (process.env.NODE_ENV !== "production") attempt(() => audit(scope.config));
      add(scope);
      restoreMounted(scope);
      // An inner scope comes in the commit of an outer one, which closes that.
      if (!scope.parent) closeCommit();
      return () => {
        scopes.delete(scope);
        unmountScope(scope);
        latest?.askAgain();
      };
    },

    hasFeatures: () => [...scopes].some(({ config }) => config.features?.length),

    hasPlacedPage: () => !latest?.isPending() && [...scopes].some(({ restoration }) => restoration),

    head(heading, stays = () => true) {
      for (const scope of scopes) loaded.player?.head(scope, stays(scope) ? heading : undefined);
    },

    see(to, router, stays = () => true) {
      // A page that redirects as it mounts does so before the router has told of its arrival.
      if (latest?.hasLostPage()) latest.commit();
      else latest?.cancel("no commit");
      const changing = [...scopes].filter(
        (scope) => scope.page !== undefined && !samePath(scope.page, to) && stays(scope),
      );
      const staying = [...scopes].filter(({ page }) => page !== undefined && samePath(page, to));
      latest = new DomChange(changing, to, router, staying);
      return latest;
    },
  };
}

const groups = new WeakMap<object, ScopeGroup>();

/** The group of a framework's router. `onFirst` is called as it is made, to start following that. */
export function groupOf(owner: object, onFirst?: (group: ScopeGroup) => void): ScopeGroup {
  const known = groups.get(owner);
  if (known) return known;
  const group = createScopeGroup();
  groups.set(owner, group);
  onFirst?.(group);
  return group;
}
