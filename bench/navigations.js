import { chromium } from "@playwright/test";
import { onDebian, onPath } from "../scripts/browsers.js";
import { serve } from "./serve.js";
import { visit } from "./visit.js";

const THROTTLE = 4;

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
    const visits = {};
    process.stdout.write(`[${index + 1}/${scenes.length}] ${scene.title} `);
    for (const name of names) {
      found[name] = { time: [], latency: [], heap: [], dropped: [] };
      visits[name] = await visit(browser, servers[name], scene);
      // The first navigation also fetches and compiles.
      await visits[name].navigate();
    }
    for (let round = 0; round < rounds; round++) {
      // Each round starts with another contender.
      for (const name of names.map((_, turn) => names[(turn + round) % names.length])) {
        const plain = await visits[name].navigate();
        for (const figure of ["time", "latency", "heap"]) found[name][figure].push(plain[figure]);
        if (scene.throttles && round % 2 && !["none", "unmatched"].includes(name)) {
          found[name].dropped.push((await visits[name].navigate(THROTTLE)).dropped);
        }
      }
      process.stdout.write(".");
    }
    process.stdout.write("\n");
    save(samples);
    for (const { page } of Object.values(visits)) await page.close();
  }
  const version = browser.version();
  await browser.close();
  for (const server of Object.values(servers)) server.stop();
  return version;
}
