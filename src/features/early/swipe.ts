import { edgeOf } from "../../gestures/back/trail.js";
import { recognise, type Drag } from "../../gestures/recogniser.js";
import { createSpeedometer, leaves } from "../../gestures/speed.js";
import { hasPoint } from "../../motion/rect.js";
import type { Scope } from "../../navigation/scope.js";
import { pause, progressOf, resume, seek } from "../../timeline/playback.js";
import type { Timeline } from "../../timeline/timeline.js";

/** Returns what calls the router's navigation off, if anything can. */
export type FindWayOut = () => (() => void) | undefined;

/** Lets `swipeBack()` drag a placeholder away, until `waiting` is over. */
export function offerSwipe(
  scope: Scope,
  timeline: Timeline,
  waiting: Timeline,
  findWayOut: FindWayOut,
): void {
  const edge = edgeOf(scope);
  if (edge === undefined) return;
  const { box, old } = timeline.storyboard!;
  const sign = old.isRtl ? -1 : 1;
  const along = ({ x }: { x: number }): number => (x - (sign > 0 ? box.left : box.right)) * sign;
  const readGap = (): number => (1 - progressOf(timeline)) * box.width;

  function grab(press: PointerEvent): Drag {
    const origin = along(press) - readGap();
    const speedometer = createSpeedometer(along, press);
    pause(timeline);
    waiting.defer(() => resume(timeline));
    return {
      move(event) {
        speedometer.add(event);
        const share = Math.min(1, Math.max(0, (along(event) - origin) / box.width));
        if (!waiting.isOver) seek(timeline, 1 - share);
      },
      release(event) {
        if (waiting.isOver) return;
        const isMeant = event && leaves(readGap() > box.width / 2, speedometer.read(event));
        const callOff = isMeant && findWayOut();
        if (callOff) callOff();
        else resume(timeline);
      },
    };
  }

  recognise("early", {
    offer(press) {
      if (!hasPoint(box, press) || along(press) > edge + readGap() || !findWayOut()) return;
      const isMeant = (x: number, y: number): boolean => !waiting.isOver && x * sign > Math.abs(y);
      return { accept: ({ x, y }) => (isMeant(x, y) ? grab(press) : undefined) };
    },
  });
  waiting.defer(() => recognise("early", { offer: () => undefined }));
}
