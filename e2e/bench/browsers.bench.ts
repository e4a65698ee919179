import { setTimeout as sleep } from "node:timers/promises";
import { PRESS, SCENES } from "../../bench/cases.js";
import { serve } from "../../bench/serve.js";
import { summarise } from "../../bench/statistics.js";
import { test } from "../support/test";

const ROUNDS = Number(process.env.ROUNDS ?? 5);
/** The benchmark's names for no library, `"auto"` and `"polyfill"`. */
const CONTENDERS = ["none", "native", "polyfill"];

/** Runs in the page. Resolves with where to press, once the page is hydrated and idle. */
async function aim(link) {
  const frame = () => new Promise(requestAnimationFrame);
  const isHydrated = (element) =>
    Object.keys(element ?? {}).some((key) => key.startsWith("__react"));
  while (!isHydrated(document.getElementById(link))) await frame();
  document.getElementById(link).scrollIntoView({ block: "center" });
  for (let smooth = 0, last = await frame(); smooth < 30;) {
    const now = await frame();
    smooth = now - last < 40 && !document.getAnimations().length ? smooth + 1 : 0;
    last = now;
  }
  addEventListener("click", () => (window.clicked = Date.now()), true);
  const { x, y } = document.getElementById(link).getBoundingClientRect();
  return [x + 9, y + 9];
}

/** Resolves with the time at which a row of the screen shows the red of the new page. */
async function watchForNewPage(driver) {
  for (const start = Date.now(); Date.now() - start < 60_000; await sleep(2)) {
    if (driver.readScreen(0, 550, 1000, 1).boxOf("#e53", 24)) return Date.now();
  }
  throw new Error("The new page never showed");
}

async function timeTap(driver, link) {
  const point = await driver.evaluate(`(${aim})("${link}")`);
  await driver.mouse("move", ...point);
  await driver.mouse("down", ...point);
  await sleep(PRESS);
  const [shown] = await Promise.all([watchForNewPage(driver), driver.mouse("up", ...point)]);
  return shown - (await driver.evaluate("clicked"));
}

test("click to the first frame that moves, on the first tap", async ({ driver, cell }) => {
  test.setTimeout(0);
  const servers = await Promise.all(CONTENDERS.map(serve));
  const table = {};
  for (const { title, path, link } of SCENES.filter(({ id }) => Number(id))) {
    const times = servers.map(() => []);
    for (let round = 0; round < ROUNDS; round++) {
      for (const [index, { origin }] of servers.entries()) {
        await driver.goto(origin + path);
        times[index].push(await timeTap(driver, link));
      }
    }
    for (const [index, name] of CONTENDERS.entries()) {
      const { low, median, high } = summarise(times[index]);
      (table[name] ??= {})[title] = `${median} ±${(high - low) / 2} ms`;
    }
  }
  for (const server of servers) server.stop();
  console.log(`\n${cell.browser}`);
  console.table(table);
});
