// @main @chromium
import { VIEWPORT } from "../browsers/driver";
import { test, withConfig } from "../support/development";
import { go } from "../support/lab";
import { expect } from "../support/test";

// The reasons that need a real engine. src/dev/explain.test.ts has the others.

const DRILL = withConfig(({ drill }) => ({ transitions: [{ on: "/:page", transition: drill() }] }));
const played = (engine) =>
  `[ssgoi] /a → /b: drill() on the ${engine} engine, by transitions[0] {"on":"/:page"}`;
const WHY = { native: "", polyfill: ". Not native: this browser has no View Transition API" };

test("debug logs one line for a transition that runs to its end", async ({
  tab,
  lab,
  lines,
  engine,
}) => {
  await lab(DRILL);
  await tab.countLayers(go(tab, "/b"), "#b");
  expect(await lines()).toEqual([played(engine) + WHY[engine]]);
  await tab.complete(tab.back);
  expect(await lines()).toEqual([expect.stringContaining("/b → /a (back): drill() in reverse on")]);
});

test("debug tells an outer scope that an inner one has played @once", async ({
  tab,
  lab,
  lines,
}) => {
  await lab((path, { h, Ssgoi, SsgoiTransition, drill }) => {
    const page = h("article", { key: path, id: path.slice(1) }, path);
    const inner = h(Ssgoi, { path, config: { defaultTransition: drill() } }, page);
    return h(Ssgoi, { path, config: { debug: true } }, h(SsgoiTransition, { id: "/shop" }, inner));
  });
  await tab.complete(go(tab, "/b"));
  expect(await lines()).toEqual([
    "[ssgoi] /shop: nothing played: only the page of an Ssgoi inside this one changed",
  ]);
});

const endings = {
  "the user pressed the page": (tab) => tab.driver.clickAt(250, 300),
  "the user scrolled": (tab) =>
    tab.driver.page.mouse.move(250, 300).then(() => tab.driver.page.mouse.wheel(0, 50)),
  "the router went back to the old page": (tab) => tab.back(),
  "another page change began": (tab) => go(tab, "/c")(),
  "other code cancelled its animations": (tab) => tab.run(() => probe.tracks[0].cancel()),
  "the tab was hidden": (tab) =>
    tab.run(() => void document.dispatchEvent(new Event("visibilitychange"))),
  "the window was resized or rotated": (tab) =>
    tab.driver.page.setViewportSize({ ...VIEWPORT, width: 400 }),
};

test("debug says what has ended a transition early", async ({ tab, lab, lines, engine }) => {
  for (const [reason, end] of Object.entries(endings)) {
    await lab(DRILL);
    await tab.begin(go(tab, "/b"));
    await tab.seek(100);
    await end(tab);
    expect.soft((await lines())[0]).toContain(`${played(engine)}. It ended early: ${reason}`);
    await tab.driver.page.setViewportSize(VIEWPORT);
  }
});

test("debug tells of the app's own view transition @once", async ({ tab, lab, lines }) => {
  await lab(DRILL);
  await tab.begin(go(tab, "/b"));
  await tab.run(() =>
    document
      .startViewTransition(() => {})
      .ready.then(() => document.getAnimations().forEach((each) => each.pause())),
  );
  expect(await lines()).toEqual([
    expect.stringContaining("It ended early: the browser gave up its view transition"),
  ]);
  await go(tab, "/c")();
  expect(await lines()).toEqual([
    expect.stringContaining("nothing played: the app ran a view transition"),
  ]);
});

const obstacles = {
  "neither page has anything on screen": () =>
    document.styleSheets[0].insertRule("article { translate: 0 5000px }"),
  "the html element is scaled by a transform": () =>
    void (document.documentElement.style.scale = "0.5"),
  "a page shows over 5000 elements": () =>
    void (document.querySelector("article").innerHTML = `<p style="position:absolute">.</p>`.repeat(
      5001,
    )),
};

test("debug says why a page cannot be drawn @polyfill", async ({ tab, lab, lines }) => {
  for (const [reason, prepare] of Object.entries(obstacles)) {
    await lab(DRILL);
    await tab.run(prepare);
    await go(tab, "/b")();
    expect.soft(await lines()).toEqual([expect.stringContaining(`nothing played: ${reason}`)]);
  }
});

test("debug tells why a gallery effect fades, and of a failed update @once", async ({
  tab,
  lab,
  lines,
}) => {
  await lab(withConfig(({ pinterest }) => ({ defaultTransition: pinterest() })));
  await tab.complete(go(tab, "/b"));
  expect(await lines()).toEqual([
    expect.stringContaining("a short fade in place of pinterest(), as no tile"),
  ]);

  await tab.run(() => {
    const update = () => Promise.reject(new Error("on purpose"));
    const { navigate } = lab.createCoordinator(document.querySelector("article"), { debug: true });
    return navigate({ from: "/x", to: "/y", update }).catch(() => {});
  });
  expect(await lines()).toEqual([
    "[ssgoi] /x → /y: nothing played: navigate()'s update threw or rejected",
  ]);
});

test("under reduced motion, auto() fades only where it would move @once", async ({
  tab,
  lab,
  lines,
}) => {
  await tab.driver.page.emulateMedia({ reducedMotion: "reduce" });
  await lab(withConfig(({ auto, none }) => ({ defaultTransition: auto({ other: none() }) })));
  await tab.countLayers(go(tab, "/b"), "#b");
  await tab
    .complete(go(tab, "/b/1"))
    .finally(() => tab.driver.page.emulateMedia({ reducedMotion: null }));
  expect(await lines()).toEqual([
    expect.stringContaining("nothing played: the effect is none()"),
    expect.stringContaining(
      "a short fade in place of auto(), as the system asks for reduced motion",
    ),
  ]);
});

test("a mistyped name is reported, and the transition plays @once", async ({ tab, lab }) => {
  await lab(withConfig(({ drill }) => ({ defaultTransition: drill({ dirction: "exit" }) })));
  await tab.complete(go(tab, "/b"));
  expect(await tab.errors()).toEqual([
    expect.stringContaining('drill() has no "dirction". Did you mean "direction"?'),
  ]);
});

test("a rule counts while its media query matches @once", async ({ tab, lab, lines }) => {
  await lab(
    withConfig(({ drill, fade }) => ({
      transitions: [
        { from: "/a", to: "/b", transition: drill() },
        { from: "*", to: "*", media: "(min-width: 900px)", priority: 1, transition: fade() },
      ],
    })),
  );
  await tab.complete(go(tab, "/b"));
  await tab.driver.page.setViewportSize({ ...VIEWPORT, width: 900 });
  await tab.complete(tab.back).finally(() => tab.driver.page.setViewportSize(VIEWPORT));
  expect(await lines()).toEqual([
    expect.stringContaining(": drill()"),
    expect.stringContaining(": fade()"),
  ]);
});
