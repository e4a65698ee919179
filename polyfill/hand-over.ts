import type { Remains } from "../src/play/engine.js";
import type { Rect } from "../src/motion/rect.js";

/**
 * Frees an overlay's animations from their stage, so that it can play on inside the next overlay.
 * `restart` redoes what being moved in the document undoes.
 */
export function handOver(overlay: HTMLElement, box: Rect, restart: () => void): Remains {
  let over = false;
  for (const old of [...overlay.querySelectorAll("ssgoi-overlay")].flatMap((layer) =>
    layer.getAnimations(),
  )) {
    const { effect, startTime, currentTime, playbackRate, playState } = old;
    const animation = new Animation(effect);
    animation.playbackRate = playbackRate;
    if (startTime !== null) animation.startTime = startTime;
    else {
      animation[playState === "paused" ? "pause" : "play"]();
      animation.currentTime = currentTime;
    }
    if (!effect!.getComputedTiming().duration) continue;
    animation.onfinish = () => {
      over = true;
      overlay.remove();
    };
  }
  return (layer, { left, top }) => {
    if (over) return;
    overlay.style.position = "absolute";
    overlay.style.translate = `${box.left - left}px ${box.top - top}px`;
    layer.append(overlay);
    restart();
  };
}
