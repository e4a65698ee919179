// The element that a flight is heading for may be replaced under it, as a skeleton is by its page.
// The flight then goes on to the element that has its key now. No browser captures one that has
// come so late, so both engines fly a picture of clones.
import { contains } from "../src/dom/element.js";
import { boxesOf } from "../src/dom/measure.js";
import { findPage } from "../src/dom/region.js";
import { hideLive } from "../src/layout/late-page.js";
import { lendPictures } from "../src/layout/loading-images.js";
import { whileSettled } from "../src/layout/settle.js";
import type { Motion, Storyboard } from "../src/layout/storyboard.js";
import type { Flight } from "../src/layout/tags.js";
import type { Style, Track } from "../src/motion/keyframes.js";
import { blend, relativeTo, type Rect } from "../src/motion/rect.js";
import { joinClock, replaceTrack } from "../src/timeline/replace-track.js";
import { shareOf } from "../src/timeline/playback.js";
import type { Timeline } from "../src/timeline/timeline.js";
import { pictureFlyers, playFlights } from "./flights.js";

/** Takes a window from where one flight is, at a share of the time, onto the way of another. */
function addDetour(was: Flight, now: Flight, box: Rect, { curve }: Motion, share: number): Track {
  const placeOf = ({ tags }: Flight): Rect =>
    relativeTo(blend(tags.old.box, tags.new.box, curve.at(share * curve.duration)), box);
  const [from, to] = [placeOf(was), placeOf(now)];
  const scale = from.width / to.width;
  const translate = `${from.left - scale * to.left}px ${from.top - scale * to.top}px`;
  const fadeAway = (start: Style, end: Style): Style[] => [
    { ...start, offset: 0 },
    { ...start, offset: share, easing: "cubic-bezier(.3,0,0,1)" },
    { ...end, offset: 1 },
  ];
  const detour = [fadeAway({ translate }, { translate: "0px" }), fadeAway({ scale }, { scale: 1 })];
  return { ...now.window, moving: [...now.window.moving, ...detour] };
}

function redirect(
  flight: Flight,
  wanted: Flight,
  { box, motion }: Storyboard,
  frame: Element,
  timeline: Timeline,
): void {
  const [{ animation: clock } = {}] = timeline.animations;
  if (!clock || !motion) return;
  const { length } = timeline.animations;
  const successor = wanted.tags.new;
  wanted.window = addDetour(flight, wanted, box, motion, shareOf(clock));
  replaceTrack(flight.window, wanted.window, timeline);
  replaceTrack(flight.tracks.old, wanted.tracks.old, timeline);
  replaceTrack(flight.tracks.new, { still: { opacity: 0 }, moving: [] }, timeline);
  lendPictures([wanted.tags.old], [successor]);
  const pictures = { old: new Map(), new: pictureFlyers([successor], { frozen: false }) };
  playFlights(frame, [wanted], pictures, timeline);
  hideLive(successor.element, timeline.setStyle);
  // The page's next picture leaves out what flies.
  Object.assign(flight, wanted);
  joinClock(timeline.animations.slice(length), timeline);
}

/** Keeps each flight aimed at an element of the page. `findFrame` gives where their pictures go. */
export function followFlyers(
  storyboard: Storyboard,
  timeline: Timeline,
  findFrame: () => Element,
): void {
  const { old, next, flights, box, motion } = storyboard;
  if (!flights.length || !motion) return;
  function look(): void {
    const lost = flights.filter(({ tags }) => !contains(next.host, tags.new.element));
    if (!lost.length || timeline.hurriedBy) return;
    const pages = boxesOf(findPage(next.region).elements).filter((page) =>
      contains(next.host, page),
    );
    whileSettled(pages, () => {
      const tags = next.tags?.readAgain?.(pages);
      for (const wanted of (tags && old.tags?.flightsTo(tags, box, motion!.curve)) ?? []) {
        const flight = lost.find((each) => each.tags.old === wanted.tags.old);
        if (flight) redirect(flight, wanted, storyboard, findFrame(), timeline);
      }
    });
  }
  const observer = new MutationObserver(() => timeline.attempt(look));
  observer.observe(next.host, { subtree: true, childList: true });
  timeline.defer(() => observer.disconnect());
  look();
}
