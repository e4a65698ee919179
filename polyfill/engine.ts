import type { Capture, Engine, MoveInto } from "../src/play/engine.js";
import { playEffectParts } from "../src/play/effect-parts.js";
import { whileSettled } from "../src/play/settle.js";
import { pictureFlyers, playFlights, type Pictures } from "./flights.js";
import { handOver } from "./hand-over.js";
import { onRemoval } from "./lifetime.js";
import { drawNewPage } from "./new-page.js";
import { createOverlay } from "./overlay.js";
import { pictureScreen, type Picture } from "./picture.js";
import { rereadSheets } from "./sheets.js";

/**
 * Plays on an overlay that holds a picture of the screen before the commit, and one after. The live
 * page is only covered: a transform would displace its fixed elements, and what its code measures.
 */
export const polyfillEngine: Engine = ({ view: old, flyers }) => {
  rereadSheets();
  // How much of the screen is going to move is not known until the commit.
  const oldPicture = pictureScreen({ fixed: old.fixed, frozen: true });
  return oldPicture && createCapture(oldPicture, pictureFlyers(flyers, { frozen: true }));
};

/** For an old page of which there is no picture. Its layer shows the backing alone. */
export function captureNothing(): Capture {
  rereadSheets();
  return createCapture(undefined, new Map());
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

function createCapture(oldPicture: Picture | undefined, oldFlyers: Pictures): Capture {
  /** Present once an overlay is playing. */
  let handOverOverlay: (() => MoveInto) | undefined;

  return {
    handOver: () => handOverOverlay?.(),
    show({ view }, show, measure, stage) {
      const { box, layers, flights, interrupted } = show;
      const newTags = flights.map(({ tags }) => tags.new);
      const newFlyers = whileSettled(newTags.length ? view.pages : [], () =>
        pictureFlyers(newTags, { frozen: false }),
      );
      const overlay = createOverlay(show, view);
      stage.defer(() => overlay.element.remove());

      const newPage = drawNewPage(view, measure, show, overlay, stage);
      if (stage.ended) return;
      if (oldPicture) overlay.addPicture(oldPicture, "old", newPage.lifted);
      oldPicture?.start();
      newPage.start();
      const addInterrupted = (): void =>
        interrupted?.moveInto(overlay.layers[interrupted.layer], box);
      addInterrupted();

      stage.play(overlay.layers.old, layers.old);
      stage.play(overlay.layers.new, layers.new);
      playEffectParts(overlay.element, show, stage);
      const flying = playFlights(
        overlay.element,
        flights,
        { old: oldFlyers, new: newFlyers },
        stage,
      );

      const putBack = lendUntilRemoved(overlay.element, [oldPicture, ...oldFlyers.values()]);
      const restart = (): void => {
        putBack();
        for (const picture of [oldPicture, newPage, ...flying]) picture?.start();
        addInterrupted();
      };
      handOverOverlay = () => handOver(overlay.element, box, restart);
      stage.defer(() => (handOverOverlay = undefined));
    },
  };
}
