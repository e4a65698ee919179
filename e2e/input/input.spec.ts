// @main-in-chromium @crosswise
import { go, openLab } from "../support/lab";
import { at, openPair } from "../support/markup";
import { expect, test } from "../support/test";

const count = (tab) => tab.run(() => document.querySelector("#counter").dataset.count);

/** Holds a drill in mid-flight. Returns the counter's centre at rest, and how far it is from there. */
async function halfway(tab, shell) {
  await tab.goto(`/${shell}/list`);
  await tab.begin(() => tab.push(`/${shell}/item/1`));
  await tab.seek(100);
  await tab.run(() => {
    window.clicks = [];
    document.addEventListener("click", ({ target }) => clicks.push(target.id));
  });
  const { left, top } = await tab.rectOf("#counter");
  return { x: left + 50, y: top + 50, shift: (await tab.layers())[1].x };
}

for (const shell of ["window", "frame"]) {
  test.describe(`a tap in mid-flight where the ${shell} scrolls`, () => {
    test("lands once, on the new page where it is seen", async ({ tab }) => {
      const { x, y, shift } = await halfway(tab, shell);
      await tab.driver.clickAt(x + shift, y);
      await tab.arrive("#item-1");
      expect(await count(tab)).toBe("1");
      expect(await tab.run(() => [clicks, document.activeElement.id])).toEqual([
        ["counter"],
        "counter",
      ]);
      // The next one is the browser's own again.
      await tab.click("#counter");
      expect(await count(tab)).toBe("2");
    });

    test("on the old page lands nowhere", async ({ tab }) => {
      const { x, y } = await halfway(tab, shell);
      await tab.driver.clickAt(x, y);
      await tab.arrive("#item-1");
      expect(await tab.run(() => [clicks, location.pathname])).toEqual([[], `/${shell}/item/1`]);
    });

    test("lands once on the tab bar", async ({ tab }) => {
      await halfway(tab, shell);
      await tab.run(() => probe.pause(false));
      await tab.click("#to-list");
      await tab.arrive("#list");
      expect(await tab.run(() => clicks)).toEqual(["to-list"]);
    });
  });
}

test("a tap in mid-flight finds its place in a page that is scaled, or behind", async ({ tab }) => {
  await tab.goto("/window/pinterest");
  await tab.scrollTo(1000);
  await tab.picturesLoaded();
  await tab.complete(() => tab.click("#tile-31"));
  await tab.begin(tab.back);
  await tab.seek(160);
  await tab.run(() => probe.pause(false));
  const [, { x, y, scaleX }] = await tab.layers();
  const { left, top } = await tab.rectOf("#tile-37");
  await tab.driver.clickAt(x + (left + 5) * scaleX, 50 + y + (top - 50 + 55) * scaleX);
  await tab.arrive("#detail");
  expect(await tab.run(() => location.pathname)).toBe("/window/pinterest/37");
});

test("a tap in mid-flight lands inside a dialog, and inside a shadow root", async ({ tab }) => {
  await openLab(tab, (path, { h, Ssgoi, drill }) => {
    const fill = (host) => {
      if (!host || host.shadowRoot) return;
      const button = host
        .attachShadow({ mode: "open" })
        .appendChild(document.createElement("button"));
      button.style.cssText = "width:80px;height:80px";
      button.onclick = () => (window.taps = (window.taps ?? 0) + 1);
    };
    return h(
      "dialog",
      { ref: (dialog) => void dialog?.showModal(), style: { width: 400, padding: 0, border: 0 } },
      h(
        "div",
        null,
        h(
          Ssgoi,
          { path, config: { defaultTransition: drill() } },
          h("div", { key: path, id: path.slice(1), ref: fill, style: { height: 300 } }),
        ),
      ),
    );
  });
  await tab.begin(go(tab, "/b"));
  await tab.seek(100);
  const { left, top } = await tab.rectOf("#b");
  await tab.driver.clickAt(left + 40 + (await tab.layers())[1].x, top + 40);
  await tab.arrive("#b");
  expect(await tab.run(() => window.taps)).toBe(1);
});

test("a tap lands on a toast that has opened in mid-flight", async ({ tab }) => {
  await openPair(tab, "slide", { a: "", b: "" });
  await tab.begin(go(tab, "/b"));
  await tab.seek(40);
  await tab.run(() => {
    const toast = document.body.appendChild(document.createElement("button"));
    toast.style.cssText = "position:fixed;left:20px;top:500px;width:100px;height:50px;z-index:9";
    toast.onclick = () => (window.undone = (window.undone ?? 0) + 1);
    return probe.frames(12);
  });
  await tab.driver.clickAt(70, 525);
  await tab.finish();
  expect(await tab.run(() => window.undone)).toBe(1);
});

test("a tap whose press is cancelled brings a click, and no mouse events", async ({ tab }) => {
  await openPair(tab, "slide", { a: "", b: `<button style="${at(0, 0, 100, 600)}"></button>` });
  await tab.begin(go(tab, "/b"));
  await tab.seek(100);
  await tab.run(() => {
    window.heard = [];
    for (const type of ["pointerdown", "mousedown", "mouseup", "focus", "click"]) {
      document.querySelector("button").addEventListener(type, (event) => {
        heard.push(type);
        event.preventDefault();
      });
    }
  });
  await tab.driver.clickAt((await tab.layers())[1].x + 50, 300);
  await tab.finish();
  expect(await tab.run(() => heard)).toEqual(["pointerdown", "click"]);
});
