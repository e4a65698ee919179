import { VIEWPORT } from "../browsers/driver";
import { buildApp, shrink } from "./ordinary-pages";
import { keepFrames } from "./test";

// The rule: the first frame is the last live screen, the last frame is the settled screen, and the
// motion between them runs to its end.

/** The share of pixels that may differ. */
const BOUND = 0.002;

/** Runs in the page. Lets the app do what it does by itself. Resolves with whether it did any. */
async function settle() {
  const isOwn = (animation) => animation.animationName && !animation.effect.pseudoElement;
  const hasChanged = visitor.goOn() || !!document.querySelector("[data-scroll]");
  await probe.frames(2);
  await probe.until(() => !document.getAnimations().some(isOwn));
  await Promise.all([...document.images].map((image) => image.decode()));
  return hasChanged;
}

/** Runs in the page. A picture follows the live page within 100 ms. */
const letPicturesFollow = () => new Promise((resolve) => setTimeout(resolve, 100));

const isPlaying = () => probe.tracks.some((track) => track.playState === "paused");

/** Plays one page change. Returns its engine, and how it broke the rule, if it did. */
async function judge(tab, leaving, navigate) {
  await tab.run((name) => (visitor.prepare(name), probe.frames(2)), leaving);
  const before = await tab.shot();
  await tab.run(() => probe.pause(true));
  await navigate();
  const started = await tab.run(async (leaving) => {
    await probe.until(() => !document.body.textContent.includes(`The ${leaving} page`));
    for (let frame = 0; frame < 30; frame++) {
      if (probe.tracks.some((track) => track.playState === "paused")) return probe.started();
      await probe.frames(1);
    }
  }, leaving);
  if (!started) return { fault: "nothing played" };
  const { engine, duration } = started;
  const first = await tab.shot();

  if (await tab.run(settle)) await tab.run(letPicturesFollow);
  await tab.seek(duration - 0.01);
  let fault;
  const compare = (frame, live, what) => {
    const difference = tab.sees(engine) ? frame.differenceFrom(live) : 0;
    if (difference > BOUND) fault ??= `${what} is off by ${(difference * 100).toFixed(2)}%`;
  };
  const last = await tab.shot();
  if (!(await tab.run(isPlaying))) fault = "it ended early";
  await tab.finish();
  const after = await tab.shot();
  compare(first, before, "the first frame");
  compare(last, after, "the last frame");
  if (fault) await keepFrames({ before, first, last, after });
  return { engine, fault };
}

/** Follows a link in an app, and goes Back. Returns the engines that played, and the first fault. */
export async function tryApp(tab, app) {
  const built = buildApp(app);
  const { page } = tab.driver;
  if (page && page.viewportSize().width !== built.width) {
    await page.setViewportSize({ ...VIEWPORT, width: built.width });
  }
  await tab.run((built) => {
    probe.tracks.length = 0;
    visitor.load(built);
  }, built);
  await tab.run(settle);
  const link = await judge(tab, "first", () => tab.run(() => visitor.follow()));
  if (link.fault) return { engines: [link.engine], fault: `link, ${link.engine}: ${link.fault}` };
  const back = await judge(tab, "second", tab.back);
  const fault = back.fault && `Back, ${back.engine}: ${back.fault}`;
  return { engines: [link.engine, back.engine], fault };
}

/** A smaller app that fails too, with its fault. With FRAMES set, its frames are the ones kept. */
export async function smallestFailure(tab, app) {
  const smallest = await shrink(app, async (smaller) => (await tryApp(tab, smaller)).fault);
  return { app: smallest, fault: (await tryApp(tab, smallest)).fault };
}
