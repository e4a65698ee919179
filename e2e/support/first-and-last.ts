import { findMiddleFault, findSteadyBars, shootMiddle } from "./middle";
import { readScreen } from "./read-screen";
import { keepFrames } from "./test";

// The rule: the first frame is the last live screen, the last frame is the settled screen, and the
// motion between them can be seen, and runs to its end.

/** The share of pixels that may differ. */
const BOUND = 0.002;

/** Runs in the page. Resolves with the paused transition, or with nothing if none has started. */
async function findStart() {
  for (let frame = 0; frame < 30; frame++) {
    if (probe.tracks.some((track) => track.playState === "paused")) return probe.started();
    await probe.frames(1);
  }
}

/** Runs in the page. A picture follows the live page within 100 ms. */
export const letPicturesFollow = () => new Promise((resolve) => setTimeout(resolve, 100));

/**
 * Plays one page change. Returns its engine, and how it broke the rule, if it did. `navigate`
 * resolves once the new page is in the DOM, and `goOn` once the app has done all else that it does.
 * An app that `isDrawn` marks its bars, and is held to the rule for the middle too.
 */
export async function judge(tab, navigate, goOn = async () => {}, { isDrawn = false } = {}) {
  const before = await tab.shot();
  const old = isDrawn && { ...(await tab.run(readScreen)), pixels: before };
  await tab.run(() => probe.pause(true));
  await navigate();
  const started = await tab.run(findStart);
  if (!started) return { fault: "nothing played" };
  const { engine, duration } = started;
  if (!tab.sees(engine))
    throw new Error("This browser's driver cannot see the native engine's frames");
  const first = await tab.shot();

  await goOn();
  const middles = [];
  for (const share of isDrawn ? [0.12, 0.35] : [0.2]) {
    await tab.seek(duration * share);
    middles.push(isDrawn ? await shootMiddle(tab) : { pixels: await tab.shot() });
  }
  const middle = middles[0].pixels;
  await tab.seek(duration - 0.01);
  const last = await tab.shot();
  const isPlaying = await tab.run(() => probe.tracks.some((track) => track.playState === "paused"));
  await tab.finish();
  const after = await tab.shot();
  const next = isDrawn && { ...(await tab.run(readScreen)), pixels: after };

  const compare = (frame, live, what) => {
    const difference = frame.differenceFrom(live);
    if (difference > BOUND) return `${what} is off by ${(difference * 100).toFixed(2)}%`;
  };
  const standsStill = [before, after].some((live) => !middle.differenceFrom(live));
  const frames = { before, first, middle, last, after };
  function judgeMiddle() {
    if (!old.bars) return;
    const bars = findSteadyBars(old, next);
    for (const each of middles) {
      const { fault, wanted } = findMiddleFault(each, old, next, bars);
      if (!fault) continue;
      Object.assign(frames, { middle: each.pixels }, wanted && { wanted });
      return fault;
    }
  }
  const fault = isPlaying
    ? (compare(first, before, "the first frame") ??
      compare(last, after, "the last frame") ??
      (standsStill ? "the middle frame shows no motion" : judgeMiddle()))
    : "it ended early";
  if (fault) await keepFrames(frames);
  return { engine, fault, frames };
}
