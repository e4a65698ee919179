import { polyfillEngine } from "../../../polyfill/engine.js";
import { samePath } from "../../core/match.js";
import type { LeavingPage } from "../../core/player.js";
import { anchorOf, type Scope } from "../../core/scope.js";
import { managesScroll } from "../../core/scroll.js";
import { viewport } from "../../dom/measure.js";
import { anyOf } from "../../effects/any-of.js";
import { readOffsets, sameOffsets, type Offsets } from "../../history/offsets.js";
import type { Rect } from "../../motion/rect.js";
import type { Capture } from "../../play/engine.js";
import { isResized } from "../../play/hidden-or-resized.js";
import { readSide, type Side } from "../../play/plan.js";
import type { StagedRun } from "../../play/run.js";
import { createStage } from "../../play/stage.js";
import { cloneOldPage, fits } from "../page-drag.js";

/** A tab's page, as it was left. */
export interface KeptTab {
  path: string;
  side: Side;
  capture: Capture;
  offsets: Offsets;
  /** The window at the time. */
  size: Rect;
}

const MOST_PICTURES = 5;

/** The latest first. They go with their scope, whose bars they leave out. */
const keptTabs = new WeakMap<Scope, KeptTab[]>();

/** Measures a scope's page. Nothing flies between tabs that are dragged. */
export const readTab = (scope: Scope): Side => readSide(scope, { ...anyOf([]), flies: false });

/** Takes a picture of a tab that is about to go. `measured` spares a second look at it. */
export function keepTab({ scope, step, run }: LeavingPage, measured?: Side): void {
  const staged = run as StagedRun | undefined;
  const side = staged?.old.side ?? measured ?? readTab(scope);
  const capture = staged ? cloneOldPage(staged) : polyfillEngine(side, createStage());
  const path = step.from;
  const others = (keptTabs.get(scope) ?? []).filter((tab) => !samePath(tab.path, path));
  const offsets = readOffsets(anchorOf(scope));
  const latest = capture ? [{ path, side, capture, offsets, size: viewport() }] : [];
  keptTabs.set(scope, [...latest, ...others].slice(0, MOST_PICTURES));
}

/** Whether a scope may put its page back at the offsets of a picture. */
export const scrollsToPicture = (scope: Scope): boolean => managesScroll(scope) && !scope.isWidget;

/** The picture of a tab, if the tab is going to look like that beside the `current` page. */
export function findKeptTab(scope: Scope, path: string, current: Side): KeptTab | undefined {
  const kept = keptTabs.get(scope)?.find((tab) => samePath(tab.path, path));
  if (!kept || isResized(kept.size, viewport()) || !fits(kept.side, current)) return;
  const isInPlace = sameOffsets(kept.offsets, readOffsets(anchorOf(scope)));
  return isInPlace || scrollsToPicture(scope) ? kept : undefined;
}
