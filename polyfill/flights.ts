import type { Flight, Stage } from "../src/play/engine.js";
import type { Tag } from "../src/effects/effect.js";
import { createBox } from "./box.js";
import { takePicture, type Picture } from "./picture.js";

type Pictures = Map<Tag, Picture | undefined>;

export const pictureFlyers = (tags: Tag[], frozen: boolean): Pictures =>
  new Map(tags.map((tag) => [tag, takePicture([tag.element], tag.box, { frozen, lifted: true })]));

/** Plays each flight above the layers of an overlay, and returns the pictures that it hung. */
export function playFlights(
  overlay: Element,
  flights: Flight[],
  pictures: [Pictures, Pictures],
  stage: Stage,
): Picture[] {
  return flights.flatMap(({ tags, window, sides }) => {
    const opening = overlay.appendChild(createBox({ width: "100%", height: "100%", zIndex: 2 }));
    stage.play(opening, window);
    return tags.flatMap((tag, side) => {
      const holder = opening.appendChild(createBox({}));
      const picture = pictures[side]!.get(tag);
      stage.play(holder, sides[side]!);
      if (!picture) return [];
      // A flyer inside a flyer has a flight of its own.
      picture.hide(flights.map(({ tags }) => tags[side]!).filter((other) => other !== tag));
      picture.element.style.translate = `${-tag.box.left}px ${-tag.box.top}px`;
      holder.append(picture.element);
      picture.start();
      return picture;
    });
  });
}
