// While an update is pending a browser draws no frames: no frame callback runs, and no animation
// gets on. A script cannot stop the frames, but it can hold those two back.
import { wrapMethod } from "./wrap.js";

/** The callbacks that have come due meanwhile, by the handles that the app has. */
const heldCallbacks = new Map<number, FrameRequestCallback>();
/** The time that each animation is kept at, and the start time that this has given it. */
const heldAnimations = new Map<Animation, Pick<Animation, "currentTime" | "startTime">>();
let isSuppressed = false;

/** The browser's own, whose callbacks are never held. */
export const requestFrame = /* @__PURE__ */ globalThis.requestAnimationFrame?.bind(globalThis);

function runHeldCallbacks(now: number): void {
  for (const [handle, callback] of heldCallbacks) {
    if (isSuppressed) return;
    heldCallbacks.delete(handle);
    try {
      callback(now);
    } catch (error) {
      reportError(error);
    }
  }
}

export function interceptFrames(): void {
  wrapMethod(window, "requestAnimationFrame", (request, _window, [callback]) => {
    if (typeof callback !== "function") return request(callback);
    const handle = request((now: number) => {
      if (isSuppressed) heldCallbacks.set(handle, callback);
      else callback(now);
    });
    return handle;
  });
  wrapMethod(window, "cancelAnimationFrame", (cancel, _window, [handle]) => {
    heldCallbacks.delete(handle);
    cancel(handle);
  });
}

/** Winds them back in each frame. To pause them, or to set their rate, would upset the app's calls. */
function holdAnimations(): void {
  if (!isSuppressed) return;
  for (const animation of document.getAnimations()) {
    if (animation.playState !== "running" || animation.timeline !== document.timeline) continue;
    const held = heldAnimations.get(animation);
    // Otherwise it has just begun, or the app has moved it.
    if (held?.startTime === animation.startTime) animation.currentTime = held.currentTime;
    heldAnimations.set(animation, {
      currentTime: animation.currentTime,
      startTime: animation.startTime,
    });
  }
  requestFrame(holdAnimations);
}

export function suppressRendering(): void {
  isSuppressed = true;
  holdAnimations();
}

export function resumeRendering(): void {
  isSuppressed = false;
  heldAnimations.clear();
  if (heldCallbacks.size) requestFrame(runHeldCallbacks);
}
