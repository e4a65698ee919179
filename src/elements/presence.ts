import { departures } from "../dom/departures.js";
import { canAnimate, lineage, styleOf } from "../dom/measure.js";
import { readChanges, type Changes } from "./changes.js";
import { createDouble, findStrandedDoubles, keepDouble } from "./double.js";
import { rememberScroll } from "./ghost.js";
import type { ElementTransition } from "./phase.js";
import { playBatch, type Subject } from "./play-batch.js";
import { POPUP } from "./popup.js";
import {
  hasPlayedExit,
  lookOf,
  notePopupAround,
  readToggles,
  takeLook,
  watchToggles,
} from "./toggles.js";

// A ref is also attached and detached when nothing enters or leaves: on a re-render, in StrictMode,
// at hydration, under `Activity`. So refs only name the suspects, and the DOM's mutations decide.

/** Every element that has had a ref, with the last transition that it was given. */
const given = new WeakMap<Element, ElementTransition<never>>();
const watched = new WeakSet<Node>();
const attached = new Set<Element>();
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
  const transition = given.get(element)!;
  return { element, root, transition, key: transition.key?.toString() };
}

function findEntering(changes: Changes, opened: Element[]): Subject[] {
  const entering: Subject[] = [];
  for (const element of new Set([...attached, ...opened])) {
    const inserted = attached.has(element) && element.isConnected && changes.insertedRoot(element);
    const root = inserted || (opened.includes(element) && element);
    // A popup that is mounted closed enters when it is opened.
    const isClosed = (): boolean => element.matches(POPUP) && styleOf(element).display === "none";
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
      // A parent that has given way to another would push that one aside.
      if (root !== element && changes.wasReplaced(root)) continue;
      // The address also changes as a modal route closes, but then no page comes in its place.
      const isNewPage = hasMoved && (changes.hasGained(parent) || departures.size > 0);
      if (goesWithPage(element, root, parent, isNewPage)) continue;
      const popup = element.closest(POPUP);
      const look = popup && lookOf(popup);
      if (popup && hasPlayedExit(popup)) continue;
      const stood = popup && look ? { popup, look } : undefined;
      removed.push({ ...subjectOf(element, root), fresh: true, stood });
    }
  }
  return removed;
}

function doubleFor(original: Element): Subject | [] {
  const look = takeLook(original);
  if (!look) return [];
  const double = createDouble(original);
  const stood = { popup: double, look };
  return { ...subjectOf(original, double), element: double, original, stood, fresh: true };
}

function flush(delivered: MutationRecord[] = []): void {
  const hasMoved = pathname !== (pathname = location.pathname);
  queued = false;
  changingScopes = 0;
  const { opened, closed } = readToggles();
  const stranded = findStrandedDoubles();
  if (!(attached.size + detached.size + opened.length + closed.length + stranded.length)) return;
  const changes = readChanges([...delivered, ...observer!.takeRecords()]);
  for (const double of departures.size ? [] : stranded) keepDouble(double, changes);
  const entering = findEntering(changes, opened);
  const leaving = [...findRemoved(changes, hasMoved), ...closed.flatMap(doubleFor)];
  attached.clear();
  detached.clear();
  // A hidden tab draws no frames, so its ghosts would never go.
  if (document.hidden || !canAnimate()) return;
  if (entering.length || leaving.length) playBatch(entering, leaving, changes);
}

function schedule(): void {
  if (!queued) queueMicrotask(flush);
  queued = true;
}

/** Starts to follow insertions and removals in a document or a shadow root. */
export function watch(root: Node): void {
  if (watched.has(root)) return;
  watched.add(root);
  pathname ??= location.pathname;
  observer ??= new MutationObserver(flush);
  observer.observe(root, { childList: true, subtree: true });
  root.addEventListener("scroll", rememberScroll, { capture: true, passive: true });
}

export function attach(element: Element, transition: ElementTransition<never>): void {
  if (!given.has(element)) {
    watch(element.getRootNode());
    if (!keepsStill(transition)) attached.add(element);
    if (element.matches(POPUP)) watchToggles(element, schedule);
    schedule();
  }
  given.set(element, transition);
  transition.gesture?.attach?.(element, () => given.get(element));
}

/** A ref is not told which of its elements it has lost. */
export function detach(elements: Set<Element>, transition: ElementTransition<never>): void {
  if (!detached.has(elements)) elements.forEach(notePopupAround);
  detached.set(elements, keepsStill(transition));
  schedule();
}
