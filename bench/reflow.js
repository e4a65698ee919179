// Times a reorder of a long list with `reflow()`, with AutoAnimate, and with neither.
import { chromium } from "@playwright/test";
import { build } from "esbuild";
import { onDebian, onPath } from "../scripts/browsers.js";
import { root } from "../scripts/run.js";
import { summarise } from "./statistics.js";

const ROUNDS = Number(process.env.ROUNDS ?? 7);
const LENGTHS = [100, 1000, 10_000];
/** Longer than either library's animation, in ms. */
const ANIMATION = 700;

const CONTENDERS = {
  "no library": "window.animateList = () => {}",
  "reflow()": `import { reflow } from "ssgoi-vt"; window.animateList = reflow();`,
  AutoAnimate: `import autoAnimate from "./bench/node_modules/@formkit/auto-animate"; window.animateList = autoAnimate;`,
};

async function bundle(contents) {
  const options = { bundle: true, minify: true, write: false };
  const { outputFiles } = await build({ ...options, stdin: { contents, resolveDir: root } });
  return outputFiles[0].text;
}

/** Main-thread time, in ms, from the reversal of a list in a fresh tab until its motion is over. */
async function timeReorder(browser, script, length) {
  const page = await browser.newPage({ viewport: { width: 390, height: 700 } });
  const rows = Array.from({ length }, (_, index) => `<li style="height:44px">Row ${index}</li>`);
  await page.setContent(`<!doctype html><ul id="list">${rows.join("")}</ul>`);
  await page.addScriptTag({ content: script });
  await page.evaluate("void animateList(list)");
  // AutoAnimate measures its rows some time after it has been given them.
  await page.waitForTimeout(ANIMATION);

  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
  const busy = async () => {
    const { metrics } = await devtools.send("Performance.getMetrics");
    return metrics.find(({ name }) => name === "TaskDuration").value * 1000;
  };
  const before = await busy();
  await page.evaluate("list.append(...[...list.children].reverse())");
  await page.waitForTimeout(ANIMATION);
  const time = (await busy()) - before;
  await page.close();
  return time;
}

const browser = await chromium.launch({
  executablePath: onDebian ? onPath("chromium") : undefined,
});
const scripts = await Promise.all(Object.values(CONTENDERS).map(bundle));
const table = {};
for (const length of LENGTHS) {
  const times = scripts.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, script] of scripts.entries()) {
      times[index].push(await timeReorder(browser, script, length));
    }
  }
  table[`${length} rows, ms`] = Object.fromEntries(
    Object.keys(CONTENDERS).map((name, index) => [
      name,
      Math.round(summarise(times[index]).median),
    ]),
  );
}
await browser.close();
console.table(table);
