// The picture that was pressed flies at once, to where the page is likely to have it. When the page
// has come, a second flight takes it on from wherever it is.
import { pictureFlyers, playFlights } from "../../../polyfill/flights.js";
import type { Picture } from "../../../polyfill/picture.js";
import { closest } from "../../dom/element.js";
import { createBox } from "../../dom/ours.js";
import { wasActivated } from "../../dom/activation.js";
import type { Tag } from "../../effects/effect.js";
import { lendPictures } from "../../layout/loading-images.js";
import type { Snapshot } from "../../layout/snapshot.js";
import type { Storyboard } from "../../layout/storyboard.js";
import { Tags } from "../../layout/tags.js";
import type { Track } from "../../motion/keyframes.js";
import { mix } from "../../motion/mix.js";
import { blend, inset, intersect, rect, relativeTo, type Rect } from "../../motion/rect.js";
import { turnCurve } from "../../motion/turn.js";
import { readMotion } from "./play-back.js";
import { propertyOf } from "../../timeline/replace-track.js";
import type { Timeline } from "../../timeline/timeline.js";

/** In shares of its way a second. Near its end, a flight's speed says little. */
const TOP_SPEED = 15;

const areaOf = ({ box }: Tag): number => box.width * box.height;

/** The largest picture in the link that was pressed. Text, and what only has a name, stay in the page. */
export function findPressedTile({ tags }: Snapshot): Tag | undefined {
  const tiles = tags?.gallery.filter(({ role }) => role === "gallery") ?? [];
  const flyers = tags?.flyers.filter(
    ({ solid, element }) => solid && closest(element, "[data-hero-key]"),
  );
  const [tile, flyer] = [tiles, flyers ?? []].map(
    (all) =>
      all.filter(({ element }) => wasActivated(element)).sort((a, b) => areaOf(b) - areaOf(a))[0],
  );
  return tile ?? flyer;
}

/** The attribute that a tile's partner has. */
export const partnerAttribute = ({ gallery }: Tag): string =>
  gallery ? `data-${gallery}-detail-key` : "data-hero-key";

/** The scale and the shift by which a tile's box covers another. */
function coverOf({ box: from }: Tag, box: Rect): { scale: number; x: number; y: number } {
  const scale = Math.max(box.width / from.width, box.height / from.height);
  const x = box.left + box.width / 2 - scale * (from.left + from.width / 2);
  const y = box.top + box.height / 2 - scale * (from.top + from.height / 2);
  return { scale, x, y };
}

/** A tile as it is when it covers another box. */
function moveTag(tile: Tag, { box, seen, radii }: Pick<Tag, "box" | "seen" | "radii">): Tag {
  const { scale, x, y } = coverOf(tile, box);
  const { left, top, width, height } = tile.picture;
  const picture = rect(x + scale * left, y + scale * top, scale * width, scale * height);
  return { ...tile, box, seen, radii, picture, covered: false };
}

const asFlyer = (tag: Tag): Tags => new Tags([], [{ ...tag, solid: true }]);

/** The pressed picture, on its way to a page that has not come. */
export class Tile {
  /** The tags of the page, as they are guessed. */
  readonly tags: Tags;
  /** What shows it, until it flies on. */
  shown?: Element;
  readonly #goal: Tag;
  readonly #picture?: Picture;

  /** With no `slot`, it goes to the top of the page at full width. */
  constructor(
    private readonly tile: Tag,
    slot: Tag | undefined,
    place: Rect,
  ) {
    const { width, height } = tile.box;
    const box =
      slot?.box ?? rect(place.left, place.top, place.width, (place.width * height) / width);
    const goal = moveTag(tile, { box, seen: intersect(box, place), radii: slot?.radii ?? [0] });
    this.#goal = goal;
    this.tags = tile.gallery ? new Tags([{ ...goal, role: "detail" }], []) : asFlyer(goal);
    this.#picture = pictureFlyers([tile], { frozen: true }).get(tile);
    // The window around it has the corners.
    this.#picture?.restyle([tile.element], "border-radius:0");
  }

  /** A flight has no new picture to hand over to yet, so the old one stays in sight. */
  keepInSight({ flights }: Storyboard): void {
    for (const { tracks } of flights) {
      const moving = tracks.old.moving.filter((each) => propertyOf(each) !== "opacity");
      tracks.old = { ...tracks.old, moving };
      tracks.new = { still: { opacity: 0 }, moving: [] } satisfies Track;
    }
  }

  /** A gallery effect moves the picture as a part of the new layer. Others fly it above that. */
  show({ box, layers, flights: [flight] }: Storyboard, timeline: Timeline): void {
    if (flight) return void (this.shown = timeline.targets.get(flight.window));
    const picture = this.tile.gallery && this.#pictureAt(this.#goal.box);
    if (!picture) return;
    const { seen, radii } = this.#goal;
    const clipPath = inset(relativeTo(box, box), relativeTo(seen, box), radii);
    this.shown = createBox({ width: "100%", height: "100%", zIndex: 2, clipPath });
    picture.element.style.translate = `${-box.left}px ${-box.top}px`;
    this.shown.append(picture.element);
    timeline.targets.get(layers.new)?.append(this.shown);
    picture.start();
  }

  /** Flies on to its partner among the tags of the page that has come. False if there is none. */
  flyOn(tags: Tags | undefined, storyboard: Storyboard, timeline: Timeline): boolean {
    const { tile, shown } = this;
    const goal = this.#goal;
    const partner = tags?.all.find(
      ({ key, role, gallery }) =>
        key === tile.key && gallery === tile.gallery && role !== "gallery",
    );
    if (!partner || !shown?.parentElement) return false;
    const { progress, speed } = tile.gallery ? { progress: 1, speed: 0 } : readMotion(timeline);
    const from = moveTag(tile, {
      box: blend(tile.box, goal.box, progress),
      seen: blend(tile.seen, goal.seen, progress),
      radii: [mix(tile.radii[0] ?? 0, goal.radii[0] ?? 0, progress)],
    });
    // The old page leaves out the element of a flight, but a gallery keeps its tile.
    if (tile.gallery) from.element = shown;
    const velocity = Math.min(TOP_SPEED, Math.max(0, speed / (1 - progress)) || 0);
    const curve = turnCurve(storyboard.motion!.spring, [0, velocity]);
    const flight = asFlyer(from).flightsTo(asFlyer(partner), storyboard.box, curve)[0]!;
    lendPictures([tile], [partner]);
    const pictures = {
      old: new Map([[flight.tags.old, this.#pictureAt(from.box)]]),
      new: pictureFlyers([flight.tags.new], { frozen: false }),
    };
    timeline.setStyle(shown, { opacity: 0 });
    playFlights(shown.parentElement, [flight], pictures, timeline);
    storyboard.flights.push(flight);
    return true;
  }

  /** Its picture, as if the tile had been at `box`. */
  #pictureAt(box: Rect): Picture | undefined {
    const picture = this.#picture;
    if (!picture) return;
    const { scale, x, y } = coverOf(this.tile, box);
    const transform = `translate(${x}px,${y}px) scale(${scale})`;
    Object.assign(picture.element.style, { transform, transformOrigin: "0 0" });
    const element = createBox({});
    element.append(picture.element);
    return { ...picture, element };
  }
}
