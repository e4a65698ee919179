import type { Show, Stage } from "../src/play/engine.js";
import type { View } from "../src/play/view.js";
import { watchPage } from "../src/play/watch-page.js";
import { hideLive, keepAbove, keepBelow } from "./mount.js";
import { alignOverlay, type Overlay } from "./overlay.js";
import { pictureScreen, type Picture } from "./picture.js";
import { rereadSheets } from "./sheets.js";

/** The new page in an overlay. */
export interface NewPage {
  /** The bars that stay live above the overlay. */
  lifted: Element[];
  /** Starts its picture, once that is in the document. */
  start(): void;
}

/** Shows a picture of the new page over the live one, and keeps it so. Ends the stage if it cannot. */
export function drawNewPage(
  first: View,
  measure: () => View,
  { box, moving, still }: Show,
  overlay: Overlay,
  stage: Stage,
): NewPage {
  const { mount } = overlay;
  const stacked = new Set<Element>();
  const lifted: Element[] = [];
  let picture: Picture | undefined;

  /** Puts what it has not seen yet above or below the overlay. A toast may open in mid-flight. */
  function stack(view: View, bars: Element[]): void {
    const isNew = (element: Element): boolean => !stacked.has(element) && !!stacked.add(element);
    lifted.push(...bars.filter((bar) => isNew(bar) && keepAbove(bar, mount, view, stage)));
    for (const { element, isOnTop } of view.neighbours) {
      // The page has put something over it since.
      if (isOnTop || !lifted.includes(element)) continue;
      lifted.splice(lifted.indexOf(element), 1);
      hideLive(element, stage);
    }
    for (const page of view.pages.filter(isNew)) keepBelow(page, mount, stage);
    for (const { element, kind, isUnderlay } of view.neighbours) {
      if (!moving.has(element) || !isNew(element)) continue;
      if (kind === "flow" || isUnderlay) keepBelow(element, mount, stage);
      else hideLive(element, stage);
    }
  }

  function draw(view: View, bars: Element[]): void {
    picture?.element.remove();
    picture = pictureScreen({ fixed: view.fixed, area: box });
    if (!picture) return stage.end();
    stack(view, bars);
    if (!overlay.element.isConnected) mount.append(overlay.element);
    if (!alignOverlay(overlay, box)) return stage.end();
    overlay.addPicture(picture, "new", lifted);
  }

  // The page's effects may have edited a rule. To read all rules takes too long to do it again.
  let hasReread = false;
  const staying = first.neighbours
    .map(({ element }) => element)
    .filter((each) => !moving.has(each));
  draw(
    first,
    still.filter((bar) => bar.isConnected),
  );
  if (stage.ended) return { lifted, start() {} };
  const stopWatching = watchPage({
    absorb(record) {
      const isUnpictured = (element: Element): boolean => element.contains(record.target);
      const isOverlay = record.addedNodes[0] === overlay.element;
      if (isOverlay || [overlay.element, ...lifted].some(isUnpictured)) return true;
      if (record.type !== "childList" && staying.some(isUnpictured)) return true;
      return !!picture?.follow(record);
    },
    isBehind() {
      const wasEdited = !hasReread && rereadSheets();
      hasReread = true;
      return wasEdited || !!picture?.isBehind();
    },
    redraw() {
      const view = measure();
      draw(
        view,
        view.bars.filter((bar) => !moving.has(bar)),
      );
      if (!stage.ended) picture?.start();
    },
  });
  stage.defer(stopWatching);
  followMedia(() => picture, stage);
  return { lifted, start: () => picture?.start() };
}

/** A clone of a video or a canvas does not play by itself. Only these take a script per frame. */
function followMedia(findPicture: () => Picture | undefined, stage: Stage): void {
  const repaint = (): void => {
    if (!stage.ended && findPicture()?.repaint()) requestAnimationFrame(repaint);
  };
  repaint();
}
