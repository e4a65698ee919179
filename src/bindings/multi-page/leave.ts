import { readLeaving } from "../../dom/landmarks.js";
import type { Effect, Tag } from "../../effects/effect.js";
import type { Flyer } from "../../layout/flyers.js";
import { takeSnapshot } from "../../layout/snapshot.js";
import { readTags } from "../../layout/tags.js";
import { createNamer, type Group } from "../../native/group.js";
import { nameOldPage } from "../../native/name-pages.js";
import { anyEffectOf, effectsOf } from "../../rules/effects-of.js";
import { Timeline } from "../../timeline/timeline.js";
import { saveDeparture, type StoredGroup, type StoredTag } from "./departure.js";
import type { DocumentEntry, Site } from "./entry.js";
import { placeOf } from "./place.js";

const storeTag = <T extends Tag>(tag: T): StoredTag<T> => ({
  ...tag,
  element: undefined,
  loading: undefined,
});

const picks = (effect: Effect | undefined): boolean => !!effect?.createPicker;

const storeGroup = ({ name, box, backdropFilter }: Group): StoredGroup => ({
  name,
  box,
  backdropFilter,
});

/**
 * Measures this page, and names what the browser is to picture of it. The next document asks the
 * rules, as not every browser tells this one where it is going. Returns false if that cannot play.
 */
export function leave(scope: Site, entry: DocumentEntry, transition: ViewTransition): boolean {
  const timeline = new Timeline();
  // The document may come back from the back-forward cache.
  const cleanUp = (): void => timeline.end("finished");
  transition.ready.catch(() => {});
  transition.finished.then(cleanUp, cleanUp);
  timeline.on("pageshow", cleanUp);

  const effect = anyEffectOf(scope.config);
  const snapshot = takeSnapshot(scope, { readTags: (pages) => readTags(pages, effect) });
  const { screen, bars, flyers } = nameOldPage(snapshot, createNamer(timeline, "left-"), timeline);
  return saveDeparture({
    path: location.pathname,
    entry: entry.known.id,
    box: snapshot.box,
    halo: snapshot.boxWithShadow,
    backing: snapshot.backing,
    neighbours: snapshot.neighbours.map(({ element, coveredBy, boxWithShadow, ...rest }) => ({
      ...rest,
      halo: boxWithShadow,
      place: placeOf(element),
      coveredBy: coveredBy.map(placeOf),
    })),
    surfaces: snapshot.surfaces.map(({ element, ...rest }) => ({
      ...rest,
      place: placeOf(element),
    })),
    tags: snapshot.tags?.gallery.map(storeTag) ?? [],
    leaving: effectsOf(scope.config).some(picks) ? readLeaving(snapshot.pages) : undefined,
    screen: storeGroup(screen),
    bars: bars.map((bar) => ({ ...storeGroup(bar), place: placeOf(bar.element) })),
    flyers: flyers.map((flyer) => ({ ...storeGroup(flyer), tag: storeTag(flyer.tag as Flyer) })),
  });
}
