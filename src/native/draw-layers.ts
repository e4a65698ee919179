import { canvasPainter } from "../dom/background.js";
import { seenOf } from "../dom/extent.js";
import { styleOf } from "../dom/measure.js";
import { isPainted } from "../dom/screen.js";
import type { LayerName, Storyboard } from "../layout/storyboard.js";
import type { Style } from "../motion/keyframes.js";
import { inset, rect, relativeTo, type Rect } from "../motion/rect.js";
import type { Timeline } from "../timeline/timeline.js";
import type { Annex } from "./annex.js";
import { pseudoOf, reframe, type Group } from "./group.js";
import { keepPainted } from "./keep-painted.js";
import type { NamedNewPage, NamedOldPage } from "./name-pages.js";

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
    transform: `translate(${left}px,${top}px)`,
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

/** A captured host is drawn only inside the frame. This gives the rest of it its colour. */
function colourOutsideFrame(host: Element, screen: Rect): string {
  if (host === canvasPainter() || !isPainted(host)) return "none";
  const { left, top, width, height } = relativeTo(seenOf(host), screen);
  const colour = styleOf(host).backgroundColor;
  return `linear-gradient(${colour},${colour}) ${left}px ${top}px/${width}px ${height}px no-repeat`;
}

/** The groups of the old layer: the screen, and what was lifted out of it in vain. */
function playOldLayer(
  { storyboard, old: { screen, bars, flyers }, next }: DrawnNatively,
  frame: Style,
  timeline: Timeline,
): void {
  const root = document.documentElement;
  const leaving = bars.filter(({ element }) => storyboard.moving.has(element));
  const unpaired = flyers.filter(({ name }) => !next.flyers.some((each) => each.name === name));
  playLayer("old", [screen, ...leaving, ...unpaired], storyboard, frame, timeline);
  for (const bar of bars) {
    if (!leaving.includes(bar)) timeline.setStyle(root, { opacity: 0 }, pseudoOf(bar, "group"));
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
    const clipPath = inset(screen.box, storyboard.next.clip.frame, storyboard.next.clip.radii);
    timeline.setStyle(root, { clipPath }, pseudoOf(screen, "old"));
  }
}

/** A storyboard, with all that the browser captures for it. */
export interface DrawnNatively {
  storyboard: Storyboard;
  old: NamedOldPage;
  next: NamedNewPage;
  annex: Annex;
}

/** The same, with what resolves once its layers have been drawn. */
export type Drawing = DrawnNatively & { done: Promise<void> };

/** Plays on the pseudo-elements of a transition that is ready. */
export function drawLayers(drawn: DrawnNatively, timeline: Timeline): void {
  const { storyboard, old, next, annex } = drawn;
  const root = document.documentElement;
  const { box, next: snapshot } = storyboard;
  cancelDefaultAnimations();
  const screen = screenBoxOf(old.screen, annex);
  const isOfRoot = next.page.element === root;
  const background = isOfRoot ? "none" : colourOutsideFrame(next.page.element, screen);
  timeline.setStyle(root, { pointerEvents: "none", background }, "::view-transition");
  keepPainted(snapshot, [...next.still, annex], timeline);

  const { left, top } = relativeTo(box, screen);
  const frame = { ...storyboard.frame, transform: `translate(${left}px,${top}px)` };
  const page = isOfRoot ? { ...next.page, box: screen } : next.page;
  old.screen.box = screen;
  playOldLayer(drawn, frame, timeline);
  playLayer("new", [page, ...next.neighbours], storyboard, frame, timeline);
  playFlights(next, frame, timeline);
}
