import { styleOf } from "../dom/measure.js";
import { snap } from "../dom/screen.js";
import type { LayerName, Storyboard } from "../layout/storyboard.js";
import type { Style } from "../motion/keyframes.js";
import { inset, rect, relativeTo, type Rect } from "../motion/rect.js";
import type { Timeline } from "../timeline/timeline.js";
import { printNewBacking, standInForHost } from "./backing.js";
import { pseudoOf, reframe, type Group } from "./group.js";
import { keepPainted } from "./keep-painted.js";
import type { DrawnNatively, NamedNewPage } from "./name-pages.js";

// Each group is the frame, its image pair is the layer, and its image lies inside that.

function cancelDefaultAnimations(): void {
  for (const animation of document.getAnimations()) {
    const { pseudoElement } = animation.effect as KeyframeEffect;
    if (pseudoElement?.includes("(ssgoi-")) animation.cancel();
  }
}

/**
 * Where the root's picture lies. On phones it starts under the address bar, as all pseudo-elements
 * do. The browser's own placement of the group of an element at the top of the viewport tells.
 */
function screenBoxOf(screen: Group, atTop: Group): Rect {
  const root = document.documentElement;
  const { width, height } = styleOf(root, pseudoOf(screen, "group"));
  const offset = new DOMMatrix(styleOf(root, pseudoOf(atTop, "group")).transform);
  return rect(
    atTop.box.left - offset.e,
    atTop.box.top - offset.f,
    parseFloat(width),
    parseFloat(height),
  );
}

/** Puts a group's picture where its element is, in a layer at `box`. */
export function placeImage(group: Group, layer: LayerName, box: Rect, timeline: Timeline): void {
  const { left, top, width, height } = relativeTo(group.box, box);
  const style = {
    left: 0,
    right: "auto",
    width: `${width}px`,
    height: `${height}px`,
    // The browser has drawn it at whole pixels. Between two, its text would blur.
    transform: `translate(${snap(left)}px,${snap(top)}px)`,
  };
  timeline.setStyle(document.documentElement, style, pseudoOf(group, layer));
}

/** Makes a group the frame of the storyboard. */
function styleFrame(group: Group, frame: Style, timeline: Timeline): void {
  // The browser gives a group the `backdrop-filter` of its element. To hold that where there is
  // none would have Chromium draw the whole screen three more times in each frame.
  const style = group.backdropFilter ? { ...frame, backdropFilter: "none" } : frame;
  timeline.setStyle(document.documentElement, style, pseudoOf(group, "group"));
}

/** Plays one layer's track on each of its groups. */
function playLayer(
  name: LayerName,
  groups: Group[],
  storyboard: Storyboard,
  frame: Style,
  timeline: Timeline,
): void {
  const root = document.documentElement;
  const layer = storyboard.layers[name];
  // Both layers lie under the bars and the flights, which have no `z-index`.
  const level = layer.front ? -1 : -3;
  for (const group of groups) {
    // Only a layer's first group has the backing and the shadow, and it lies under the rest.
    const isFirst = group === groups[0];
    const zIndex = isFirst ? level - 1 : level;
    const background = isFirst && !layer.front ? storyboard.backdrop : "none";
    const still = isFirst ? layer.still : { ...layer.still, background: "none", boxShadow: "none" };
    styleFrame(group, { ...frame, zIndex, background }, timeline);
    timeline.play(root, { ...layer, still }, pseudoOf(group, "image-pair"));
    placeImage(group, name, storyboard.box, timeline);
    if (!isFirst) fadeBackdropFilter(group, name, storyboard, timeline);
  }
}

/** Only a group can blur what is behind it, and groups stand still. So the blur fades instead. */
function fadeBackdropFilter(
  group: Group,
  name: LayerName,
  storyboard: Storyboard,
  timeline: Timeline,
): void {
  const { backdropFilter, box } = group;
  if (!backdropFilter) return;
  const root = document.documentElement;
  // A blur ends at the box of its group.
  reframe(group, box, storyboard.box, timeline);
  const still = { overflow: "visible", clipPath: inset(box, storyboard.box, [0]) };
  const fading = [{ backdropFilter }, { backdropFilter: "none" }];
  const moving = [name === "old" ? fading : fading.reverse()];
  const { duration } = storyboard.layers[name];
  timeline.play(root, { still, moving, duration }, pseudoOf(group, "group"));
}

function playFlights({ flyers }: NamedNewPage, frame: Style, timeline: Timeline): void {
  const root = document.documentElement;
  for (const flyer of flyers) {
    const { window, tracks } = flyer.flight;
    styleFrame(flyer, frame, timeline);
    timeline.play(root, window, pseudoOf(flyer, "image-pair"));
    timeline.play(root, tracks.old, pseudoOf(flyer, "old"));
    timeline.play(root, tracks.new, pseudoOf(flyer, "new"));
  }
}

function playFades({ storyboard, old, next, annex }: DrawnNatively, timeline: Timeline): void {
  const root = document.documentElement;
  const { fading, fades } = storyboard;
  const isFading = ({ element }: { element: Element }): boolean => fading.includes(element);
  const going = old.bars.filter(isFading);
  for (const group of [...going, ...next.fading]) {
    const track = { ...(going.includes(group) ? fades.old : fades.new), still: { zIndex: 1 } };
    timeline.play(root, track, pseudoOf(group, "group"));
  }
  const over = [...storyboard.old.neighbours, ...storyboard.next.neighbours]
    .filter(isFading)
    .flatMap(({ coveredBy }) => [...coveredBy, annex.element]);
  for (const group of [...next.still, annex].filter(({ element }) => over.includes(element))) {
    timeline.setStyle(root, { zIndex: 2 }, pseudoOf(group, "group"));
  }
}

/** The groups of the old layer: the screen, and what was lifted out of it in vain. */
function playOldLayer(
  { storyboard, old: { screen, bars, flyers }, next }: DrawnNatively,
  frame: Style,
  timeline: Timeline,
): void {
  const root = document.documentElement;
  const { still, fading } = storyboard;
  // Of one that is not lifted out of the new page, the frame shows only the shadow.
  const leaving = bars.filter(({ element }) => ![...still, ...fading].includes(element));
  const unpaired = flyers.filter(({ name }) => !next.flyers.some((each) => each.name === name));
  playLayer("old", [screen, ...leaving, ...unpaired], storyboard, frame, timeline);
  for (const bar of bars) {
    if (still.includes(bar.element))
      timeline.setStyle(root, { opacity: 0 }, pseudoOf(bar, "group"));
  }
  for (const flyer of unpaired) {
    const { tag } = flyer;
    timeline.setStyle(
      root,
      { clipPath: inset(tag.box, tag.seen, tag.radii) },
      pseudoOf(flyer, "old"),
    );
  }
  if (storyboard.isRounded) {
    // The picture has the corners of the frame, which would move with it.
    const clipPath = inset(screen.box, storyboard.next.room.frame, storyboard.next.room.radii);
    timeline.setStyle(root, { clipPath }, pseudoOf(screen, "old"));
  }
}

/** Plays on the pseudo-elements of a transition that is ready. */
export function drawLayers(drawn: DrawnNatively, timeline: Timeline): void {
  const { storyboard, old, next, annex } = drawn;
  const root = document.documentElement;
  const { box, next: snapshot } = storyboard;
  cancelDefaultAnimations();
  const screen = screenBoxOf(old.screen, annex);
  timeline.setStyle(root, { pointerEvents: "none", background: "none" }, "::view-transition");
  standInForHost(drawn, timeline);
  keepPainted(snapshot, [...next.still, annex], timeline);

  const { left, top } = relativeTo(box, screen);
  const frame = { ...storyboard.frame, transform: `translate(${left}px,${top}px)` };
  const page = next.source === "root" ? { ...next.page, box: screen } : next.page;
  old.screen.box = screen;
  playOldLayer(drawn, frame, timeline);
  storyboard.layers.new.still.background = printNewBacking(drawn);
  playLayer("new", [page, ...next.neighbours], storyboard, frame, timeline);
  playFlights(next, frame, timeline);
  playFades(drawn, timeline);
}
