// A native transition between plain pages needs none of `extras.ts`. So that is fetched at once
// only where something calls for it, and otherwise at the first press or navigation.
import { contains } from "../dom/element.js";
import { findNamed } from "../dom/find-styled.js";
import type { Effect } from "../effects/effect.js";
import { attempt } from "../errors.js";
import { takeSnapshot, type Snapshot } from "../layout/snapshot.js";
import { hasNativeApi, type FollowLate } from "../native/engine.js";
import { createWait, importOnce } from "../navigation/loader.js";
import type { Scope } from "../navigation/scope.js";

const importExtras = () => import("./extras.js");

export type Extras = Awaited<ReturnType<typeof importExtras>>["extras"];

let extras: Extras | undefined;
const wait = createWait();

export const loadedExtras = (): Extras | undefined => extras;

export function acceptExtras(arrived: Extras): void {
  if (!extras) arrived.start();
  extras = arrived;
}

export const loadExtras = (): Promise<unknown> =>
  extras ? Promise.resolve() : importOnce(importExtras, (module) => acceptExtras(module.extras));

/** Returns a promise while a navigation that cannot play without them should wait. */
export const waitForExtras = (): Promise<void> | undefined =>
  extras ? undefined : wait(loadExtras());

/** Whether a scope is known, with no look at its page, to need the polyfill engine. */
export const needsPolyfill = ({ isAlwaysHeld, config }: Scope): boolean =>
  !isAlwaysHeld || config.engine === "polyfill" || !hasNativeApi();

/** Whether the page has anything that may fly or open, while the code for that has not come. */
export function lacksCodeForTags(scope: Scope, { flies, galleries = [] }: Effect): boolean {
  if (extras) return false;
  const keys = galleries.flatMap((name) => [`data-${name}-gallery-key`, `data-${name}-detail-key`]);
  const selector = [...keys, ...(flies ? [flies] : [])].map((name) => `[${name}]`).join();
  const { parent } = scope.contents();
  if (selector && parent.querySelector(selector)) return true;
  return flies !== false && findNamed().some((element) => contains(parent, element));
}

export const measureOldPage = (scope: Scope, effect: Effect): Snapshot =>
  takeSnapshot(scope, { readTags: (pages) => extras?.readTags(pages, effect) });

/** The native engine's first frame does not wait for this. */
export const followLate: FollowLate = (drawn, timeline) =>
  void loadExtras().then(
    () => timeline.isOver || attempt(() => extras?.followLateChanges(drawn, timeline)),
  );
