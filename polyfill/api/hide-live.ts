import { contains, unshadowed } from "../../src/dom/element.js";
import { rectOf, styleOf } from "../../src/dom/measure.js";
import { OWN_ID } from "../../src/dom/ours.js";
import { hasArea } from "../../src/motion/rect.js";
import { BLEND } from "./defaults.js";
import { partFor } from "./parts.js";
import { openPopups, type Named, type Source } from "./sources.js";

/** The animations that keep what has been captured off the screen, with their elements. */
const hiding = new Map<Animation, Source>();

export const isHiding = (animation: Animation): boolean => hiding.has(animation);

export const isHiddenLive = (element: Element): boolean =>
  [...hiding.values()].some((source) => !source.pseudo && contains(source.element, element));

/** The root is drawn through its body, and through the top layer. */
function drawnBy(source: Source): Source[] {
  if (source.element !== document.documentElement) return [source];
  const popups = openPopups().flatMap((element) => [
    { element },
    { element, pseudo: "::backdrop" },
  ]);
  return [{ element: document.body }, ...popups];
}

/**
 * Under the default cross-fade the live root can stay, as the two images are meant to add up to an
 * opaque one. In WebKitGTK they do not, and without it the canvas would wash a dark page out.
 */
function isCoveredByFade({ element, name }: Named): boolean {
  if (element !== document.documentElement) return false;
  const fades = (kind: string): boolean => {
    const image = partFor(kind, name);
    const { animationName, visibility } = styleOf(image);
    return animationName.includes(BLEND) && visibility === "visible" && hasArea(rectOf(image));
  };
  const isOpaque = (kind: string): boolean => styleOf(partFor(kind, name)).opacity === "1";
  return ["old", "new"].every(fades) && ["group", "image-pair"].every(isOpaque);
}

function hide(source: Source, { isDrawn }: { isDrawn: boolean }): void {
  const keyframes = { pointerEvents: ["none", "none"], ...(!isDrawn && { opacity: [0, 0] }) };
  // One that had finished would make the browser drop the app's own that fill forwards.
  const options = { duration: Infinity, id: OWN_ID, pseudoElement: source.pseudo };
  try {
    hiding.set(unshadowed(source.element).animate(keyframes, options), source);
  } catch {
    // This browser lets no script animate a backdrop, so the live one stays.
  }
}

/** Has what is captured neither drawn nor hit where it lives. */
export function hideLive(sources: Named[]): void {
  for (const named of sources) {
    const isDrawn = isCoveredByFade(named);
    for (const source of drawnBy(named)) hide(source, { isDrawn });
  }
}

export function showLive(): void {
  for (const animation of hiding.keys()) animation.cancel();
  hiding.clear();
}
