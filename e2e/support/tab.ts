import type { Driver } from "../browsers/driver";
import { installProbe } from "./probe.js";

/** A browser tab with the probe in it. */
export class Tab {
  constructor(
    public driver: Driver,
    public origin: string,
  ) {}

  /** Calls a function in the page. */
  run(action, ...args) {
    return this.driver.evaluate(`(${action})(...${JSON.stringify(args)})`);
  }

  async goto(path: string) {
    await this.driver.goto(new URL(path, this.origin).href);
    await this.attach();
  }

  async reload() {
    await this.driver.reload();
    await this.attach();
  }

  async attach({ ready = true } = {}) {
    await this.run(installProbe);
    if (ready) await this.run(() => probe.ready());
  }

  /** Whether this browser's pictures show what an engine draws. */
  sees = (engine: string) => engine === "polyfill" || this.driver.seesNative;

  picturesLoaded = () =>
    this.run(() => probe.until(() => [...document.images].every((image) => image.complete)));

  rectOf(selector: string) {
    return this.run((selector) => {
      const shown = [...document.querySelectorAll(selector)].find((each) => each.checkVisibility());
      return shown.getBoundingClientRect().toJSON();
    }, selector);
  }

  /** Clicks with the mouse, without scrolling. */
  async click(selector: string) {
    const { left, top, width, height } = await this.rectOf(selector);
    await this.driver.clickAt(left + width / 2, top + height / 2);
  }

  back = () => this.run(() => history.back());
  forward = () => this.run(() => history.forward());
  push = (path: string, options = {}) => this.run((...args) => router.push(...args), path, options);

  /** Navigates, and holds the transition at its start. Returns its engine and duration. */
  async begin(navigate: () => Promise<unknown>) {
    await this.run(() => probe.pause(true));
    await navigate();
    return this.run(() => probe.started());
  }

  seek = (ms: number) => this.run((ms) => probe.seek(ms), ms);
  layers = () => this.run(() => probe.layers());
  finish = () => this.run(() => probe.finish());

  /** Waits until nothing moves. Unlike an idle screen, a sheet at a detent keeps its animations. */
  rest = () =>
    this.run(async () => {
      await probe.frames(2);
      await probe.until(() => !probe.tracks.some(({ playState }) => playState === "running"));
      await probe.frames(2);
    });

  /** Skips to where a held motion comes to rest. */
  async land() {
    await this.run(() => {
      probe.pause(false);
      for (const track of probe.tracks) if (track.playState !== "idle") track.finish();
    });
    await this.rest();
  }

  /** Navigates, and skips to the end of the transition. */
  async complete(navigate: () => Promise<unknown>) {
    const started = await this.begin(navigate);
    await this.finish();
    return started;
  }

  /** Waits for an element to show, and then for the screen to be idle. */
  async arrive(selector: string) {
    await this.run(async (selector) => {
      const shown = () =>
        [...document.querySelectorAll(selector)].some((each) => each.checkVisibility());
      await probe.until(shown);
      await probe.frames(3);
      await probe.idle();
    }, selector);
  }

  /** Navigates, and returns how many layers were animated on the way. */
  async countLayers(navigate: () => Promise<unknown>, selector: string) {
    const before = await this.run(() => (probe.pause(false), probe.tracks.length));
    await navigate();
    await this.arrive(selector);
    return (await this.run(() => probe.tracks.length)) - before;
  }

  /** Scrolls the phone frame where there is one, or else the window. */
  async scrollTo(top: number) {
    await this.run(async (top) => {
      (document.querySelector("[data-scroller]") ?? document.documentElement).scrollTo(0, top);
      await probe.frames(3);
    }, top);
  }

  scrollTop = () =>
    this.run(
      () => (document.querySelector("[data-scroller]") ?? document.documentElement).scrollTop,
    );

  shot = () => this.driver.screenshot();

  /** Waits for a new, still picture. WebKitGTK presents a frame some time after scripts saw it pass. */
  async shotUnlike(earlier) {
    let last = earlier;
    for (let tries = 0; tries < 50; tries++) {
      const picture = await this.shot();
      const standsStill = picture.differenceFrom(last) === 0;
      if (standsStill && picture.differenceFrom(earlier) > 0.002) return picture;
      last = picture;
    }
    throw new Error("The screen has not changed");
  }

  errors = () => this.run(() => probe.errors.splice(0));
  /** What `onStart` and `onEnd` have been told. */
  calls = () => this.run(() => window.calls ?? []);
}
