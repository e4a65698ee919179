import { chromium } from "@playwright/test";
import { onDebian, onPath } from "../scripts/browsers.js";
import { serve } from "./serve.js";
import { visit } from "./visit.js";

const THROTTLE = 4;

/** These play nothing, and so drop no frames. */
const STILL = ["none", "unmatched"];

/** The figures of one fresh tab: its first navigation, a later one, and perhaps a throttled one. */
async function measureVisit({ navigate, goBack, page, load }, throttles) {
  const first = await navigate();
  const backTime = await goBack();
  const { time, latency, heap } = await navigate();
  const figures = { firstTime: first.time, firstLatency: first.latency, time, latency, heap };
  Object.assign(figures, load, { backTime }, first.content && { firstContent: first.content });
  if (throttles) {
    await goBack();
    figures.dropped = (await navigate(THROTTLE)).dropped;
  }
  await page.close();
  return figures;
}

const launch = () => chromium.launch({ executablePath: onDebian ? onPath("chromium") : undefined });

/**
 * Measures every scene, and returns the browser's version. After each scene `save` gets the samples
 * so far, as `[scene][contender][figure]`.
 */
export async function measureNavigations(contenders, scenes, rounds, save) {
  const servers = {};
  for (const name of contenders) servers[name] = await serve(name);
  const browser = await launch();
  const samples = {};
  for (const [index, scene] of scenes.entries()) {
    const names = contenders.filter((name) => !scene.without.includes(name));
    const found = (samples[scene.id] = {});
    process.stdout.write(`[${index + 1}/${scenes.length}] ${scene.title} `);
    for (let round = 0; round < rounds; round++) {
      // Each round starts with another contender.
      for (const name of names.map((_, turn) => names[(turn + round) % names.length])) {
        const throttles = scene.throttles && round % 2 === 0 && !STILL.includes(name);
        const figures = await measureVisit(await visit(browser, servers[name], scene), throttles);
        for (const [figure, value] of Object.entries(figures)) {
          ((found[name] ??= {})[figure] ??= []).push(value);
        }
      }
      process.stdout.write(".");
    }
    process.stdout.write("\n");
    save(samples);
  }
  const version = browser.version();
  await browser.close();
  for (const server of Object.values(servers)) server.stop();
  return version;
}
