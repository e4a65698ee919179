import { captureClones } from "../../../polyfill/engine.js";
import { readOffsets, sameOffsets } from "../../history/offsets.js";
import type { PageState } from "../../history/session-history.js";
import { takeSnapshot, type Snapshot } from "../../layout/snapshot.js";
import type { Navigation } from "../../navigation/navigation.js";
import { anchorOf, managesScroll, type Scope } from "../../navigation/scope.js";
import { readPage } from "../../navigation/scroll.js";
import { samePath } from "../../rules/paths.js";
import type { Capture } from "../../timeline/timeline.js";
import { asClones, fits } from "../page-drag.js";

/** A tab's page, as it was left. */
export interface KeptTab extends PageState {
  path: string;
  capture: Capture;
}

const MOST_PICTURES = 5;

/** The latest first. They go with their scope, whose bars they leave out. */
const keptTabs = new WeakMap<Scope, KeptTab[]>();

/** Takes a picture of a tab that is about to go. `measured` spares a second look at it. */
export function keepTab({ scope, step, timeline }: Navigation, measured?: Snapshot): void {
  const capture = timeline?.capture
    ? asClones(timeline.capture)
    : captureClones(measured ?? takeSnapshot(scope));
  const path = step.from;
  const others = (keptTabs.get(scope) ?? []).filter((tab) => !samePath(tab.path, path));
  const latest = capture ? [{ ...readPage(scope), path, capture }] : [];
  keptTabs.set(scope, [...latest, ...others].slice(0, MOST_PICTURES));
}

/** Whether a scope may put its page back at the offsets of a picture. */
export const scrollsToPicture = (scope: Scope): boolean => managesScroll(scope) && !scope.isWidget;

/** The picture of a tab, if the tab is going to look like that beside the `current` page. */
export function findKeptTab(scope: Scope, path: string, current: Snapshot): KeptTab | undefined {
  const kept = keptTabs.get(scope)?.find((tab) => samePath(tab.path, path));
  if (!kept || !fits(kept.capture.snapshot, current)) return;
  const isInPlace = sameOffsets(kept.offsets, readOffsets(anchorOf(scope)));
  return isInPlace || scrollsToPicture(scope) ? kept : undefined;
}
