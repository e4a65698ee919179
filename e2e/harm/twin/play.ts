import { awaitPress, endStep, findTarget, isMoving, readEnd, readEntry } from "./in-page.js";

let runs = 0;

async function open({ tab, pages, devtools }, app, isOn) {
  await tab.driver.goto(`${pages}/page.css`);
  await devtools.send("Page.resetNavigationHistory");
  await fetch(`${pages}/logged`);
  await tab.run(
    (twin) => {
      sessionStorage.clear();
      sessionStorage.twin = JSON.stringify(twin);
    },
    { app, isOn, run: runs++ },
  );
  await tab.driver.goto(`${pages}/react-19/twin/a`);
  await tab.attach({ ready: false });
  await tab.run(endStep, "idle");
  await tab.run(() => probe.pause(true));
}

const placeIn = async (devtools) => {
  const { currentIndex, entries } = await devtools.send("Page.getNavigationHistory");
  // The first entry is the one that set the app up.
  return { behind: currentIndex - 1, ahead: entries.length - 1 - currentIndex };
};

const go = (tab, delta) =>
  tab.run(
    (delta) =>
      new Promise((resolve) => {
        addEventListener("popstate", () => resolve(), { once: true });
        history.go(delta);
      }),
    delta,
  );

async function point({ tab }, { action, pick }) {
  const { mouse, keyboard } = tab.driver.page;
  const target = await tab.run(findTarget, action, pick);
  if (!target) return;
  const { name, x, y } = target;
  const isField = /text|password|editor/.test(name);
  if (action === "double" && isField) return mouse.dblclick(x, y);
  const button = { right: "right", middle: isField ? "right" : "middle" }[action];
  await mouse.click(x, y, { button });
  if (action === "type" && isField) await keyboard.type("xy");
}

/** Drags from the edge, far or not. Returns whether that has been asked to go back. */
async function swipe({ tab }, { pick }) {
  const { mouse } = tab.driver.page;
  await tab.run(() => {
    const back = history.back;
    window.wentBack = false;
    history.back = () => void ((window.wentBack = true), (history.back = back), history.back());
    window.endSwipe = () => ((history.back = back), window.wentBack);
  });
  await mouse.move(5, 600);
  await mouse.down();
  for (const x of pick % 2 ? [30, 200, 400] : [30, 90, 20]) await mouse.move(x, 600);
  await mouse.up();
  await tab.run(() => (probe.pause(false), probe.idle()));
  return tab.run(() => (probe.pause(true), window.endSwipe()));
}

async function countLive(devtools) {
  for (let pass = 0; pass < 2; pass++) await devtools.send("HeapProfiler.collectGarbage");
  const { nodes, jsEventListeners } = await devtools.send("Memory.getDOMCounters");
  return { nodes, listeners: jsEventListeners };
}

/**
 * Plays a script in an app. The run with the library comes first, and fills `swiped` with whether
 * each swipe went back. The run without presses Back for those.
 */
export async function play(rig, { app, steps }, isOn, swiped: boolean[]) {
  const { tab, pages, devtools } = rig;
  await open(rig, app, isOn);
  const entries = [];
  for (const [index, step] of steps.entries()) {
    const { action } = step;
    await tab.run(() => void twin.step++);
    const { behind, ahead } = await placeIn(devtools);
    const isPointer = !["back", "forward", "define"].includes(action);
    if (action === "swipe" || (isPointer && (await tab.run(isMoving))))
      await tab.run(endStep, "idle");

    if (action === "swipe" && isOn) swiped[index] = app.swipes && (await swipe(rig, step));
    else if (action === "swipe") await (swiped[index] && go(tab, -1));
    else if (action === "back") await (behind > 0 && go(tab, -1));
    else if (action === "forward") await (ahead > 0 && go(tab, 1));
    else if (action === "define") await tab.run(() => twin.defineLate());
    else await point(rig, step);
    if (isPointer) await tab.run(awaitPress);
    await tab.run(endStep, step.then);
    entries.push(await tab.run(readEntry));
  }
  await tab.run(endStep, "idle");
  const end = await tab.run(readEnd);
  const requests = await (await fetch(`${pages}/logged`)).json();
  return { seen: { entries, ...end }, requests, live: await countLive(devtools) };
}
