import type { Outcome } from "./outcome.js";
import { isInside, type Scope } from "./scope.js";

/** A page change that has an effect to play. */
export interface Claimant {
  scope: Scope;
  /** Called when another takes its place. */
  dropCapture(why: Outcome): void;
}

/** Several scopes can change their page in one commit. The innermost one with an effect plays. */
export interface Claims {
  /** Why a scope may not play. Nothing if it may. */
  refusalOf(scope: Scope): Outcome | undefined;
  isTaken(): boolean;
  take(claimant: Claimant): void;
  /** Forgets the claim, if its scope passes the test. */
  release(test: (scope: Scope) => boolean): void;
  /** Closes the claim to every scope, as while a finger plays the transition. Returns its undoing. */
  suppress(): () => void;
}

export function createClaims(): Claims {
  let holder: Claimant | undefined;
  let isSuppressed = false;
  return {
    refusalOf(scope) {
      if (isSuppressed) return "swipe";
      if (holder && holder.scope !== scope && !isInside(scope, holder.scope)) return "inner scope";
    },
    isTaken: () => isSuppressed || !!holder,
    take(claimant) {
      if (holder !== claimant) holder?.dropCapture("inner scope");
      holder = claimant;
    },
    release(test) {
      if (holder && test(holder.scope)) holder = undefined;
    },
    suppress() {
      isSuppressed = true;
      return () => {
        isSuppressed = false;
      };
    },
  };
}
