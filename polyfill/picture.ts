import { styleOf } from "../src/dom/measure.js";
import type { Rect } from "../src/motion/rect.js";
import { createBox } from "./box.js";
import { copyTree } from "./copy-tree.js";
import { createDraft, type Draft } from "./draft.js";
import { forceStyle } from "./force-style.js";
import { place, type Copy } from "./pin.js";
import type { Sheets } from "./sheets.js";
import { warnOfTooMuch } from "./warn-of-too-much.js";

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
  unclipped?: boolean;
}

/** The root's clone is no root: it would inherit the overlay's font, and scroll by itself. */
function styleRoot(root: Copy): void {
  const { font, color } = styleOf(root.live);
  place(root, 0, 0);
  forceStyle(root.clone, `position:relative;overflow:visible;color:${color}`);
  (root.clone as HTMLElement).style.font = font;
}

/** Stands for the viewport: fixed elements are placed in it, and sticky ones stick to it. */
const createViewport = ({ unclipped }: Draft): HTMLElement =>
  createBox({
    width: `${document.documentElement.clientWidth}px`,
    height: `${innerHeight}px`,
    contain: "layout size style",
    overflow: unclipped ? "visible" : "hidden",
  });

/** Where the clones go. A closed shadow root hides them from the app's look-ups and `:has()`. */
function createContainer(viewport: HTMLElement, { complete, copies }: Sheets): ParentNode {
  // A sheet that cannot be read, from another origin, applies only in the document itself.
  if (!complete) return viewport;
  const shadow = viewport.attachShadow({ mode: "closed" });
  shadow.adoptedStyleSheets = copies;
  return shadow;
}

/** Adds the sprites and gradients that clones refer to. They are often defined far from their use. */
function copySvgDefinitions(container: ParentNode, draft: Draft): void {
  const definitions = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  forceStyle(definitions, "position:absolute;width:0;height:0");
  for (const id of draft.references) {
    const target = document.getElementById(id);
    if (target instanceof SVGElement && !draft.clones.has(target)) {
      container.append(definitions);
      definitions.append(copyTree(target, draft).clone);
    }
  }
}

/** Reads the live elements' animations now. Each function returned plays one on the clone. */
function copyAnimations({ clones }: Draft, frozen?: boolean): (() => void)[] {
  return document.getAnimations().flatMap((live) => {
    const { currentTime, playState } = live;
    const effect = live.effect as KeyframeEffect;
    const { target, pseudoElement } = effect;
    const clone = target && clones.get(target);
    if (!clone || pseudoElement?.includes("view-") || typeof currentTime !== "number") return [];
    const keyframes = effect.getKeyframes();
    const timing = { ...effect.getTiming(), pseudoElement };
    return () => {
      const animation = clone.animate(keyframes, timing);
      if (frozen || playState === "paused") animation.pause();
      animation.currentTime = currentTime;
    };
  });
}

function createHider({ clones, ancestors }: Draft): Picture["hide"] {
  const ownOpacities = new Map<HTMLElement, string>();
  return (lifted) => {
    for (const [clone, opacity] of ownOpacities) clone.style.opacity = opacity;
    for (const { element } of lifted) {
      const clone = clones.get(element) as HTMLElement | undefined;
      if (!clone || ancestors.has(element)) continue;
      ownOpacities.set(clone, clone.style.opacity);
      forceStyle(clone, "opacity:0");
    }
  };
}

/**
 * Clones `parts` inside invisible clones of their ancestors, so that every selector and inherited
 * value applies as it did. Returns nothing if there is too much to copy.
 */
export function takePicture(
  parts: Element[],
  area: Rect,
  { frozen, unclipped }: Options = {},
): Picture | undefined {
  const draft = createDraft(parts, area, unclipped);
  const root = copyTree(document.documentElement, draft);
  if (draft.tooMuch) {
    warnOfTooMuch();
    return;
  }
  styleRoot(root);
  const element = createViewport(draft);
  const container = createContainer(element, draft.sheets);
  container.append(root.clone);
  copySvgDefinitions(container, draft);
  const animations = copyAnimations(draft, frozen);

  return {
    element,
    hide: createHider(draft),
    start() {
      // CSS animations begin again in a clone. They go on from where the live ones were instead.
      for (const animation of root.clone.getAnimations({ subtree: true })) animation.cancel();
      for (const step of [...animations, ...draft.onStart]) step();
    },
  };
}
