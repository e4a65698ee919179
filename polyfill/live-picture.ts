import { contains } from "../src/dom/element.js";
import { findFixed } from "../src/dom/find-styled.js";
import { isOwnChange } from "../src/dom/ours.js";
import { watchPage } from "../src/dom/watch-page.js";
import type { Storyboard } from "../src/layout/storyboard.js";
import type { Timeline } from "../src/timeline/timeline.js";
import { pictureScreen, type Picture } from "./picture.js";

/** A clone of a video or a canvas does not play by itself. Returns what starts to repaint them. */
export function createMediaLoop(findPicture: () => Picture | undefined, timeline: Timeline) {
  let frame = 0;
  timeline.defer(() => cancelAnimationFrame(frame));
  return function repaint(): void {
    cancelAnimationFrame(frame);
    if (!timeline.isOver && findPicture()?.repaint()) frame = requestAnimationFrame(repaint);
  };
}

/**
 * Keeps a picture of the new screen in a frame of the native engine's, less what is apart.
 * Returns what is to be called when more has been set apart.
 */
export function showPage(
  frame: Element,
  { box, flights, isRounded, next }: Storyboard,
  findApart: () => Element[],
  timeline: Timeline,
): () => void {
  let picture: Picture | undefined;
  const followMedia = createMediaLoop(() => picture, timeline);
  const leaveOut = (): void =>
    picture?.hide([...findApart(), ...flights.map(({ tags }) => tags.new.element)]);
  function redraw(): void {
    picture?.element.remove();
    picture = pictureScreen({ fixed: findFixed(), area: box });
    if (!picture) return timeline.end("too much");
    picture.element.style.translate = `${-box.left}px ${-box.top}px`;
    leaveOut();
    if (isRounded && next.room.owner) picture.restyle([next.room.owner], "border-radius:0");
    frame.append(picture.element);
    picture.start();
    followMedia();
  }
  const absorb = (record: MutationRecord): boolean =>
    isOwnChange(record) ||
    findApart().some((element) => contains(element, record.target)) ||
    !!picture?.follow(record);
  redraw();
  timeline.defer(watchPage({ absorb, isBehind: () => !!picture?.isBehind(), redraw }));
  return leaveOut;
}
