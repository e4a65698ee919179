import { departures } from "../dom/departures.js";
import { canAnimate, lineage } from "../dom/measure.js";
import { readChanges } from "./changes.js";
import { rememberScroll } from "./ghost.js";
import type { ElementTransition } from "./phase.js";
import { playBatch, type Subject } from "./play-batch.js";

// A ref is also attached and detached when nothing enters or leaves: on a re-render, in StrictMode,
// at hydration, under `Activity`. So refs only name the suspects, and the DOM's mutations decide.

/** Every element that has had a ref, with the last transition that it was given. */
const given = new WeakMap<Element, ElementTransition<never>>();
const inTopLayer = new WeakSet<Element>();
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

function flush(delivered: MutationRecord[] = []): void {
  const moved = pathname !== (pathname = location.pathname);
  queued = false;
  changingScopes = 0;
  if (!attached.size && !detached.size) return;
  const changes = readChanges([...delivered, ...observer!.takeRecords()]);
  const subject = (element: Element, root: Element): Subject => {
    const transition = given.get(element)!;
    const key = transition.key?.toString();
    return { element, root, transition, key, raised: inTopLayer.has(element) };
  };

  const entering: Subject[] = [];
  const leaving: Subject[] = [];
  for (const element of attached) {
    const root = element.isConnected && changes.insertedRoot(element);
    if (root) entering.push(subject(element, root));
  }
  for (const [elements, still] of detached) {
    for (const element of elements) {
      if (element.isConnected) continue;
      elements.delete(element);
      const [root, parent] = changes.removedRoot(element) ?? [];
      // One that came and went within the batch was never seen.
      if (!root || still || attached.has(element)) continue;
      // A parent that has given way to another would push that one aside.
      if (root !== element && changes.wasReplaced(root)) continue;
      if (!goesWithPage(element, root, parent!, moved)) {
        leaving.push({ ...subject(element, root), fresh: true });
      }
    }
  }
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
    schedule();
  }
  given.set(element, transition);
}

/** A ref is not told which of its elements it has lost. */
export function detach(elements: Set<Element>, transition: ElementTransition<never>): void {
  if (!detached.has(elements)) {
    for (const element of elements) {
      if (element.matches(":is(:modal,:popover-open)")) inTopLayer.add(element);
      else inTopLayer.delete(element);
    }
  }
  detached.set(elements, keepsStill(transition));
  schedule();
}
