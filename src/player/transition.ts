import type { Effect, Picker } from "../effects/effect.js";
import { whileSettled } from "../layout/settle.js";
import { takeSnapshot, type Snapshot } from "../layout/snapshot.js";
import { planMotion, planStoryboard, type Motion } from "../layout/storyboard.js";
import type { readTags } from "../layout/tags.js";
import type { Rect } from "../motion/rect.js";
import type { Choice, Played } from "../rules/choose.js";
import type { followTags } from "../timeline/follow-tags.js";
import type { routeInput } from "../timeline/input.js";
import type { Takeover } from "../timeline/interrupt.js";
import type { Capture, Timeline } from "../timeline/timeline.js";

/** What a transition between plain pages can play without, and so does not wait for. */
export interface TransitionExtras {
  readTags: typeof readTags;
  followTags: typeof followTags;
  routeInput: typeof routeInput;
}

export interface TransitionRequest {
  choice: Choice;
  /** Returns nothing if the page is too much for the engine. */
  captureOldPage: (timeline: Timeline) => Capture | undefined;
  /** What is left of the transition that this one has interrupted. */
  takeover?: Takeover;
  extras?: TransitionExtras;
  onStart: (played: Played) => void;
}

/** With no code to send input to where the page is drawn, the motion ends rather than lose any. */
function endOnInput(timeline: Timeline): void {
  timeline.on("wheel", () => timeline.end("wheel"));
  timeline.on("pointerdown", (event) => {
    const { x, y, pointerId, isTrusted } = event as PointerEvent;
    if (!isTrusted) return;
    timeline.end("press");
    // The press has missed what the browser had captured. Its click goes to what has the pointer.
    const target = document.elementFromPoint(x, y);
    if (target !== event.target) target?.setPointerCapture(pointerId);
  });
}

/** Captures the old page now, and has the timeline play both once the new one is in the DOM. */
export function startTransition(timeline: Timeline, request: TransitionRequest): void {
  const capture = request.captureOldPage(timeline);
  if (!capture) return timeline.end("too much");
  const { route, effect, replaces: meant = effect } = request.choice;
  const picker = route && meant.createPicker?.(route, meant.options as never, capture.snapshot);
  timeline.awaitNewPage(capture, () => planAndDraw(timeline, capture, request, picker));
  (request.extras?.routeInput ?? endOnInput)(timeline, capture);
}

/** Measures the new page, plans the motion, and has the engine that took the capture draw it. */
function planAndDraw(
  timeline: Timeline,
  { snapshot: old, needsWholeScreen }: Capture,
  { choice: asked, takeover, extras, onStart }: TransitionRequest,
  picker?: Picker,
): void {
  /** A tag does nothing without its partner, so the new page has none unless the old one has. */
  const withTags = (next: Snapshot, effect: Effect): Snapshot => ({
    ...next,
    tags: old.tags && whileSettled(next.pages, () => extras?.readTags(next.pages, effect)),
  });
  const measured = withTags(takeSnapshot(old.region, { settled: true }), asked.effect);
  const choice = picker ? { ...asked, ...picker(measured, asked) } : asked;
  if (!choice.effect.plan) return timeline.end("none");
  const next = picker ? withTags(measured, choice.effect) : measured;

  const motionFor = (box: Rect, snapshot: Snapshot): Motion => {
    const motion = planMotion(choice, box, old, snapshot);
    return takeover?.turn?.(motion) ?? motion;
  };
  const storyboard = planStoryboard(old, next, motionFor, needsWholeScreen);
  if (!storyboard) return timeline.end("nothing shown");
  const isTurn = !!takeover?.turn;
  const planAgain = () =>
    planStoryboard(old, withTags(next, choice.effect), motionFor, () => storyboard.isWholeScreen);
  extras?.followTags(timeline, storyboard, isTurn ? undefined : planAgain);

  const played = { choice, isTurn, isFallback: storyboard.motion?.plan.isFallback };
  Promise.resolve(timeline.draw({ ...storyboard, interrupted: takeover?.interrupted })).then(
    () => timeline.start(() => onStart(played), !isTurn),
    () => timeline.end("aborted"),
  );
}
