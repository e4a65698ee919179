import { muffle } from "../src/dom/dead/muffle.js";
import { MOST_DEPTH, MOST_ELEMENTS } from "../src/dom/limits.js";
import { createBox } from "../src/dom/ours.js";
import { viewport } from "../src/dom/screen.js";
import { warn } from "../src/errors.js";
import type { Rect } from "../src/motion/rect.js";
import { copyTree } from "./copy-tree.js";
import { createDraft, type Draft, type PictureOptions } from "./draft.js";
import { forceStyle } from "./force-style.js";
import { animationsIn, followMotion, watchForChanges } from "./freshness.js";
import { onRemoval } from "./lifetime.js";
import { hideFromLookUps } from "./look-ups.js";
import { mend } from "./mend.js";
import {
  createBackdrop,
  createRootBlock,
  createScreen,
  placeFixedBackgrounds,
  styleRoot,
} from "./screen.js";
import { styleClones } from "./style-clones.js";

/** A copy of what some elements show on screen, in an element the size of the viewport. */
export interface Picture {
  element: HTMLElement;
  /** Does what only works once the element is in the document. Taking it out undoes all that. */
  start(): void;
  /**
   * Leaves the places of these live elements empty, and of no others. A dialog's backdrop goes with
   * it, unless the dialogs that lose theirs are given.
   */
  hide(lifted: Element[], withoutBackdrop?: Element[]): void;
  /** Forces declarations on the clones of some live elements. */
  restyle(elements: Element[], declarations: string): void;
  /** Whether the live elements have changed in a way that no mutation tells of. */
  isBehind(): boolean;
  /** Repeats a mutation on the clones, if that takes no new picture. Says whether it has. */
  follow(record: MutationRecord): boolean;
  /** Copies the pixels of canvases and videos again. False if there are none. */
  repaint(): boolean;
}

/** Where the clones go. A closed shadow root hides them from the app's look-ups and `:has()`. */
function createContainer(screen: HTMLElement, { isIsolated, shadows }: Draft): ParentNode {
  // A sheet that cannot be read, from another origin, applies only in the document itself.
  if (!isIsolated) return screen;
  const shadow = screen.attachShadow({ mode: "closed" });
  shadows.set(shadow, document);
  return shadow;
}

/** Reads a live animation now. Returns what plays it on the clone. */
function copyAnimation(live: Animation, { copies, frozen }: Draft): () => Animation | undefined {
  const { currentTime, playState } = live;
  const effect = live.effect as KeyframeEffect;
  const { target, pseudoElement } = effect;
  const clone = target && copies.get(target)?.clone;
  const keyframes = effect.getKeyframes();
  // One that scrolling drives has no time. It stands where it is.
  const isTimed = typeof currentTime === "number";
  const { progress } = effect.getComputedTiming();
  const timing: KeyframeAnimationOptions = isTimed
    ? { ...effect.getTiming(), pseudoElement }
    : { duration: 1, fill: "both", pseudoElement };
  const time = isTimed ? currentTime : progress;
  return () => {
    if (!clone || typeof time !== "number" || pseudoElement === "::backdrop") return;
    const animation = clone.animate(keyframes, timing);
    if (frozen || !isTimed || playState === "paused") animation.pause();
    animation.currentTime = time;
    return animation;
  };
}

function createHider({ copies, ancestors }: Draft): Picture["hide"] {
  const ownOpacities = new Map<HTMLElement, string>();
  return (lifted) => {
    for (const [clone, opacity] of ownOpacities) clone.style.opacity = opacity;
    for (const element of lifted) {
      const clone = copies.get(element)?.clone as HTMLElement | undefined;
      if (!clone || ancestors.has(element)) continue;
      ownOpacities.set(clone, clone.style.opacity);
      forceStyle(clone, "opacity:0");
    }
  };
}

/** A picture of an open dialog or popover, over its backdrop. */
function picturePopup(popup: Element, { area, frozen, unclipped }: Draft): Picture | undefined {
  const backdrop = !unclipped && createBackdrop(popup);
  const picture = takePicture([popup], area, { frozen, unclipped: true, unfiltered: true });
  if (!picture) return;
  const element = createBox({ width: "100%", height: "100%", zIndex: 2 ** 31 - 1 });
  element.append(...(backdrop ? [backdrop] : []), picture.element);
  return {
    ...picture,
    element,
    hide(lifted, withoutBackdrop = lifted) {
      if (backdrop) backdrop.style.display = withoutBackdrop.includes(popup) ? "none" : "block";
      picture.hide(lifted, withoutBackdrop);
    },
  };
}

/** Nothing tells the order of the top layer. A popover is mostly opened from a dialog. */
const dialogsFirst = (a: Element, b: Element): number =>
  Number(a.hasAttribute("popover")) - Number(b.hasAttribute("popover"));

/**
 * Clones `roots` inside invisible clones of their ancestors, so that every selector and inherited
 * value applies as it did. Returns nothing if there is too much to copy.
 */
export function takePicture(
  roots: Element[],
  area: Rect,
  options: PictureOptions = {},
): Picture | undefined {
  const draft = createDraft(roots, area, options);
  const root = copyTree(document.documentElement, draft);
  if (draft.tooMuch) return void warnOfTooMuch();
  styleRoot(root, draft);
  placeFixedBackgrounds(draft);
  const size = viewport({ lessScrollbar: true });
  const element = createScreen(draft);
  const container = createContainer(element, draft);
  container.appendChild(createRootBlock(draft)).append(root.clone);
  const sheets = styleClones(container, draft);
  const popups = draft.popups.sort(dialogsFirst).flatMap((each) => picturePopup(each, draft) ?? []);
  container.append(...popups.map((popup) => popup.element));

  const animations = animationsIn(draft);
  const replays = animations.map((live) => copyAnimation(live, draft));
  const hide = createHider(draft);
  const isBehind = draft.frozen ? () => false : watchForChanges(draft, animations);
  let isMended = false;
  const cleanUps: (() => void)[] = [];
  const stop = (): void => cleanUps.splice(0).forEach((cleanUp) => cleanUp());
  muffle(element);
  return {
    element,
    start() {
      stop();
      if (!element.isConnected) return;
      onRemoval(container, stop);
      if (container === element) cleanUps.push(hideFromLookUps(element));
      sheets.adopt();
      // CSS animations begin again in a clone. They go on from where the live ones were instead.
      for (const animation of root.clone.getAnimations({ subtree: true })) animation.cancel();
      // The timeline keeps an animation alive, and that its whole picture.
      for (const animation of replays.map((replay) => replay())) {
        cleanUps.push(() => animation?.cancel());
      }
      for (const step of draft.onStart) step();
      if (!isMended) mend(root, element, size);
      isMended = true;
      for (const popup of popups) popup.start();
    },
    hide(lifted, withoutBackdrop) {
      hide(lifted);
      for (const popup of popups) popup.hide(lifted, withoutBackdrop);
    },
    restyle(elements, declarations) {
      for (const clone of elements.map((live) => draft.copies.get(live)?.clone)) {
        if (clone) forceStyle(clone, declarations);
      }
    },
    isBehind: () => sheets.wasEdited() || isBehind() || popups.some((popup) => popup.isBehind()),
    follow: (record) => followMotion(draft, record),
    repaint() {
      for (const repaint of draft.repaints) repaint();
      return draft.repaints.length > 0;
    },
  };
}

/** A picture of all that is on screen, or in an `area` of it. */
export const pictureScreen = ({
  area = viewport(),
  ...options
}: PictureOptions & { area?: Rect }): Picture | undefined =>
  takePicture([document.documentElement], area, options);

function warnOfTooMuch(): void {
  try {
    if (process.env.NODE_ENV !== "production")
      warn(
        `The page shows over ${MOST_ELEMENTS} elements, or nests them over ${MOST_DEPTH} deep, ` +
          "so it swaps without a transition. Draw dense content on a canvas, or show less of it at once.",
      );
  } catch {
    // A page with no bundler has no `process`.
  }
}
