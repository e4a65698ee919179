import { launch } from "../browsers/launch";
import { Tab } from "./tab";
import { expect, keepFrames } from "./test";

const POINTS = [0, 0.25, 0.5, 0.75, 0.99];

/** Clicks `#go`, and holds the view transition that this starts. */
export async function holdTransition(tab) {
  await tab.run(async () => {
    await probe.until(() => document.querySelector("#go"));
    const start = document.startViewTransition;
    window.held = new Promise((resolve) => {
      document.startViewTransition = (update) => {
        const transition = start.call(document, update);
        // WebKitGTK shows the end of a transform for a frame, if it is paused before its first.
        const stop = (animations) => animations.map((each) => ((each.playbackRate = 0), each));
        const isRunning = ({ playState }) => playState === "running";
        resolve(transition.ready.then(() => stop(document.getAnimations().filter(isRunning))));
        return transition;
      };
    });
  });
  await tab.click("#go");
  await tab.run(() => window.held.then(() => {}));
}

async function film(tab, url, api) {
  await tab.driver.goto(url);
  await tab.attach({ ready: false });
  expect(await tab.run(() => "ssgoi" in document.startViewTransition)).toBe(!api);
  await holdTransition(tab);
  const frames = [];
  for (const point of POINTS) {
    await tab.run(async (point) => {
      const animations = await window.held;
      const end = Math.max(...animations.map(({ effect }) => effect.getComputedTiming().endTime));
      for (const animation of animations) animation.currentTime = point * end;
      await probe.frames(3);
    }, point);
    frames.push(await (frames.length ? tab.shotUnlike(frames.at(-1)) : tab.shot()));
  }
  expect(await tab.errors()).toEqual([]);
  return frames;
}

/**
 * Expects each app to move on the polyfill as it does on the browser's own API, at five points. Under
 * WebKitGTK's own API, earlier frames show through the root's cross-fade, so pages need like colours.
 */
export async function compareWithApi(browser: string, apps: Record<string, string>) {
  const films = [];
  for (const api of [true, false]) {
    const driver = await launch(browser, api);
    try {
      const filmed = {};
      for (const [name, url] of Object.entries(apps))
        filmed[name] = await film(new Tab(driver, url), url, api);
      films.push(filmed);
    } finally {
      await driver.close();
    }
  }
  const [own, polyfilled] = films;
  for (const name of Object.keys(apps)) {
    expect(own[name][1].differenceFrom(own[name][0]), `${name} moves`).toBeGreaterThan(0.02);
    for (const [index, point] of POINTS.entries()) {
      const [wanted, frame] = [own[name][index], polyfilled[name][index]];
      await keepFrames({ [`${name}-api-${index}`]: wanted, [`${name}-polyfill-${index}`]: frame });
      expect.soft(frame.differenceFrom(wanted), `${name} at ${point}`).toBeLessThan(0.01);
    }
  }
}
