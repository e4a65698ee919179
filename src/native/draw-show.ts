import { rectOf, styleOf } from "../dom/measure.js";
import type { Style } from "../motion/keyframes.js";
import { inset, relativeTo, type Rect } from "../motion/rect.js";
import type { LayerName, Show, Stage } from "../play/engine.js";
import type { NamedNewPage, NamedOldPage } from "./name-pages.js";
import { pseudoOf, type Part } from "./part.js";

// Each part's group is the frame, its image pair is the layer, and its image lies inside that.

function cancelDefaultAnimations(): void {
  for (const animation of document.getAnimations()) {
    const { pseudoElement } = animation.effect as KeyframeEffect;
    if (pseudoElement?.includes("(ssgoi-")) animation.cancel();
  }
}

/**
 * On phones the pseudo-elements start under the address bar. The browser's own placement of any
 * part's group tells by how much.
 */
function addressBarOffset(part: Part): number {
  const { transform, height } = styleOf(document.documentElement, pseudoOf(part, "group"));
  return new DOMMatrix(transform).f + (parseFloat(height) - part.box.height) / 2 - part.box.top;
}

/** Puts a part's picture where the part is, in a layer at `box`. */
function placeImage(part: Part, layer: LayerName, box: Rect, stage: Stage): void {
  const { left, top, width, height } = relativeTo(part.box, box);
  const style = {
    left: 0,
    width: `${width}px`,
    height: `${height}px`,
    transform: `translate(${left}px,${top}px)`,
  };
  stage.hold(document.documentElement, style, pseudoOf(part, layer));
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
    stage.hold(root, { ...frame, zIndex, background }, pseudoOf(part, "group"));
    stage.play(root, { ...layer, still }, pseudoOf(part, "image-pair"));
    placeImage(part, name, show.box, stage);
  }
}

function playFlights({ flyers }: NamedNewPage, frame: Style, stage: Stage): void {
  const root = document.documentElement;
  for (const flyer of flyers) {
    const { window, tracks } = flyer.flight;
    stage.hold(root, frame, pseudoOf(flyer, "group"));
    stage.play(root, window, pseudoOf(flyer, "image-pair"));
    stage.play(root, tracks.old, pseudoOf(flyer, "old"));
    stage.play(root, tracks.new, pseudoOf(flyer, "new"));
  }
}

/** The new page is live. Firefox does not size its picture again when content arrives. */
function followNewPage({ parts }: NamedNewPage, box: Rect, stage: Stage): void {
  const follow = (): void => {
    for (const part of parts) placeImage({ ...part, box: rectOf(part.element) }, "new", box, stage);
  };
  const observer = new ResizeObserver(follow);
  for (const { element } of parts) observer.observe(element, { box: "border-box" });
  stage.defer(() => observer.disconnect());
  stage.on("scroll", follow);
}

/** Plays a show on the pseudo-elements of a transition that is ready. */
export function drawShow(show: Show, old: NamedOldPage, next: NamedNewPage, stage: Stage): void {
  const root = document.documentElement;
  const { box } = show;
  cancelDefaultAnimations();
  stage.hold(root, { pointerEvents: "none" }, "::view-transition");
  for (const bar of old.bars) stage.hold(root, { opacity: 0 }, pseudoOf(bar, "group"));

  const anyPart = next.parts[0] ?? old.parts[0];
  if (!anyPart) return stage.end();
  const top = box.top + addressBarOffset(anyPart);
  const frame = { ...show.frame, transform: `translate(${box.left}px,${top}px)` };

  // A flyer with no partner goes with its page.
  const unpaired = old.flyers.filter(({ name }) => !next.flyers.some((each) => each.name === name));
  playLayer("old", [...old.parts, ...unpaired], show, frame, stage);
  playLayer("new", next.parts, show, frame, stage);
  for (const flyer of unpaired) {
    const { tag } = flyer;
    stage.hold(root, { clipPath: inset(tag.box, tag.seen, tag.radii) }, pseudoOf(flyer, "old"));
  }
  playFlights(next, frame, stage);
  followNewPage(next, box, stage);
}
