import { lineage, styleOf } from "../src/dom/measure.js";
import { rect, type Rect } from "../src/motion/rect.js";
import { createBox, force } from "./box.js";
import type { Sitting } from "./copy-element.js";
import { copyTree } from "./copy-tree.js";
import { warnOfTooMuch } from "./warn-of-too-much.js";
import { place } from "./pin.js";
import { copySheets } from "./sheets.js";

/** A copy of what some elements show on screen, in an element the size of the viewport. */
export interface Picture {
  element: HTMLElement;
  /** Does what only works once the element is in the document. */
  start(): void;
  /** Leaves the places of these live elements empty, and of no others. */
  hide(lifted: { element: Element }[]): void;
}

interface Options {
  /** Its animations stand still. */
  frozen?: boolean;
  /** Nothing around the parts clips them. */
  lifted?: boolean;
}

/** How far a shadow or an outline may reach in from an element that is off screen, in px. */
const BLEED = 40;

/**
 * Copies `parts` inside invisible copies of their ancestors, so that every selector and inherited
 * value applies as it did. A closed shadow root hides it all from the app's look-ups and `:has()`.
 * Returns nothing if there is too much to copy.
 */
export function takePicture(
  parts: Element[],
  area: Rect,
  { frozen, lifted }: Options = {},
): Picture | undefined {
  const root = document.documentElement;
  const sheets = copySheets(document);
  const sitting: Sitting = {
    area: rect(
      area.left - BLEED,
      area.top - BLEED,
      area.width + 2 * BLEED,
      area.height + 2 * BLEED,
    ),
    parts: new Set(parts),
    shells: new Set([root, ...parts.flatMap((part) => lineage(part.parentElement))]),
    sheets,
    clones: new Map(),
    references: new Set(sheets.references),
    lifted,
    depth: 0,
    later: [],
  };
  const copy = copyTree(root, sitting);
  if (sitting.tooMuch) {
    warnOfTooMuch();
    return;
  }
  const { font, color } = styleOf(root);
  place(copy, 0, 0);
  force(copy.clone, `position:relative;overflow:visible;color:${color}`);
  (copy.clone as HTMLElement).style.font = font;

  // Stands for the viewport: fixed elements are placed in it, and sticky ones stick to it.
  const element = createBox({
    width: `${root.clientWidth}px`,
    height: `${innerHeight}px`,
    contain: "layout size style",
    overflow: lifted ? "visible" : "hidden",
  });
  // A sheet that cannot be read, from another origin, applies only in the document itself.
  const inside = sheets.complete ? element.attachShadow({ mode: "closed" }) : element;
  if (sheets.complete) (inside as ShadowRoot).adoptedStyleSheets = sheets.copies;
  inside.append(copy.clone);

  // Sprites and gradients, which are often defined far from their use.
  const defs = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  force(defs, "position:absolute;width:0;height:0");
  for (const id of sitting.references) {
    const target = document.getElementById(id);
    if (target instanceof SVGElement && !sitting.clones.has(target)) {
      inside.appendChild(defs).append(copyTree(target, sitting).clone);
    }
  }

  const moving = document.getAnimations().flatMap(({ effect, currentTime, playState }) => {
    const { target, pseudoElement } = effect as KeyframeEffect;
    const clone = sitting.clones.get(target!);
    if (!clone || pseudoElement?.includes("view-") || typeof currentTime !== "number") return [];
    const keyframes = (effect as KeyframeEffect).getKeyframes();
    const timing = { ...effect!.getTiming(), pseudoElement };
    return () => {
      const animation = clone.animate(keyframes, timing);
      if (frozen || playState === "paused") animation.pause();
      animation.currentTime = currentTime;
    };
  });

  const hidden = new Map<HTMLElement, string>();
  return {
    element,
    hide(lifted) {
      for (const [{ style }, opacity] of hidden) style.opacity = opacity;
      for (const { element } of lifted) {
        const clone = sitting.clones.get(element) as HTMLElement | undefined;
        if (!clone || sitting.shells.has(element)) continue;
        hidden.set(clone, clone.style.opacity);
        force(clone, "opacity:0");
      }
    },
    start() {
      // CSS animations begin again in a copy. They go on from where the live ones were instead.
      for (const animation of copy.clone.getAnimations({ subtree: true })) animation.cancel();
      for (const step of [...moving, ...sitting.later]) step();
    },
  };
}
