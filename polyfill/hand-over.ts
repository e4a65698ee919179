import type { MoveInto } from "../src/layout/storyboard.js";
import type { Rect } from "../src/motion/rect.js";

/** Moves an animation's effect to a new animation in the same state, which no timeline will cancel. */
function takeEffect({ effect, startTime, currentTime, playbackRate }: Animation): Animation {
  const animation = new Animation(effect);
  animation.playbackRate = playbackRate;
  if (startTime !== null) {
    animation.startTime = startTime;
    return animation;
  }
  animation.play();
  animation.currentTime = currentTime;
  return animation;
}

/**
 * Frees an overlay's animations from their timeline, so that it can play on inside the next overlay.
 * `restart` redoes what being moved in the document undoes.
 */
export function handOver(overlay: HTMLElement, box: Rect, restart: () => void): MoveInto {
  let isOver = false;
  const layers = [...overlay.querySelectorAll("ssgoi-overlay")];
  for (const owned of layers.flatMap((layer) => layer.getAnimations())) {
    // One that is paused would never end, and the document would keep it alive with its overlay.
    if (owned.playState === "paused") {
      owned.commitStyles();
      // As while it was animated, it is drawn between pixels.
      ((owned.effect as KeyframeEffect).target as HTMLElement).style.willChange = "transform";
      continue;
    }
    const animation = takeEffect(owned);
    // One with no duration only holds a style, and has finished already.
    if (!animation.effect?.getComputedTiming().duration) continue;
    animation.onfinish = () => {
      isOver = true;
      overlay.remove();
    };
  }
  return (layer, { left, top }) => {
    if (isOver) return;
    overlay.style.position = "absolute";
    overlay.style.translate = `${box.left - left}px ${box.top - top}px`;
    layer.append(overlay);
    restart();
  };
}
