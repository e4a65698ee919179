import type { Page } from "@playwright/test";
import { Pixels } from "./pixels";

/** Every frame that Chromium presents while `action` runs, with its time in milliseconds. */
export async function screencast(page: Page, action: (soFar: unknown[]) => Promise<unknown>) {
  const devtools = await page.context().newCDPSession(page);
  const frames = [];
  const first = new Promise((resolve) => {
    devtools.on("Page.screencastFrame", ({ data, metadata, sessionId }) => {
      resolve(frames.push({ data, time: metadata.timestamp * 1000 }));
      devtools.send("Page.screencastFrameAck", { sessionId }).catch(() => "stopped meanwhile");
    });
  });
  // The noise of a JPEG can move an edge that lies between two pixels back by one.
  await devtools.send("Page.startScreencast", { format: "png" });
  await first;
  await action(frames);
  await devtools.detach();
  return Promise.all(
    frames
      .sort((a, b) => a.time - b.time)
      .map(async ({ data, time }) => ({
        time,
        pixels: await Pixels.decode(Buffer.from(data, "base64")),
      })),
  );
}
