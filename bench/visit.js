import { setTimeout as sleep } from "node:timers/promises";
import { PRESS } from "./cases.js";
import { film, findRed, readFilm } from "./frames.js";
import { traceIdleWork } from "./idle.js";

/** Longer than any contender's animation, in ms. */
const ANIMATION = 700;

/** Opens a scene in a tab of its own, and returns the means to measure navigations from it. */
export async function visit(browser, { name, origin }, { path, link, latency }) {
  const page = await browser.newPage({ viewport: { width: 390, height: 700 } });
  page.setDefaultTimeout(120_000);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  const devtools = await page.context().newCDPSession(page);
  // The thread's own clock leaves out the time in which another process had the core.
  await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
  const metric = async (wanted) =>
    (await devtools.send("Performance.getMetrics")).metrics.find(({ name }) => name === wanted)
      .value;
  const evaluate = async (expression) =>
    (await devtools.send("Runtime.evaluate", { expression, returnByValue: true })).result.value;
  const busy = async () => (await metric("TaskDuration")) * 1000;

  /** Waits until the main thread has been idle, with nothing animating. Returns its time so far. */
  async function settle() {
    for (let last = await busy(); ;) {
      await sleep(120);
      const now = await busy();
      if (now - last < 1.5 && !(await evaluate("document.getAnimations().length"))) return now;
      last = await busy();
    }
  }
  async function aim() {
    await evaluate(`document.getElementById("${link}").scrollIntoView({ block: "center" })`);
    await settle();
    return evaluate(
      `(({ x, y }) => ({ x: x + 9, y: y + 9 }))(document.getElementById("${link}").getBoundingClientRect())`,
    );
  }
  const mouse = (type, point) => {
    const button = type === "mouseMoved" ? {} : { button: "left", clickCount: 1 };
    return devtools.send("Input.dispatchMouseEvent", { type, ...point, ...button });
  };

  const readIdleWork = await traceIdleWork(browser, page);
  await page.goto(origin + path, { waitUntil: "networkidle" });
  await page.waitForFunction("window.next?.router");
  // A large page hydrates late, and a contender may then set the scroll offset.
  await page.waitForFunction(
    (id) => Object.keys(document.getElementById(id)).some((key) => key.startsWith("__react")),
    link,
  );
  const load = { loadTime: await settle(), ...(await readIdleWork()) };
  if (latency) {
    await devtools.send("Network.enable");
    const unlimited = { offline: false, downloadThroughput: -1, uploadThroughput: -1 };
    await devtools.send("Network.emulateNetworkConditions", { ...unlimited, latency });
  }
  await evaluate(
    `addEventListener("click", (event) => (window.clicked = performance.timeOrigin + event.timeStamp), true)`,
  );

  return {
    page,
    devtools,
    load,
    /** Taps the link. `around` may wrap the part that is measured. */
    async navigate(throttle = 1, around = (action) => action()) {
      const point = await aim();
      const stop = await film(devtools);
      await mouse("mouseMoved", point);
      const before = await settle();
      await devtools.send("Emulation.setCPUThrottlingRate", { rate: throttle });
      const after = await around(async () => {
        await Promise.all([mouse("mousePressed", point), sleep(PRESS)]);
        await mouse("mouseReleased", point);
        await sleep(ANIMATION);
        // Throttling spins the thread, which then never looks idle.
        if (throttle > 1) {
          while (
            await evaluate(`!document.querySelector("article") || document.getAnimations().length`)
          )
            await sleep(100);
          await sleep(ANIMATION / 2);
          await devtools.send("Emulation.setCPUThrottlingRate", { rate: 1 });
        }
        return settle();
      });
      const frames = await stop();
      if (errors.length) throw errors[0];
      if ((await evaluate("location.pathname")) === path)
        throw new Error(`${name} stayed on ${path}`);
      const seen = await readFilm(frames, await evaluate("clicked"));
      if (latency) seen.content = await findRed(frames, await evaluate("clicked"));
      await devtools.send("HeapProfiler.collectGarbage");
      const heap = (await metric("JSHeapUsedSize")) / 2 ** 20;
      return { time: after - before, ...seen, heap, frames };
    },
    /** Returns the main-thread time that it took. */
    async goBack() {
      const before = await settle();
      await evaluate("history.back()");
      while (!(await evaluate(`!!document.getElementById("${link}")`))) await sleep(50);
      await sleep(ANIMATION);
      return (await settle()) - before;
    },
  };
}
