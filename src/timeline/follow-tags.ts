import { contains } from "../dom/element.js";
import { attempt } from "../errors.js";
import { lendPictures } from "../layout/loading-images.js";
import type { Storyboard } from "../layout/storyboard.js";
import type { Track } from "../motion/keyframes.js";
import { propertyOf } from "./replace-track.js";
import type { Timeline } from "./timeline.js";

const tracksOf = ({ layers, flights }: Storyboard): Track[] => [
  layers.old,
  layers.new,
  ...flights.flatMap(({ window, tracks }) => [window, tracks.old, tracks.new]),
];

/** Gives the animations of one storyboard the keyframes of another that has the same parts. */
function swapKeyframes(drawn: Storyboard, wanted: Storyboard, timeline: Timeline): void {
  const before = tracksOf(drawn);
  const after = tracksOf(wanted);
  if (before.length !== after.length) return;
  for (const { track: playing, animation } of timeline.animations) {
    const effect = animation.effect as KeyframeEffect;
    const property = propertyOf(effect.getKeyframes());
    const track = after[before.findIndex(({ moving }) => moving === playing.moving)];
    const keyframes = track?.moving.find((each) => propertyOf(each) === property);
    if (keyframes) effect.setKeyframes(keyframes);
  }
}

/**
 * Backs the new page's loading images with their partners. If it can `planAgain`, it also keeps the
 * motion aimed at that page's tags while a script moves them, as one that slides tiles in does.
 */
export function followTags(
  timeline: Timeline,
  storyboard: Storyboard,
  planAgain?: () => Storyboard | undefined,
): void {
  const [old = [], next = []] = [storyboard.old.tags?.all, storyboard.next.tags?.all];
  lendPictures(old, next);
  const keys = new Set(old.map(({ key }) => key));
  const paired = next.filter(({ key }) => keys.has(key));
  if (!paired.length || !planAgain) return;
  const observer = new MutationObserver((records) => {
    const mayHaveMoved = records.some(({ target }) =>
      paired.some(({ element }) => contains(target, element)),
    );
    const wanted = mayHaveMoved && attempt(planAgain);
    if (wanted) swapKeyframes(storyboard, wanted, timeline);
  });
  observer.observe(storyboard.next.host, { subtree: true, attributeFilter: ["style", "class"] });
  timeline.defer(() => observer.disconnect());
}
