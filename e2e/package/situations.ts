import { judge, letPicturesFollow } from "../support/first-and-last";
import { expect } from "../support/test";

// What a visitor does in e2e/real-app.

/** Each follows a `link` at an `offset`, after pressing what `opens`, and then goes Back. */
export const SITUATIONS = {
  "a headline and a slider": { link: "#card-0", offset: 100, isPlain: true },
  "the footer, to a short page": { link: "#footer-link", offset: 9999, isPlain: true },
  "the page's Radix dialog": { opens: "#radix-dialog", link: "#radix-dialog-link", offset: 90 },
  "the page's vaul drawer": { opens: "#vaul", link: "#vaul-link" },
  "the layout's Radix menu": { opens: "#radix-menu", link: "#radix-menu-link" },
  "the layout's MUI menu": { opens: "#mui-menu", link: "#mui-menu-link" },
  "the layout's MUI drawer": { opens: "#mui-drawer", link: "#mui-drawer-link" },
  "a toast that is showing": { opens: "#toast", link: "#card-0", offset: 100 },
  "a toast in mid-flight": { link: "#toast-link" },
  "a virtual list": { page: "list", link: "#row-103", offset: 8000 },
};

/** Runs in the page. Holds the app's own motion at its start, as the probe does with ours. */
function holdApp() {
  const start = setTimeout;
  const waiting = new Map();
  // Ours, and React's, are shorter than any that a UI library waits for a motion with.
  window.setTimeout = (call, ms, ...args) => {
    const isHeld = ms >= 150 && ms <= 1000;
    const timer = start(isHeld ? () => {} : call, ms, ...args);
    if (isHeld) waiting.set(timer, () => call(...args));
    return timer;
  };
  const clear = clearTimeout;
  window.clearTimeout = (timer) => (waiting.delete(timer), clear(timer));
  const ownAnimations = () =>
    document.getAnimations().filter((each) => each.animationName || each.transitionProperty);
  let frame;
  (function rewind() {
    for (const animation of ownAnimations()) {
      if (animation.playState !== "running") continue;
      animation.pause();
      animation.currentTime = 0;
    }
    frame = requestAnimationFrame(rewind);
  })();
  window.releaseApp = () => {
    cancelAnimationFrame(frame);
    Object.assign(window, { setTimeout: start, clearTimeout: clear });
    for (const animation of ownAnimations()) animation.play();
    for (const call of waiting.values()) call();
  };
}

/** Runs in the page. Resolves once the app has neither moved nor changed for some frames. */
async function settle() {
  let quiet = 0;
  const observer = new MutationObserver(() => (quiet = 0));
  observer.observe(document.body, { subtree: true, childList: true, attributes: true });
  const isMoving = (animation) =>
    (animation.animationName || animation.transitionProperty) && animation.playState === "running";
  await probe.until(() => (quiet = document.getAnimations().some(isMoving) ? 0 : quiet + 1) > 8);
  observer.disconnect();
}

function judgeWithAppHeld(tab, navigate, page) {
  return judge(
    tab,
    async () => {
      await tab.run(holdApp);
      await navigate();
      await tab.run((page) => probe.until(() => document.getElementById(page)), page);
    },
    async () => {
      await tab.run(() => releaseApp());
      await tab.run(settle);
      await tab.run(letPicturesFollow);
    },
  );
}

/** Returns the engine that played the link. */
export async function tryOut(tab, name, { page = "home", opens, link, offset = 0 }) {
  await tab.goto(page === "home" ? "/" : `/${page}`);
  await tab.scrollTo(offset);
  const scrolled = await tab.scrollTop();
  if (opens) await tab.click(opens);
  await tab.run((link) => probe.until(() => document.querySelector(link)), link);
  await tab.run(settle);
  const { left, top, width, height } = await tab.rectOf(link);
  await tab.driver.mouse("move", left + width / 2, top + height / 2);
  await tab.run(settle);

  const forward = await judgeWithAppHeld(tab, () => tab.click(link), "item");
  expect.soft(forward.fault, `${name}: the link, ${forward.engine}`).toBeUndefined();
  if (forward.fault) return forward.engine;
  await tab.driver.mouse("move", 1, 1);
  await tab.run(settle);
  const back = await judgeWithAppHeld(tab, tab.back, page);
  expect.soft(back.fault, `${name}: Back, ${back.engine}`).toBeUndefined();
  expect.soft(await tab.scrollTop(), `${name}: the offset after Back`).toBe(scrolled);
  expect.soft(await tab.errors(), name).toEqual([]);
  return forward.engine;
}
