import { createBox } from "../src/dom/ours.js";
import type { Tag } from "../src/effects/effect.js";
import type { Flight, OldAndNew } from "../src/layout/tags.js";
import type { Timeline } from "../src/timeline/timeline.js";
import { takePicture, type Picture } from "./picture.js";

/** A flyer that is too much to copy has no picture. */
export type Pictures = Map<Tag, Picture | undefined>;

export const pictureFlyers = (tags: Tag[], { frozen }: { frozen: boolean }): Pictures =>
  new Map(
    tags.map((tag) => [tag, takePicture([tag.element], tag.box, { frozen, unclipped: true })]),
  );

/** Plays each flight above the layers of an overlay, and returns the pictures that it added. */
export function playFlights(
  overlay: Element,
  flights: Flight[],
  pictures: OldAndNew<Pictures>,
  timeline: Timeline,
): Picture[] {
  const added: Picture[] = [];
  for (const flight of flights) {
    const windowBox = overlay.appendChild(createBox({ width: "100%", height: "100%", zIndex: 2 }));
    timeline.play(windowBox, flight.window);
    for (const page of ["old", "new"] as const) {
      const holder = windowBox.appendChild(createBox({}));
      timeline.play(holder, flight.tracks[page]);
      const tag = flight.tags[page];
      const picture = pictures[page].get(tag);
      if (!picture) continue;
      // A flyer inside a flyer has a flight of its own.
      picture.hide(
        flights
          .map(({ tags }) => tags[page])
          .filter((other) => other !== tag)
          .map(({ element }) => element),
      );
      picture.element.style.translate = `${-tag.box.left}px ${-tag.box.top}px`;
      holder.append(picture.element);
      picture.start();
      added.push(picture);
    }
  }
  return added;
}
