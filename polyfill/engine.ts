import { whileSettled } from "../src/layout/settle.js";
import type { Snapshot } from "../src/layout/snapshot.js";
import type { MoveInto } from "../src/layout/storyboard.js";
import { rect } from "../src/motion/rect.js";
import { playEffectParts } from "../src/timeline/effect-parts.js";
import { painters, type Capture } from "../src/timeline/timeline.js";
import { pictureComing, pictureFloats, playFades, type Float } from "./floats.js";
import { pictureFlyers, playFlights, type Pictures } from "./flights.js";
import { handOver } from "./hand-over.js";
import { followFlyers } from "./late-flights.js";
import { onRemoval } from "./lifetime.js";
import { drawNewPage } from "./new-page.js";
import { createOverlay, showPicture } from "./overlay.js";
import { pictureScreen, type Picture } from "./picture.js";

/**
 * Plays on an overlay that holds a picture of the screen before the commit, and one after. The live
 * page is only covered: a transform would displace its fixed elements, and what its code measures.
 */
export function captureClones(old: Snapshot): Capture | undefined {
  // How much of the screen is going to move is not known until the commit.
  const picture = pictureScreen({ fixed: old.fixed, frozen: true });
  if (!picture) return;
  const flyers = pictureFlyers(old.tags?.flyers ?? [], { frozen: true });
  return createCapture(old, picture, flyers, pictureFloats(old));
}

/** For an old page of which there is no picture. Its layer shows the backing alone. */
export const captureNothing = (old: Snapshot): Capture =>
  createCapture(old, undefined, new Map(), []);

/** Takes a small picture. What it returns lays that out, and removes it before anything is painted. */
export function rehearseClones(): () => void {
  const picture = pictureScreen({ area: rect(innerWidth / 2, innerHeight / 2, 1, 1) });
  return () => showPicture(picture, document.documentElement)?.remove();
}

/**
 * A gesture may keep the old page's pictures, which must not keep a whole overlay alive. So they are
 * taken out whenever that leaves the document. Returns what puts them back.
 */
function lendUntilRemoved(overlay: Element, pictures: (Picture | undefined)[]): () => void {
  const loans = pictures.flatMap((picture) =>
    picture ? { element: picture.element, holder: picture.element.parentElement } : [],
  );
  const takeOut = (): void => {
    for (const { element, holder } of loans) if (element.parentElement === holder) element.remove();
  };
  onRemoval(overlay, takeOut);
  return () => {
    for (const { element, holder } of loans) if (!element.parentElement) holder?.prepend(element);
    onRemoval(overlay, takeOut);
  };
}

function createCapture(
  old: Snapshot,
  oldPicture: Picture | undefined,
  oldFlyers: Pictures,
  oldFloats: Float[],
): Capture {
  /** Present once an overlay is playing. */
  let handOverOverlay: (() => MoveInto) | undefined;
  painters.get(old.region)?.capture(old);

  return {
    engine: "polyfill",
    snapshot: old,
    picture: oldPicture,
    handOver: () => handOverOverlay?.(),
    draw(storyboard, timeline) {
      const { box, layers, flights, interrupted, next } = storyboard;
      const newTags = flights.map(({ tags }) => tags.new);
      const newFlyers = whileSettled(newTags.length ? next.pages : [], () =>
        pictureFlyers(newTags, { frozen: false }),
      );
      const floats = { old: oldFloats, new: pictureComing(storyboard) };
      const overlay = createOverlay(storyboard);
      timeline.defer(() => overlay.element.remove());

      const newPage = drawNewPage(storyboard, overlay, timeline);
      if (timeline.isOver) return;
      overlay.addPicture(oldPicture, "old", newPage.lifted);
      oldPicture?.start();
      newPage.start();
      const addInterrupted = (): void =>
        interrupted?.moveInto(overlay.layers[interrupted.layer], box);
      addInterrupted();

      timeline.play(overlay.layers.old, layers.old);
      timeline.play(overlay.layers.new, layers.new);
      playEffectParts(overlay.element, storyboard, timeline);
      const flying = playFlights(
        overlay.element,
        flights,
        { old: oldFlyers, new: newFlyers },
        timeline,
      );
      playFades(storyboard, floats, timeline);
      followFlyers(storyboard, timeline, () => overlay.element);

      const putBack = lendUntilRemoved(overlay.element, [oldPicture, ...oldFlyers.values()]);
      const restart = (): void => {
        putBack();
        for (const picture of [oldPicture, newPage, ...flying]) picture?.start();
        addInterrupted();
      };
      handOverOverlay = () => handOver(overlay.element, box, restart);
      timeline.defer(() => (handOverOverlay = undefined));
    },
  };
}
