import { attempt } from "../errors.js";
import type { Navigation } from "../navigation/navigation.js";
import type { Heading } from "../navigation/router.js";
import type { Scope } from "../navigation/scope.js";

/**
 * The one contract by which a gesture, or any other feature, attaches. Its chunk exports it as
 * `feature`, beside `player` and `extras`. It reads from a scope's config whether it is on there.
 */
export interface FeatureHooks {
  start?(): void;
  /** A scope has mounted, or has a new config. */
  mount?(scope: Scope): void;
  /** A scope's router has set out for a page, or else is heading nowhere any longer. */
  head?(scope: Scope, heading?: Heading): void;
  /** A binding has seen a page change coming. It may say so many times. */
  prepare?(navigation: Navigation): void;
  /** A page is about to go. The navigation has its timeline, if anything is to play. */
  leave?(navigation: Navigation): void;
  /** A new page is in the DOM, at its final offset, and has not been painted yet. */
  arrive?(navigation: Navigation): void;
  /** The app has called `back()`. True if that was meant for a navigation that is under way. */
  giveUp?(): boolean;
  /** If not, this is asked. True if it has dealt with the call. */
  goBack?(scope: Scope, fallback?: string): boolean;
}

/** Those that have come. */
export const features: FeatureHooks[] = [];

export function tellFeatures(call: (feature: FeatureHooks) => void): void {
  for (const feature of features) attempt(() => call(feature));
}
