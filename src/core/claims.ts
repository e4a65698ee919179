import { isInside, type Scope } from "./scope.js";

/** A page change that has an effect to play. */
export interface Claimant {
  scope: Scope;
  /** Called when another takes its place. */
  dropCapture(): void;
}

/** Several scopes can change their page in one commit. The innermost one with an effect plays. */
export interface Claims {
  isOpenTo(scope: Scope): boolean;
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
    isOpenTo(scope) {
      if (isSuppressed) return false;
      return !holder || holder.scope === scope || isInside(scope, holder.scope);
    },
    isTaken: () => isSuppressed || !!holder,
    take(claimant) {
      if (holder !== claimant) holder?.dropCapture();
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
