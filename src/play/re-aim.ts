import { contains } from "../dom/element.js";
import type { Tag } from "../effects/effect.js";
import { attempt } from "../errors.js";
import type { Track } from "../motion/keyframes.js";
import type { Show, Stage } from "./engine.js";
import type { Side } from "./plan.js";

const tracksOf = ({ layers, flights }: Show): Track[] => [
  layers.old,
  layers.new,
  ...flights.flatMap(({ window, tracks }) => [window, tracks.old, tracks.new]),
];

const propertyOf = ([first = {}]: Keyframe[]): string | undefined =>
  Object.keys(first).find((name) => !/^(offset|computedOffset|easing|composite)$/.test(name));

/** Gives the animations of one show the keyframes of another that has the same parts. */
function swapKeyframes(playing: Show, wanted: Show, stage: Stage): void {
  const before = tracksOf(playing);
  const after = tracksOf(wanted);
  if (before.length !== after.length) return;
  for (const { layer, animation } of stage.tracks) {
    const effect = animation.effect as KeyframeEffect;
    const property = propertyOf(effect.getKeyframes());
    const track = after[before.findIndex(({ moving }) => moving === layer.moving)];
    const keyframes = track?.moving.find((each) => propertyOf(each) === property);
    if (keyframes) effect.setKeyframes(keyframes);
  }
}

/**
 * Keeps a show aimed at the tags of the new page while a script moves them, as one does that slides
 * a gallery's tiles in. `planAgain` plans the show for the page as it stands.
 */
export function followTags(
  old: Side,
  next: Side,
  show: Show,
  planAgain: () => Show,
  stage: Stage,
): void {
  const keys = new Set([...old.tags, ...old.flyers].map(({ key }) => key));
  const paired = [...next.tags, ...next.flyers].filter(({ key }: Tag) => keys.has(key));
  if (!paired.length) return;
  const observer = new MutationObserver((records) => {
    const mayHaveMoved = records.some(({ target }) =>
      paired.some(({ element }) => contains(target, element)),
    );
    if (mayHaveMoved) attempt(() => swapKeyframes(show, planAgain(), stage));
  });
  observer.observe(next.view.host, { subtree: true, attributeFilter: ["style", "class"] });
  stage.defer(() => observer.disconnect());
}
