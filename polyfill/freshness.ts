import { inlineStyleOf } from "../src/dom/element.js";
import { rectOf } from "../src/dom/measure.js";
import { OWN_ID } from "../src/dom/ours.js";
import { isEntrance } from "../src/layout/settle.js";
import { BLEED, type Draft } from "./draft.js";

// How a picture of a live page keeps up with it, short of being taken again.

/** The app's own animations of the pictured elements. */
export const animationsIn = ({ copies }: Draft): Animation[] =>
  document.getAnimations().filter(({ id, effect }) => {
    const { target, pseudoElement } = effect as KeyframeEffect;
    return id !== OWN_ID && !!target && copies.has(target) && !pseudoElement?.includes("view-");
  });

/** What can change in the pictured elements with no change to the DOM. */
const fingerprintOf = ({ copies }: Draft): string =>
  [...copies.keys()]
    .map((live) => {
      const { scrollLeft, scrollTop, clientHeight, value, checked } = live as HTMLInputElement;
      return [scrollLeft, scrollTop, clientHeight, value, checked].join();
    })
    .join();

/** Returns what tells whether the live elements have left their picture behind. */
export function watchForChanges(draft: Draft, copied: Animation[]): () => boolean {
  const fingerprint = fingerprintOf(draft);
  // An animation that scrolling drives finds its place only in its first frame.
  const driven = copied.filter(({ timeline }) => timeline !== document.timeline);
  const readProgress = (): string =>
    driven.map(({ effect }) => effect?.getComputedTiming().progress).join();
  const progress = readProgress();
  // Also of what has no clone: a long page that swells may start wholly off screen.
  const moving = document.getAnimations().filter((each) => each.id !== OWN_ID && isEntrance(each));
  return () =>
    fingerprintOf(draft) !== fingerprint ||
    readProgress() !== progress ||
    animationsIn(draft).some((animation) => !copied.includes(animation)) ||
    // What it has moved on screen has no clone.
    moving.some(({ playState }) => playState !== "running");
}

/** The properties that scripts animate frame by frame, and that change no layout. */
const MOTION = ["transform", "translate", "scale", "opacity"];

const withoutMotion = (declarations: string | null): string =>
  (declarations ?? "")
    .split(";")
    .map((declaration) => declaration.replaceAll(" ", ""))
    .filter((declaration) => declaration && !MOTION.includes(declaration.split(":")[0] ?? ""))
    .join();

/** Repeats a mutation on the clone, if it only moves or fades an element. Says whether it has. */
export function followMotion({ copies }: Draft, record: MutationRecord): boolean {
  const live = record.target as HTMLElement;
  if (record.attributeName !== "style") return false;
  if (withoutMotion(record.oldValue) !== withoutMotion(live.getAttribute("style"))) return false;
  const copy = copies.get(live);
  if (!copy) return false;
  const clone = copy.clone as HTMLElement;
  // With its first transform an element becomes a containing block, and with its last it ends that.
  const hasNone = (each: Element): boolean => /^(none)?$/.test(inlineStyleOf(each).transform);
  if (hasNone(live) !== hasNone(clone)) return false;
  for (const name of MOTION) {
    const isForced = clone.style.getPropertyPriority(name);
    if (!isForced) clone.style.setProperty(name, inlineStyleOf(live).getPropertyValue(name));
  }
  // Further than this, it brings elements on screen that have no clone.
  const { left, top } = rectOf(live);
  return Math.hypot(left - copy.box.left, top - copy.box.top) <= BLEED;
}
