import { chromium, firefox, webkit } from "@playwright/test";
import { onDebian, onPath } from "../../scripts/browsers.js";
import { Pixels } from "../support/pixels";
import { VIEWPORT, type Driver } from "./driver";
import { startXvfb } from "./xvfb";

/** Colours the top left pixel, unless the root is captured and so not drawn. Runs in the page. */
function addStamp(shade: number) {
  const root = document.documentElement;
  const native = root.matches(":is(:active-view-transition)");
  if (native && getComputedStyle(root).viewTransitionName !== "none") return false;
  // A native transition is drawn over everything, so its top row is cut off.
  const cut = { clipPath: Array(2).fill("inset(1px -100vw -100vh 0)") };
  const opening = native && root.animate(cut, { fill: "both", pseudoElement: "::view-transition" });
  const stamp = root.appendChild(document.createElement("test-stamp"));
  stamp.style.cssText = `all:initial;position:fixed;top:0;left:0;width:1px;height:1px;background:rgb(77 99 ${shade})`;
  stamp.popover = "manual";
  stamp.showPopover();
  window.removeStamp = () => (stamp.remove(), opening && opening.cancel());
  return true;
}

export async function launchWithPlaywright(
  name: string,
  api: boolean,
  { backForwardCache = false } = {},
): Promise<Driver> {
  // Firefox's screenshots leave the native pseudo-elements out, so its window is read instead.
  const screen = name === "firefox" && onDebian ? await startXvfb() : undefined;
  const browser = await {
    chromium: () =>
      chromium.launch({
        executablePath: onDebian ? onPath("chromium") : undefined,
        ignoreDefaultArgs: backForwardCache ? ["--disable-back-forward-cache"] : [],
      }),
    webkit: () => webkit.launch(),
    firefox: () =>
      firefox.launch({
        firefoxUserPrefs: { "dom.viewTransitions.enabled": api },
        ...(screen && {
          channel: "moz-firefox",
          executablePath: onPath("firefox-esr"),
          headless: false,
          env: { ...process.env, DISPLAY: screen.display },
        }),
      }),
  }[name]();

  // One page serves all of a worker's tests: opening one takes longer than most of them do.
  const page = await browser.newPage({ viewport: VIEWPORT });
  if (!api && name !== "firefox") {
    await page.addInitScript(() => {
      delete Document.prototype.startViewTransition;
      delete Element.prototype.startViewTransition;
    });
  }

  let stamps = 0;
  async function readWindow() {
    const box = await page.evaluate("[mozInnerScreenX, mozInnerScreenY, innerWidth, innerHeight]");
    // The window lags the page. It is up to date once it shows a stamp, and has then stood still.
    const shade = 1 + (stamps++ % 250);
    const stamped = await page.evaluate(addStamp, shade);
    await page.evaluate("probe.frames(2)");
    for (let last; ;) {
      await page.evaluate("probe.frames(2)");
      const now = screen.read(...box);
      if (last?.data.equals(now.data) && (!stamped || now.at(0, 0).join() === `77,99,${shade}`)) {
        if (!stamped) return now;
        await page.evaluate("removeStamp()");
        now.data.copy(now.data, 0, now.width * 3, now.width * 6);
        return now;
      }
      last = now;
    }
  }

  const devTools = name === "chromium" && (await page.context().newCDPSession(page));
  async function takeScreenshot() {
    if (!devTools) return Pixels.decode(await page.screenshot({ caret: "initial" }));
    const { data } = await devTools.send("Page.captureScreenshot", { optimizeForSpeed: true });
    return Pixels.decode(Buffer.from(data, "base64"));
  }

  /** Playwright loses track of a document that comes back from the cache. */
  async function evaluateDirectly(expression: string) {
    const request = { expression, awaitPromise: true, returnByValue: true };
    const { result, exceptionDetails } = await devTools.send("Runtime.evaluate", request);
    if (exceptionDetails) throw new Error(result.description);
    return result.value;
  }

  return {
    page,
    readScreen: screen?.read,
    seesNative: name !== "firefox" || !!screen,
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    evaluate:
      devTools && backForwardCache ? evaluateDirectly : (expression) => page.evaluate(expression),
    clickAt: (x, y) => page.mouse.click(x, y),
    mouse: (action, x, y) => (action === "move" ? page.mouse.move(x, y) : page.mouse[action]()),
    press: (key) => page.keyboard.press(key),
    screenshot: screen ? readWindow : takeScreenshot,
    async close() {
      await browser.close();
      await screen?.stop();
    },
  };
}
