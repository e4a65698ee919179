import { unshadowed } from "../dom/element.js";
import { OWN_ID } from "../dom/ours.js";
import { attempt } from "../errors.js";
import type { Stage } from "./engine.js";

/** The longest that hurrying takes, in ms. */
const HURRY = 140;

/** Warps the time that an animation has left: its own pace at first, and ever faster from there. */
function speedUp(animation: Animation): void {
  const { effect, timeline } = animation;
  if (!effect || !timeline) return;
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
  animation.startTime = timeline.currentTime;
}

/** A stage that ends by itself when a track that it plays is over. */
export function createStage(): Stage {
  const cleanUps: (() => void)[] = [];
  const animate = (element: Element, keyframes: Keyframe[], options: KeyframeAnimationOptions) => {
    const animation = unshadowed(element).animate(keyframes, {
      fill: "both",
      id: OWN_ID,
      ...options,
    });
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
      // A layer that never moves still needs an animation, to keep its time.
      for (const keyframes of moving.length ? moving : [[]]) {
        const animation = animate(element, keyframes, { duration, pseudoElement });
        animation.onfinish = () => stage.end("finished");
        animation.oncancel = () => stage.end("cancelled");
        stage.tracks.push({ layer, animation });
      }
    },
    cue(duration, call) {
      let called = false;
      const callOnce = (): void => {
        if (called) return;
        called = true;
        queueMicrotask(() => attempt(call));
      };
      const animation = new Animation(new KeyframeEffect(null, null, { duration, fill: "both" }));
      animation.onfinish = callOnce;
      animation.play();
      stage.tracks.push({ layer: {}, animation });
      // First in the list is last to run, so that cues keep their order.
      cleanUps.unshift(callOnce, () => animation.cancel());
    },
    hurry(why) {
      if (stage.outcome) return;
      stage.outcome = why;
      try {
        for (const { animation } of stage.tracks) speedUp(animation);
      } catch {
        // This browser has no `linear()` easing.
        stage.end(why);
      }
    },
    on(type, listener, passive = true) {
      addEventListener(type, listener, { capture: true, passive });
      stage.defer(() => removeEventListener(type, listener, true));
    },
    defer(cleanUp) {
      if (stage.ended) attempt(cleanUp);
      else cleanUps.push(cleanUp);
    },
    end(why) {
      // The browser may report the end of its own transition before that of the tracks.
      const hasRunOut = stage.tracks[0]?.animation.playState === "finished";
      stage.outcome ??= hasRunOut ? "finished" : why;
      stage.ended = true;
      for (const cleanUp of cleanUps.splice(0).reverse()) attempt(cleanUp);
    },
  };
  return stage;
}
