import { spawn } from "node:child_process";
import { miniBrowser } from "../../scripts/browsers.js";
import { Pixels } from "../support/pixels";
import { freePort, waitForServer } from "../support/server";
import { VIEWPORT, type Driver } from "./driver";
import { startXvfb } from "./xvfb";

const KEYS = { Tab: "\uE004", Enter: "\uE007", Space: " ", PageDown: "\uE00F", Escape: "\uE00C" };

/** Playwright cannot drive WebKitGTK, so this speaks plain WebDriver to it. */
export async function launchWebKitGtk(api: boolean): Promise<Driver> {
  const screen = await startXvfb();
  const port = await freePort();
  const driver = spawn("WebKitWebDriver", [`--port=${port}`, "--host=127.0.0.1"], {
    env: { ...process.env, DISPLAY: screen.display },
    stdio: "ignore",
  });
  let base = `http://127.0.0.1:${port}`;
  await waitForServer(`${base}/status`, driver);

  const send = async (method: string, path: string, body?: object) => {
    const response = await fetch(base + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver ${path}: ${value.error}: ${value.message}`);
    return value;
  };
  const args = ["--automation", ...(api ? [] : ["--features=-ViewTransitions"])];
  const { sessionId } = await send("POST", "/session", {
    capabilities: { alwaysMatch: { "webkitgtk:browserOptions": { binary: miniBrowser(), args } } },
  });
  base += `/session/${sessionId}`;

  const evaluate = (expression: string) =>
    send("POST", "/execute/sync", { script: `return (${expression})`, args: [] });
  const [width, height] = await evaluate("[outerWidth - innerWidth, outerHeight - innerHeight]");
  await send("POST", "/window/rect", {
    width: VIEWPORT.width + width,
    height: VIEWPORT.height + height,
  });

  const act = (names: string[], x: number, y: number) => {
    const known = {
      move: { type: "pointerMove", x: Math.round(x), y: Math.round(y) },
      down: { type: "pointerDown", button: 0 },
      up: { type: "pointerUp", button: 0 },
    };
    const actions = names.map((name) => known[name]);
    return send("POST", "/actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
  };

  return {
    evaluate,
    readScreen: screen.read,
    seesNative: true,
    goto: (url) => send("POST", "/url", { url }),
    reload: () => send("POST", "/refresh", {}),
    screenshot: async () => Pixels.decode(Buffer.from(await send("GET", "/screenshot"), "base64")),
    clickAt: (x, y) => act(["move", "down", "up"], x, y),
    mouse: (action, x, y) => act([action], x, y),
    press(key) {
      const actions = ["keyDown", "keyUp"].map((type) => ({ type, value: KEYS[key] }));
      return send("POST", "/actions", { actions: [{ type: "key", id: "keys", actions }] });
    },
    async close() {
      await send("DELETE", "");
      driver.kill();
      await screen.stop();
    },
  };
}
