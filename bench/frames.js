import sharp from "sharp";

const FRAME = 1000 / 60;
/** Every contender's drill moves in each frame for at least this long, in ms. */
const MOVING = 250;

/** Starts to film a tab. Returns what stops that, and gives each presented frame with its time. */
export async function film(devtools) {
  const frames = [];
  let listener;
  await new Promise((resolve) => {
    listener = ({ data, metadata, sessionId }) => {
      resolve(frames.push({ data, time: metadata.timestamp * 1000 }));
      devtools.send("Page.screencastFrameAck", { sessionId }).catch(() => "stopped meanwhile");
    };
    devtools.on("Page.screencastFrame", listener);
    devtools.send("Page.startScreencast", { format: "jpeg", quality: 70, maxWidth: 130 });
  });
  return async () => {
    await devtools.send("Page.stopScreencast");
    devtools.off("Page.screencastFrame", listener);
    return frames.sort((a, b) => a.time - b.time);
  };
}

const decode = ({ data }) => sharp(Buffer.from(data, "base64")).greyscale().raw().toBuffer();

/** Whether over one pixel in 200 has clearly changed. */
const differs = (a, b) =>
  a.filter((value, at) => Math.abs(value - b[at]) > 32).length > a.length / 200;

/** When the screen first moved after a click, and how many frames it then missed. */
export async function readFilm(frames, clicked) {
  const still = await decode(frames.findLast(({ time }) => time < clicked) ?? frames[0]);
  for (const frame of frames.filter(({ time }) => time >= clicked)) {
    if (!differs(await decode(frame), still)) continue;
    const shown = frames.filter(
      ({ time }) => time >= frame.time && time < frame.time + MOVING - FRAME / 2,
    );
    return {
      latency: frame.time - clicked,
      dropped: Math.max(0, Math.round(MOVING / FRAME) - shown.length),
    };
  }
  throw new Error("Nothing moved on the screen after the click");
}

/** How long after a click one pixel in 200 first had a tinge of red, which only the new page has. */
export async function findRed(frames, clicked) {
  for (const { data, time } of frames.filter((frame) => frame.time >= clicked)) {
    const rgb = await sharp(Buffer.from(data, "base64")).removeAlpha().raw().toBuffer();
    const red = rgb.filter((value, at) => at % 3 === 0 && value - rgb[at + 1] > 24);
    if (red.length > rgb.length / 3 / 200) return time - clicked;
  }
  throw new Error("The slow page never showed");
}
