import type { Rect } from "../src/motion/rect.js";
import type { MoveInto } from "../src/play/engine.js";

/** Moves an animation's effect to a new animation in the same state, which no stage will cancel. */
function takeEffect({
  effect,
  startTime,
  currentTime,
  playbackRate,
  playState,
}: Animation): Animation {
  const animation = new Animation(effect);
  animation.playbackRate = playbackRate;
  if (startTime !== null) {
    animation.startTime = startTime;
    return animation;
  }
  if (playState === "paused") animation.pause();
  else animation.play();
  animation.currentTime = currentTime;
  return animation;
}

/**
 * Frees an overlay's animations from their stage, so that it can play on inside the next overlay.
 * `restart` redoes what being moved in the document undoes.
 */
export function handOver(overlay: HTMLElement, box: Rect, restart: () => void): MoveInto {
  let isOver = false;
  const layers = [...overlay.querySelectorAll("ssgoi-overlay")];
  for (const staged of layers.flatMap((layer) => layer.getAnimations())) {
    const animation = takeEffect(staged);
    // One with no duration only holds a style, and has finished already.
    if (!animation.effect?.getComputedTiming().duration) continue;
    // One that is paused never will, and a listener would keep it alive with its overlay.
    if (animation.playState === "paused") continue;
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
