import { canvasPainter, printBackground } from "../dom/background.js";
import { seenOf } from "../dom/extent.js";
import { isPainted, styleOf } from "../dom/measure.js";
import type { Style } from "../motion/keyframes.js";
import { inset, rect, relativeTo, type Rect } from "../motion/rect.js";
import type { LayerName, Show, Stage } from "../play/engine.js";
import { readBacking } from "../play/surfaces.js";
import type { View } from "../play/view.js";
import { keepPainted } from "./keep-painted.js";
import type { NamedNewPage, NamedOldPage } from "./name-pages.js";
import { measureAgain, pseudoOf, type Part } from "./part.js";
import { reframe } from "./reframe.js";

// Each part's group is the frame, its image pair is the layer, and its image lies inside that.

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
function screenBoxOf(screen: Part, atTop: Part): Rect {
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

/** Puts a part's picture where the part is, in a layer at `box`. */
function placeImage(part: Part, layer: LayerName, box: Rect, stage: Stage): void {
  const { left, top, width, height } = relativeTo(part.box, box);
  const style = {
    left: 0,
    right: "auto",
    width: `${width}px`,
    height: `${height}px`,
    transform: `translate(${left}px,${top}px)`,
  };
  stage.hold(document.documentElement, style, pseudoOf(part, layer));
}

/** Makes a part's group the frame of the show. */
function holdFrame(part: Part, frame: Style, stage: Stage): void {
  // The browser gives a group the `backdrop-filter` of its element. To hold that where there is
  // none would have Chromium draw the whole screen three more times in each frame.
  const style = part.backdropFilter ? { ...frame, backdropFilter: "none" } : frame;
  stage.hold(document.documentElement, style, pseudoOf(part, "group"));
}

/** Plays one layer's track on each of its parts. */
function playLayer(name: LayerName, parts: Part[], show: Show, frame: Style, stage: Stage): void {
  const root = document.documentElement;
  const layer = show.layers[name];
  // Both layers lie under the bars and the flights, which have no `z-index`.
  const level = layer.front ? -1 : -3;
  for (const part of parts) {
    // Only a layer's first part has the backing and the shadow, and it lies under the rest.
    const isFirst = part === parts[0];
    const zIndex = isFirst ? level - 1 : level;
    const background = isFirst && !layer.front ? show.backdrop : "none";
    const still = isFirst ? layer.still : { ...layer.still, background: "none", boxShadow: "none" };
    holdFrame(part, { ...frame, zIndex, background }, stage);
    stage.play(root, { ...layer, still }, pseudoOf(part, "image-pair"));
    placeImage(part, name, show.box, stage);
    if (!isFirst) fadeBackdropFilter(part, name, show, stage);
  }
}

/** Only a group can blur what is behind it, and groups stand still. So the blur fades instead. */
function fadeBackdropFilter(part: Part, name: LayerName, show: Show, stage: Stage): void {
  const { backdropFilter, box } = part;
  if (!backdropFilter) return;
  const root = document.documentElement;
  // A blur ends at the box of its group.
  reframe(part, box, show.box, stage);
  const still = { overflow: "visible", clipPath: inset(box, show.box, [0]) };
  const fading = [{ backdropFilter }, { backdropFilter: "none" }];
  const moving = [name === "old" ? fading : fading.reverse()];
  const { duration } = show.layers[name];
  stage.play(root, { still, moving, duration }, pseudoOf(part, "group"));
}

function playFlights({ flyers }: NamedNewPage, frame: Style, stage: Stage): void {
  const root = document.documentElement;
  for (const flyer of flyers) {
    const { window, tracks } = flyer.flight;
    holdFrame(flyer, frame, stage);
    stage.play(root, window, pseudoOf(flyer, "image-pair"));
    stage.play(root, tracks.old, pseudoOf(flyer, "old"));
    stage.play(root, tracks.new, pseudoOf(flyer, "new"));
  }
}

/** The new page is live. Firefox does not size its picture again when content arrives. */
function followNewPage(
  parts: Part[],
  { host, ancestors }: View,
  { box, layers }: Show,
  stage: Stage,
): void {
  let drawn = JSON.stringify([layers.new.still.background, parts.map((part) => part.box)]);
  const follow = (): void => {
    const background = printBackground(readBacking(ancestors), box, "Canvas");
    measureAgain(parts);
    const wanted = JSON.stringify([background, parts.map((part) => part.box)]);
    if (wanted === drawn) return;
    drawn = wanted;
    stage.hold(document.documentElement, { background }, pseudoOf(parts[0]!, "image-pair"));
    for (const part of parts) placeImage(part, "new", box, stage);
  };
  const observer = new ResizeObserver(follow);
  for (const { element } of parts) observer.observe(element, { box: "border-box" });
  // New content can move its host by a margin, and leave its size as it was.
  const mutations = new MutationObserver(follow);
  mutations.observe(host, { childList: true });
  stage.defer(() => {
    observer.disconnect();
    mutations.disconnect();
  });
  stage.on("scroll", follow);
}

/** A captured host is drawn only inside the frame. This gives the rest of it its colour. */
function standInFor(host: Element, screen: Rect): string {
  if (host === canvasPainter() || !isPainted(host)) return "none";
  const { left, top, width, height } = relativeTo(seenOf(host), screen);
  const colour = styleOf(host).backgroundColor;
  return `linear-gradient(${colour},${colour}) ${left}px ${top}px/${width}px ${height}px no-repeat`;
}

/** The parts of the old layer: the screen, and what was lifted out of it in vain. */
function playOldLayer(
  { screen, bars, flyers }: NamedOldPage,
  { show, frame, view, next }: Drawing,
  stage: Stage,
): void {
  const root = document.documentElement;
  const leaving = bars.filter(({ element }) => show.moving.has(element));
  const unpaired = flyers.filter(({ name }) => !next.flyers.some((each) => each.name === name));
  playLayer("old", [screen, ...leaving, ...unpaired], show, frame, stage);
  for (const bar of bars) {
    if (!leaving.includes(bar)) stage.hold(root, { opacity: 0 }, pseudoOf(bar, "group"));
  }
  for (const flyer of unpaired) {
    const { tag } = flyer;
    stage.hold(root, { clipPath: inset(tag.box, tag.seen, tag.radii) }, pseudoOf(flyer, "old"));
  }
  if (show.isRounded) {
    // The picture has the corners of the frame, which would move with it.
    const clipPath = inset(screen.box, view.clip.frame, view.clip.radii);
    stage.hold(root, { clipPath }, pseudoOf(screen, "old"));
  }
}

interface Drawing {
  show: Show;
  frame: Style;
  view: View;
  next: NamedNewPage;
}

/** Plays a show on the pseudo-elements of a transition that is ready. */
export function drawShow(
  show: Show,
  view: View,
  { old, next, annex }: { old: NamedOldPage; next: NamedNewPage; annex: Part },
  stage: Stage,
): void {
  const root = document.documentElement;
  const { box } = show;
  cancelDefaultAnimations();
  const screen = screenBoxOf(old.screen, annex);
  const isOfRoot = next.page.element === root;
  const background = isOfRoot ? "none" : standInFor(next.page.element, screen);
  stage.hold(root, { pointerEvents: "none", background }, "::view-transition");
  keepPainted(view, [...next.still, annex], stage);

  const { left, top } = relativeTo(box, screen);
  const frame = { ...show.frame, transform: `translate(${left}px,${top}px)` };
  const page = isOfRoot ? { ...next.page, box: screen } : next.page;
  playOldLayer(
    { ...old, screen: { ...old.screen, box: screen } },
    { show, frame, view, next },
    stage,
  );
  playLayer("new", [page, ...next.neighbours], show, frame, stage);
  playFlights(next, frame, stage);
  if (!isOfRoot) followNewPage([page, ...next.neighbours], view, show, stage);
}
