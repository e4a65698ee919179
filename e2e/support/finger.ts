import type { Tab } from "./tab";

/** Runs in the page. Lets a test say when each pointer event happened, and stop the clock. */
function scriptTime() {
  if (window.time) return;
  const time = (window.time = { pointer: 0, stopped: undefined });
  Object.defineProperty(PointerEvent.prototype, "timeStamp", { get: () => time.pointer });
  const now = performance.now.bind(performance);
  performance.now = () => time.stopped ?? now();
}

/**
 * Real input: touch in Chromium, and the mouse elsewhere or on request. Only its times are
 * scripted, so that a speed does not depend on the machine. Make it before the first navigation.
 */
export async function createFinger(tab: Tab, touches: boolean) {
  await tab.run(scriptTime);
  const { page } = tab.driver;
  const devtools = touches ? await page.context().newCDPSession(page) : undefined;
  await devtools?.send("Emulation.setTouchEmulationEnabled", { enabled: true, maxTouchPoints: 2 });
  const touch = (type, touchPoints) =>
    devtools.send("Input.dispatchTouchEvent", { type, touchPoints });
  let at: { x: number; y: number } | undefined;
  const act = async (ms: number, action: () => Promise<unknown>) => {
    await tab.run((ms) => void (time.pointer += ms), ms);
    await action();
    await tab.run(() => probe.frames(2));
  };
  const mouse = (action) => tab.driver.mouse(action, at.x, at.y);

  const finger = {
    touches,
    down: (x: number, y: number) =>
      act(1000, () => {
        at = { x, y };
        return touches ? touch("touchStart", [at]) : mouse("move").then(() => mouse("down"));
      }),
    /** Arrives at a point `ms` after the last one. */
    move: (x: number, y: number, ms = 50) =>
      act(ms, () => {
        at = { x, y };
        return touches ? touch("touchMove", [at]) : mouse("move");
      }),
    /** Lifts after resting for `ms`. */
    async up(ms = 500) {
      await act(ms, () => (touches ? touch("touchEnd", []) : mouse("up")));
      at = undefined;
    },
    /** Presses at the first point, and moves a little of the way and then all of it. */
    async drag([x, y]: number[], [toX, toY]: number[]) {
      const share = 20 / Math.hypot(toX - x, toY - y);
      await finger.down(x, y);
      await finger.move(x + (toX - x) * share, y + (toY - y) * share);
      await finger.move(toX, toY);
    },
    /** A driver cannot cancel the mouse or add a second one, so there the event is dispatched. */
    async cancel() {
      if (touches) return touch("touchCancel", []).then(() => (at = undefined));
      await tab.run(() => {
        const pointerId = [0, 1, 2].find((id) => document.documentElement.hasPointerCapture(id));
        dispatchEvent(new PointerEvent("pointercancel", { pointerId }));
      });
    },
    second: () =>
      touches
        ? touch("touchStart", [
            { ...at, id: 0 },
            { x: 400, y: 500, id: 1 },
          ])
        : tab.run(() => dispatchEvent(new PointerEvent("pointerdown", { pointerId: 9 }))),
    async dispose() {
      if (at) await finger.up();
      await devtools?.detach();
    },
  };
  return finger;
}

/** Stops the page's clock, and with it a page that has been let go. Each call moves it on. */
export const advance = (tab: Tab, ms: number) =>
  tab.run((ms) => ((time.stopped = performance.now() + ms), probe.frames(2)), ms);

export const restartClock = (tab: Tab) => tab.run(() => void (time.stopped = undefined));
