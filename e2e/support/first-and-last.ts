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
 */
export async function judge(tab, navigate, goOn = async () => {}) {
  const before = await tab.shot();
  await tab.run(() => probe.pause(true));
  await navigate();
  const started = await tab.run(findStart);
  if (!started) return { fault: "nothing played" };
  const { engine, duration } = started;
  if (!tab.sees(engine))
    throw new Error("This browser's driver cannot see the native engine's frames");
  const first = await tab.shot();

  await goOn();
  await tab.seek(duration / 5);
  const middle = await tab.shot();
  await tab.seek(duration - 0.01);
  const last = await tab.shot();
  const isPlaying = await tab.run(() => probe.tracks.some((track) => track.playState === "paused"));
  await tab.finish();
  const after = await tab.shot();

  const compare = (frame, live, what) => {
    const difference = frame.differenceFrom(live);
    if (difference > BOUND) return `${what} is off by ${(difference * 100).toFixed(2)}%`;
  };
  const standsStill = [before, after].some((live) => !middle.differenceFrom(live));
  const fault = isPlaying
    ? (compare(first, before, "the first frame") ??
      compare(last, after, "the last frame") ??
      (standsStill ? "the middle frame shows no motion" : undefined))
    : "it ended early";
  if (fault) await keepFrames({ before, first, middle, last, after });
  return { engine, fault };
}
