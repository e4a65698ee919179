import { anyOf } from "../effects/any-of.js";
import type { Tag } from "../effects/effect.js";
import { nameOldPage } from "../native/name-pages.js";
import { createNamer, type Part } from "../native/part.js";
import type { Flyer } from "../play/flyers.js";
import { readSide } from "../play/plan.js";
import { createStage } from "../play/stage.js";
import { readBacking } from "../play/surfaces.js";
import { saveDeparture, type StoredPart, type StoredTag } from "./departure.js";
import type { DocumentEntry } from "./entry.js";
import { placeOf } from "./place.js";
import type { Site } from "./site.js";

const storeTag = <T extends Tag>(tag: T): StoredTag<T> => ({
  ...tag,
  element: undefined,
  loading: undefined,
});

const storePart = ({ name, box, backdropFilter }: Part): StoredPart => ({
  name,
  box,
  backdropFilter,
});

/**
 * Measures this page, and names what the browser is to picture of it. The next document asks the
 * rules, as not every browser tells this one where it is going. Returns false if that cannot play.
 */
export function leave(scope: Site, entry: DocumentEntry, transition: ViewTransition): boolean {
  const { transitions = [], defaultTransition } = scope.config;
  const effects = [...transitions.map((rule) => rule.transition), defaultTransition];
  const stage = createStage();
  // The document may come back from the back-forward cache.
  const cleanUp = (): void => stage.end("finished");
  transition.ready.catch(() => {});
  transition.finished.then(cleanUp, cleanUp);
  stage.on("pageshow", cleanUp);

  const side = readSide(scope, anyOf(effects.flatMap((effect) => effect ?? [])));
  const { view } = side;
  const { screen, bars, flyers } = nameOldPage(side, createNamer(stage, "left-"), stage);
  return saveDeparture({
    path: location.pathname,
    entry: entry.known.id,
    box: view.box,
    halo: view.halo,
    backing: readBacking(view.ancestors),
    neighbours: view.neighbours.map(({ element, coveredBy, ...rest }) => ({
      ...rest,
      place: placeOf(element),
      coveredBy: coveredBy.map(placeOf),
    })),
    surfaces: view.surfaces.map(({ element, ...rest }) => ({ ...rest, place: placeOf(element) })),
    tags: side.tags.map(storeTag),
    screen: storePart(screen),
    bars: bars.map((bar) => ({ ...storePart(bar), place: placeOf(bar.element) })),
    flyers: flyers.map((flyer) => ({ ...storePart(flyer), tag: storeTag(flyer.tag as Flyer) })),
  });
}
