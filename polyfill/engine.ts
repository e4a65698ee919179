import { styleOf } from "../src/dom/measure.js";
import { overlaps, type Rect } from "../src/motion/rect.js";
import type { Engine, MoveInto, Stage } from "../src/play/engine.js";
import type { View } from "../src/play/view.js";
import { pictureFlyers, playFlights } from "./flights.js";
import { handOver } from "./hand-over.js";
import { alignOverlay, createOverlay, type Overlay } from "./overlay.js";
import { takePicture, type Picture } from "./picture.js";
import { watchPage } from "./watch-page.js";

/** What travels with a page: itself, and the neighbours in its flow that reach into `box`. */
const partsOf = ({ pages, flow }: View, box: Rect): Element[] => [
  ...pages,
  ...flow.filter(({ seen }) => overlaps(seen, box)).map(({ element }) => element),
];

/** The overlay comes last in its host, so it would cover a bar that has no `z-index`. */
function raiseBars({ bars }: View, stage: Stage): void {
  for (const bar of bars) {
    if (!Number(styleOf(bar).zIndex)) stage.hold(bar, { zIndex: 1 });
  }
}

/** The new page's picture, which is taken again whenever the live page changes. */
interface NewPage {
  picture?: Picture;
  /** What keeps the live page transparent. */
  hiding: Animation[];
}

/** Shows a picture of the new page in place of the live one. Ends the stage if it cannot. */
function drawNewPage(page: NewPage, view: View, overlay: Overlay, box: Rect, stage: Stage): void {
  const parts = partsOf(view, box);
  const picture = takePicture(parts, box);
  if (!picture) return stage.end();
  page.hiding = parts.map((part) => stage.hold(part, { opacity: 0 }));
  // Beside the page, the overlay is stacked among the bars as the page is.
  if (!overlay.element.isConnected) view.host.append(overlay.element);
  const fits = alignOverlay(overlay, box);
  page.picture?.element.remove();
  page.picture = picture;
  overlay.addPicture(picture, "new");
  if (!fits) stage.end();
}

/**
 * Plays on an overlay that holds a picture of each page. The live page is only made transparent:
 * a transform on it would displace its fixed elements, and what its own code measures.
 */
export const polyfillEngine: Engine = ({ view: old, flyers }) => {
  const oldPicture = takePicture(partsOf(old, old.clip.open), old.clip.open, { frozen: true });
  if (!oldPicture) return;
  const oldFlyers = pictureFlyers(flyers, { frozen: true });
  /** Present once an overlay is playing. */
  let handOverOverlay: (() => MoveInto) | undefined;

  return {
    handOver: () => handOverOverlay?.(),
    show({ view }, show, measure, stage) {
      const { box, layers, flights, interrupted } = show;
      const newTags = flights.map(({ tags }) => tags.new);
      const flyerPictures = { old: oldFlyers, new: pictureFlyers(newTags, { frozen: false }) };
      const overlay = createOverlay(show, view);
      stage.defer(() => overlay.element.remove());
      raiseBars(view, stage);

      const newPage: NewPage = { hiding: [] };
      drawNewPage(newPage, view, overlay, box, stage);
      if (stage.ended) return;
      overlay.addPicture(oldPicture, "old");
      const addInterrupted = (): void =>
        interrupted?.moveInto(overlay.layers[interrupted.layer], box);
      addInterrupted();

      stage.play(overlay.layers.old, layers.old);
      stage.play(overlay.layers.new, layers.new);
      const flying = playFlights(overlay.element, flights, flyerPictures, stage);

      const restart = (): void => {
        for (const picture of [oldPicture, newPage.picture, ...flying]) picture?.start();
        addInterrupted();
      };
      handOverOverlay = () => handOver(overlay.element, box, restart);

      const redraw = (): void => {
        for (const animation of newPage.hiding) animation.cancel();
        drawNewPage(newPage, measure(), overlay, box, stage);
      };
      const { host, pages, bars } = view;
      stage.defer(watchPage(host, pages[0] ?? host, [overlay.element, ...bars], redraw));
    },
  };
};
