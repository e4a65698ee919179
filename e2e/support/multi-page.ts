import { readFileSync } from "node:fs";
import { installProbe } from "./probe.js";
import { expect, expectNear, keepFrames, test } from "./test";

// A site whose links load a new document, and the specs that each form of it has to pass.

const CSS = `*{scrollbar-width:none}body{margin:0}header{position:sticky;top:0;z-index:1;height:50px;background:#0a0}
  article{display:flow-root;height:3000px;background:#f00 linear-gradient(#f00,#ff0)}
  #inbox{padding-top:800px;background:#00f linear-gradient(#00f,#0ff)}
  a{display:block;width:100px;height:100px}#to-photo,#photo div{background:#f0f}#photo div{width:400px;height:400px}`;

/** The probe has to be there ahead of the first frame, and holds each transition at its start. */
export const PROBE = `(${installProbe})(); probe.pause(true);
  addEventListener("pageshow", ({ persisted }) => (probe.isFromCache = persisted));`;

export const SCRIPT = readFileSync("dist/classic/multi-page.js", "utf8");

const BODIES = {
  inbox: `<article id="inbox"><a id="to-item" href="/inbox/1/"></a><a id="to-bare" href="/inbox/bare/"></a>
    <a id="to-other" href="/other/"></a><a id="to-photo" href="/photo/" data-pinterest-gallery-key="a&quot;]"></a></article>`,
  "inbox/1": '<article id="item"></article>',
  "inbox/bare": '<article id="bare"></article>',
  other: '<article id="other"></article>',
  photo: '<article id="photo"><div data-pinterest-detail-key="a&quot;]"></div></article>',
};

/** The markup of each page, by its path. All but one have `head`, which starts the library. */
export const pagesWith = (head: string, ownScript = "") =>
  Object.entries(BODIES).map(([path, body]) => [
    path,
    `<!doctype html><html><head><link rel="icon" href="data:,"><script ${ownScript} src="/probe.js"></script>
    ${path === "inbox/bare" ? "" : head}<link rel="stylesheet" href="/site.css"></head>
    <body><header></header><main>${body}</main></body></html>`,
  ]);

export const ASSETS = { "probe.js": PROBE, "multi-page.js": SCRIPT, "site.css": CSS };

/** Does something that loads another document, and waits for the one that has an element. */
export async function load(tab, navigate, selector) {
  // The document may go before it has answered.
  await navigate().catch(() => {});
  const isThere = (selector) =>
    document.readyState === "complete" && !!document.querySelector(selector);
  await expect
    .poll(() => tab.run(isThere, selector).catch(() => false), { intervals: [30] })
    .toBe(true);
  await tab.run(() => probe.frames(2));
}

export async function expectPlainLoad(tab, navigate, selector) {
  await load(tab, navigate, selector);
  expect(await tab.run(() => [...probe.leftovers(), ...probe.errors])).toEqual([]);
}

/** In a page that does not take part, Chromium reports its own rejected promise. No script of ours is there. */
export async function expectLoadWithoutScript(tab, navigate, selector) {
  await load(tab, navigate, selector);
  const errors = (await tab.errors()).filter((error) => !error.endsWith("opt-in disabled"));
  expect([...errors, ...(await tab.run(() => probe.leftovers()))]).toEqual([]);
}

/** Plays a transition, whose first frame must be the screen before it, and its last the one after. */
export async function play(tab, navigate, selector) {
  const before = await tab.shot();
  await load(tab, navigate, selector);
  const { engine, duration } = await tab.run(() => probe.started());
  expect(engine).toBe("native");
  const [first, start] = [await tab.shot(), await tab.layers()];
  await tab.seek(100);
  const middle = await tab.shot();
  await tab.seek(duration);
  const last = await tab.shot();
  await tab.finish();
  const after = await tab.shot();
  await keepFrames({
    [`${selector.slice(1)}-first`]: first,
    [`${selector.slice(1)}-middle`]: middle,
    [`${selector.slice(1)}-last`]: last,
    [`${selector.slice(1)}-after`]: after,
  });
  expect(first.differenceFrom(before), "the first frame").toBeLessThan(0.002);
  expect(last.differenceFrom(after), "the last frame").toBeLessThan(0.002);
  expect(
    middle.differenceFrom(before, (_x, y) => y < 50),
    "the header",
  ).toBe(0);
  expect(await tab.errors()).toEqual([]);
  return start;
}

export async function openInbox(tab, origin) {
  await expectPlainLoad(tab, () => tab.driver.goto(`${origin}/inbox/`), "#inbox");
  await tab.scrollTo(700);
}

export async function tourSite(tab, origin) {
  const follow = (name) => () => tab.click(`#to-${name}`);
  await openInbox(tab, origin);

  await test.step("drill, Back reversed, and Forward", async () => {
    expectNear((await play(tab, follow("item"), "#item"))[1], { x: 500 });
    expect(await tab.scrollTop()).toBe(0);
    await tab.scrollTo(300);
    expect((await play(tab, tab.back, "#inbox"))[1].x).toBeLessThan(0);
    expect(await tab.scrollTop()).toBe(700);
    expectNear((await play(tab, tab.forward, "#item"))[1], { x: 500 });
    expect(await tab.scrollTop()).toBe(300);
  });
  await test.step("a reload, and Back after it", async () => {
    await expectPlainLoad(tab, () => tab.driver.reload(), "#item");
    expect((await play(tab, tab.back, "#inbox"))[1].x).toBeLessThan(0);
  });
  await test.step("a gallery pair", async () => {
    expectNear((await play(tab, follow("photo"), "#photo"))[1], { scaleX: 0.25 }, 0.01);
    expect((await play(tab, tab.back, "#inbox"))[1].scaleX).toBeGreaterThan(3);
  });
  await test.step("no rule", async () => {
    await expectPlainLoad(tab, follow("other"), "#other");
    await expectPlainLoad(tab, tab.back, "#inbox");
  });
  await test.step("a page that lacks the script", async () => {
    await expectLoadWithoutScript(tab, follow("bare"), "#bare");
    await expectPlainLoad(tab, tab.back, "#inbox");
    expect(await tab.scrollTop()).toBe(700);
  });
}
