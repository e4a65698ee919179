import { watchSprites } from "../dom/dead/sprites.js";
import { departures } from "../dom/departures.js";
import { closest, matches } from "../dom/element.js";
import { canAnimate, lineage, styleOf } from "../dom/measure.js";
import { report } from "../errors.js";
import { displayOf, findModal, noteDisplay, noteInsertions, readHiding } from "./activity.js";
import { readChanges, type Changes } from "./changes.js";
import { createDouble, findStrandedDoubles, keepDouble, type Double } from "./double.js";
import { rememberScroll } from "./ghost.js";
import type { ElementTransition } from "./phase.js";
import { transitions } from "./followers.js";
import { playBatch, type Subject } from "./play-batch.js";
import { POPUP, type Look } from "./popup.js";
import {
  hasPlayedExit,
  lookOf,
  notePopupAround,
  readToggles,
  showAgain,
  takeLook,
  watchToggles,
} from "./toggles.js";

// A ref is also attached and detached when nothing enters or leaves: on a re-render, in StrictMode,
// at hydration. So refs only name the suspects, and the DOM's mutations decide.

const watched = new WeakSet<Node>();
/** The elements that have had their first ref since the last flush, and those that have had any. */
const attached = new Set<Element>();
const touched = new Set<Element>();
/** The elements of each ref that was detached, and whether they are to keep still. */
const detached = new Map<Set<Element>, boolean>();

let observer: MutationObserver | undefined;
let pathname: string;
let queued = false;
/** How many `TransitionScope`s are mounting or unmounting around the refs being called now. */
let changingScopes = 0;

/** Called with 1 ahead of a mounting or unmounting scope's children, and with -1 behind them. */
export const crossScope = (step: 1 | -1): void => void (changingScopes += step);

const keepsStill = ({ scope }: ElementTransition<never>): boolean =>
  scope === "local" && changingScopes > 0;

/** Whether a removal is part of a page change. An element alone in a layout that stays is not. */
function goesWithPage(element: Element, root: Element, parent: Node, moved: boolean): boolean {
  const around = [root, ...lineage(parent instanceof Element ? parent : null)];
  const pages = around.filter((each) => departures.has(each));
  return (
    pages.some((page) => page === root || departures.get(page)) ||
    (root !== element && (moved || pages.length > 0))
  );
}

function subjectOf(element: Element, root: Element): Subject {
  const transition = transitions.get(element)!;
  return { element, root, transition, key: transition.key?.toString() };
}

const modalOf = (element: Element, hider: Element): Element | undefined =>
  findModal(element, hider, !!transitions.get(element)?.gesture);

/** The parts of the modals that `Activity` has just shown. */
function findShown(): Element[] {
  const shown = [...readHiding(touched, "shown")].filter((each) => modalOf(...each));
  for (const [element] of shown) showAgain(element);
  return shown.map(([element]) => element);
}

function findEntering(changes: Changes, opened: Element[]): Subject[] {
  const entering: Subject[] = [];
  for (const element of new Set([...attached, ...opened])) {
    const inserted = attached.has(element) && element.isConnected && changes.insertedRoot(element);
    const root = inserted || (opened.includes(element) && element);
    // A popup that is mounted closed enters when it is opened.
    const isClosed = (): boolean => matches(element, POPUP) && styleOf(element).display === "none";
    if (root && !isClosed()) entering.push(subjectOf(element, root));
  }
  return entering;
}

function findRemoved(changes: Changes, hasMoved: boolean): Subject[] {
  const removed: Subject[] = [];
  for (const [elements, still] of detached) {
    for (const element of elements) {
      if (element.isConnected) continue;
      elements.delete(element);
      const [root, parent] = changes.removedRoot(element) ?? [];
      // One that came and went within the batch was never seen.
      if (!root || !parent || still || attached.has(element)) continue;
      // An option would count for the value of its list.
      if (root instanceof HTMLOptionElement || root instanceof HTMLOptGroupElement) continue;
      // A parent that has given way to another would push that one aside.
      if (root !== element && changes.wasReplaced(root)) continue;
      // The address also changes as a modal route closes, but then no page comes in its place.
      const isNewPage = hasMoved && (changes.hasGained(parent) || departures.size > 0);
      if (goesWithPage(element, root, parent, isNewPage)) continue;
      const popup = closest(element, POPUP);
      const look = popup && lookOf(popup);
      if (popup && hasPlayedExit(popup)) continue;
      const stood = popup && look ? { popup, look } : undefined;
      removed.push({ ...subjectOf(element, root), fresh: true, stood });
    }
  }
  return removed;
}

/** The part of a double that leaves for an element. `look` is how the popup around that stood. */
function partOf({ root, copies, place }: Double, original: Element, look?: Look): Subject {
  const popup = copies.get(closest(original, POPUP) ?? original);
  const stood = popup && look && { popup, look };
  return {
    ...subjectOf(original, root),
    element: copies.get(original)!,
    original,
    place,
    stood,
    fresh: true,
  };
}

function doubleFor(popup: Element): Subject | [] {
  const look = takeLook(popup);
  return look && transitions.get(popup)?.out ? partOf(createDouble(popup), popup, look) : [];
}

/** The parts of the modals that `Activity` has just hidden, unless their whole page has gone. */
function findHidden(): Subject[] {
  const lost = [...detached].flatMap(([elements, still]) => (still ? [] : [...elements]));
  const kept = lost.filter((element) => element.isConnected && !touched.has(element));
  const doubles = new Map<Element, Double>();
  const popups = new Set<Element>();
  const subjects = [...readHiding(kept, "hidden")].flatMap(([element, hider]) => {
    const modal = modalOf(element, hider);
    const isInPage = lineage(hider).some((each) => departures.has(each));
    if (!modal || isInPage || !transitions.get(element)?.out) return [];
    const popup = closest(element, POPUP);
    const look = popup ? lookOf(popup) : undefined;
    if (popup && (!look || hasPlayedExit(popup))) return [];
    if (popup) popups.add(popup);
    if (!doubles.has(modal)) doubles.set(modal, createDouble(modal, hider, displayOf(modal)));
    const double = doubles.get(modal)!;
    return double.copies.has(element) ? partOf(double, element, look) : [];
  });
  popups.forEach(takeLook);
  return subjects;
}

function playChanges(delivered: MutationRecord[]): void {
  const hasMoved = pathname !== (pathname = location.pathname);
  const records = [...delivered, ...observer!.takeRecords()];
  noteInsertions(records);
  const { opened, closed } = readToggles();
  const stranded = findStrandedDoubles();
  if (!(touched.size + detached.size + opened.length + closed.length + stranded.length)) return;
  const changes = readChanges(records);
  for (const double of departures.size ? [] : stranded) keepDouble(double, changes);
  const entering = findEntering(changes, [...opened, ...findShown()]);
  const leaving = [
    ...findRemoved(changes, hasMoved),
    ...findHidden(),
    ...closed.flatMap(doubleFor),
  ];
  // What `in` and `out` do belongs to the next batch.
  forgetRefs();
  // A hidden tab draws no frames, so its ghosts would never go.
  if (document.hidden || !canAnimate()) return;
  if (entering.length || leaving.length) playBatch(entering, leaving, changes);
}

function forgetRefs(): void {
  attached.clear();
  touched.clear();
  detached.clear();
}

function flush(delivered: MutationRecord[] = []): void {
  queued = false;
  changingScopes = 0;
  try {
    playChanges(delivered);
  } catch (error) {
    forgetRefs();
    report(error);
  }
}

function schedule(): void {
  if (!queued) queueMicrotask(flush);
  queued = true;
}

/** Starts to follow insertions and removals in a document or a shadow root. */
export function watch(root: Node): void {
  if (watched.has(root)) return;
  watched.add(root);
  watchSprites();
  pathname ??= location.pathname;
  observer ??= new MutationObserver(flush);
  observer.observe(root, { childList: true, subtree: true });
  root.addEventListener("scroll", rememberScroll, { capture: true, passive: true });
}

export function attach(element: Element, transition: ElementTransition<never>): void {
  if (!transitions.has(element)) {
    watch(element.getRootNode());
    if (!keepsStill(transition)) attached.add(element);
    if (matches(element, POPUP)) watchToggles(element, schedule);
  }
  touched.add(element);
  noteDisplay(element);
  schedule();
  transitions.set(element, transition);
  transition.gesture?.attach?.(element);
}

/** A ref is not told which of its elements it has lost. */
export function detach(elements: Set<Element>, transition: ElementTransition<never>): void {
  if (!detached.has(elements)) elements.forEach(notePopupAround);
  detached.set(elements, keepsStill(transition));
  schedule();
}
