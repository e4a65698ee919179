import type { Engine, Remains } from "../src/play/engine.js";
import type { View } from "../src/play/view.js";
import { rectOf, styleOf } from "../src/dom/measure.js";
import type { Tag } from "../src/effects/effect.js";
import { overlaps, type Rect } from "../src/motion/rect.js";
import { createBox } from "./box.js";
import { pictureFlyers, playFlights } from "./flights.js";
import { handOver } from "./hand-over.js";
import { takePicture, type Picture } from "./picture.js";
import { watchPage } from "./watch-page.js";

/** What travels with a page: itself, and the neighbours in its flow that reach into `box`. */
const partsOf = ({ pages, flow }: View, box: Rect): Element[] => [
  ...pages,
  ...flow.filter(({ seen }) => overlaps(seen, box)).map(({ element }) => element),
];

/**
 * Plays on an overlay that holds a picture of each page. The live page is only made transparent:
 * a transform on it would displace its fixed elements, and what its own code measures.
 */
export const polyfillEngine: Engine = ({ view: old, flyers }) => {
  const oldPicture = takePicture(partsOf(old, old.clip.open), old.clip.open, { frozen: true });
  if (!oldPicture) return;
  const oldFlyers = pictureFlyers(flyers, true);
  let release: (() => Remains) | undefined;

  return {
    handOver: () => release?.(),
    show({ view: next }, { box, frame, backdrop, layers, flights, remains }, measure, stage) {
      const [leaving, arriving] = [0, 1].map((side) => flights.map(({ tags }) => tags[side]!)) as [
        Tag[],
        Tag[],
      ];
      const newFlyers = pictureFlyers(arriving, false);
      const overlay = createBox({ ...frame, position: "fixed", background: backdrop });
      // Chromium draws nothing behind an opaque overlay that fills the window, rounded or not.
      if (next.clip.radii.some(Boolean)) overlay.style.opacity = "0.999";
      overlay.inert = true;
      overlay.setAttribute("aria-hidden", "true");
      const sides = layers.map(({ front }) =>
        overlay.appendChild(createBox({ width: "100%", height: "100%", zIndex: +front })),
      );
      stage.defer(() => overlay.remove());

      const pictures: Picture[] = [];
      const hang = (picture: Picture, side: 0 | 1): void => {
        picture.element.style.translate = `${-box.left}px ${-box.top}px`;
        pictures[side]?.element.remove();
        pictures[side] = picture;
        picture.hide(side ? arriving : leaving);
        sides[side]!.prepend(picture.element);
        picture.start();
      };
      const hangRemains = (): void => remains?.[0](sides[remains[1]]!, box);
      let hiding: Animation[] = [];
      const drawNewPage = (view: View): void => {
        const parts = partsOf(view, box);
        const picture = takePicture(parts, box);
        if (!picture) return stage.end();
        hiding = parts.map((part) => stage.hold(part, { opacity: 0 }));
        // Beside the page, the overlay is stacked among the bars as the page is.
        if (!overlay.isConnected) view.host.append(overlay);
        // A transformed ancestor, not the viewport, may be what it is fixed to.
        overlay.style.translate = "none";
        const { left, top, width } = rectOf(overlay);
        overlay.style.translate = `${box.left - left}px ${box.top - top}px`;
        hang(picture, 1);
        // Under a scaled ancestor, nothing that was measured fits.
        if (Math.abs(width - box.width) > 1) stage.end();
      };

      for (const bar of next.bars) {
        if (!+styleOf(bar).zIndex) stage.hold(bar, { zIndex: 1 });
      }
      drawNewPage(next);
      if (stage.ended) return;
      hang(oldPicture, 0);
      hangRemains();
      layers.forEach((layer, side) => stage.play(sides[side]!, layer));
      const flying = playFlights(overlay, flights, [oldFlyers, newFlyers], stage);
      release = () =>
        handOver(overlay, box, () => {
          for (const picture of [...pictures, ...flying]) picture.start();
          hangRemains();
        });
      const stopWatching = watchPage(
        next.host,
        next.pages[0] ?? next.host,
        [overlay, ...next.bars],
        () => {
          for (const animation of hiding) animation.cancel();
          drawNewPage(measure());
        },
      );
      stage.defer(stopWatching);
    },
  };
};
