import { createBox } from "../dom/ours.js";
import type { Storyboard } from "../layout/storyboard.js";
import { playEffectParts } from "../timeline/effect-parts.js";
import type { Timeline } from "../timeline/timeline.js";
import { pseudoOf, type GiveName, type Group } from "./group.js";

// The browser fixes the list of what it captures at the commit. It shows nothing that comes later,
// and gives up if anything on the list goes. The annex, an empty element that is on the list and
// lies above the rest, makes up for both.

export interface Annex extends Group {
  /** The app's look-ups and style sheets do not reach in here. */
  inside: ShadowRoot;
}

export function createAnnex(giveName: GiveName, timeline: Timeline): Annex {
  const element = document.createElement("ssgoi-annex");
  element.style.cssText =
    "all:initial;display:grid;position:fixed;inset:0;z-index:2147483647;pointer-events:none;color-scheme:inherit";
  element.inert = true;
  document.documentElement.append(element);
  const inside = element.attachShadow({ mode: "closed" });
  inside.append(document.createElement("slot"));
  timeline.defer(() => {
    inside.replaceChildren();
    element.remove();
  });
  return { ...giveName(element), inside };
}

/** Adds an empty box at the storyboard's frame. Its picture is live, so things can move inside it. */
export function addFrame({ frame, box }: Storyboard, annex: Annex): HTMLElement {
  const element = createBox({ ...frame, left: `${box.left}px`, top: `${box.top}px` });
  // With nothing at all to paint, Firefox goes on showing the last picture of it.
  element.style.background = "linear-gradient(#00000001,#00000001) 0 0/1px 1px no-repeat";
  return annex.element.appendChild(element);
}

/** Has the browser capture a frame for an effect's own boxes. Returns what plays them, once it has. */
export function prepareEffectParts(
  storyboard: Storyboard,
  annex: Annex,
  giveName: GiveName,
  timeline: Timeline,
): (() => void) | undefined {
  if (!storyboard.effectParts.length) return;
  const frame = addFrame(storyboard, annex);
  const group = giveName(frame);
  return () => {
    // It is the last on the level of the front page, and so lies over that and under the bars.
    timeline.setStyle(document.documentElement, { zIndex: -1 }, pseudoOf(group, "group"));
    playEffectParts(frame, storyboard, timeline);
  };
}
