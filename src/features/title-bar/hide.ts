import { childrenOf, unshadowed } from "../../dom/element.js";
import { boxesOf, isText } from "../../dom/measure.js";
import type { Style } from "../../motion/keyframes.js";

/** Not the id of our other animations: the engines' pictures copy these, and so leave the bar out too. */
const ID = "ssgoi-bar";

function setStyle(element: Element, style: Style): Animation {
  const own = unshadowed(element);
  // Or the browser would drop a finished fade of the app's, as one that this has replaced.
  for (const animation of own.getAnimations()) animation.persist();
  const animation = own.animate([style, style], { fill: "both", id: ID });
  animation.persist();
  return animation;
}

/** Hides a live bar, or only what is on it. It still takes taps. Returns what shows it again. */
export function hideBar(bar: Element, keepsBackground: boolean): () => void {
  const hidden = keepsBackground ? boxesOf(childrenOf(bar)) : [bar];
  const animations = hidden.map((element) => setStyle(element, { opacity: 0 }));
  const hasOwnText = [...unshadowed(bar).childNodes].some(isText);
  if (keepsBackground && hasOwnText) animations.push(setStyle(bar, { color: "transparent" }));
  return () => animations.forEach((animation) => animation.cancel());
}
