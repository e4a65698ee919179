import { attempt } from "../errors.js";
import type { Stage } from "./engine.js";

/** The longest that hurrying takes, in ms. */
const HURRY = 140;

/** Warps the time that an animation has left: its own pace at first, and ever faster from there. */
function hurry(animation: Animation): void {
  const effect = animation.effect!;
  const { progress, duration } = effect.getComputedTiming() as {
    progress: number;
    duration: number;
  };
  const rest = 1 - progress;
  const time = Math.min(HURRY, (rest * duration) / 3);
  const pace = time / duration || 0;
  const stops = [0, 1, 2, 3, 4, 5, 6, 7, 8].map(
    (step) => progress + (pace * step) / 8 + (rest - pace) * (step / 8) ** 3,
  );
  effect.updateTiming({ duration: time, easing: `linear(${stops.join()})` });
  animation.startTime = animation.timeline!.currentTime;
}

/** A stage that ends by itself when a track that it plays is over. */
export function createStage(): Stage {
  const cleanUps: (() => void)[] = [];
  let hurried: unknown;
  const animate = (element: Element, keyframes: Keyframe[], options: KeyframeAnimationOptions) => {
    const animation = element.animate(keyframes, { fill: "both", ...options });
    stage.defer(() => animation.cancel());
    return animation;
  };
  const stage: Stage = {
    ended: false,
    tracks: [],
    hold: (element, style, pseudoElement) => animate(element, [style, style], { pseudoElement }),
    play(element, layer, pseudoElement) {
      const { still, moving, duration } = layer;
      stage.hold(element, still, pseudoElement);
      for (const keyframes of moving.length ? moving : [[]]) {
        const animation = animate(element, keyframes, { duration, pseudoElement });
        animation.onfinish = animation.oncancel = stage.end;
        stage.tracks.push({ layer, animation });
      }
    },
    cue(duration, call) {
      let calls = 0;
      const once = (): void => void (calls++ || queueMicrotask(() => attempt(call)));
      const animation = new Animation(new KeyframeEffect(null, null, { duration, fill: "both" }));
      animation.onfinish = once;
      animation.play();
      stage.tracks.push({ layer: {}, animation });
      // First in the list is last to run, so that cues keep their order.
      cleanUps.unshift(once, () => animation.cancel());
    },
    hurry() {
      try {
        if (!stage.ended) hurried ??= stage.tracks.map(({ animation }) => hurry(animation));
      } catch {
        // A browser without `linear()`.
        stage.end();
      }
    },
    on(type, listener, passive = true) {
      addEventListener(type, listener, { capture: true, passive });
      stage.defer(() => removeEventListener(type, listener, true));
    },
    defer: (cleanUp) => void cleanUps.push(cleanUp),
    end() {
      stage.ended = true;
      cleanUps.splice(0).reverse().forEach(attempt);
    },
  };
  return stage;
}
