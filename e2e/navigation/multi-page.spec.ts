import { rmSync } from "node:fs";
import { launch } from "../browsers/launch";
import { scratchFolder, writeFiles } from "../support/app";
import { sample } from "../support/docs";
import { withFiles } from "../support/files";
import {
  ASSETS,
  expectLoadWithoutScript,
  expectPlainLoad,
  load,
  openInbox,
  pagesWith,
  play,
  tourSite,
} from "../support/multi-page";
import { Tab } from "../support/tab";
import { expect, test } from "../support/test";

const HEAD = sample("routers", "head.html");

async function withSite(head, action, assets = {}) {
  const folder = scratchFolder();
  const pages = pagesWith(head).map(([path, html]) => [`${path}/index.html`, html]);
  writeFiles(folder, { ...ASSETS, ...assets, ...Object.fromEntries(pages) });
  await withFiles(folder, "", action).finally(() => rmSync(folder, { recursive: true }));
}

const headWith = (config) =>
  `<script src="/multi-page.js"></script>
  <script>ssgoi.startSsgoi(${config}, { element: () => document.querySelector("main") });</script>`;

/** Firefox has no transitions between documents. */
const plays = ({ browser }) => browser !== "firefox";

test("plain HTML files play, or simply load where the browser cannot @once", ({ tab, cell }) =>
  withSite(HEAD, async (origin) => {
    if (plays(cell)) return tourSite(tab, origin);
    await openInbox(tab, origin);
    await expectPlainLoad(tab, () => tab.click("#to-item"), "#item");
    await expectPlainLoad(tab, tab.back, "#inbox");
    expect(await tab.scrollTop()).toBe(700);
  }));

test("a page from the back-forward cache plays Back reversed, time and again @once", ({ cell }) =>
  withSite(HEAD, async (origin) => {
    const driver = await launch(cell.browser, true, { backForwardCache: true });
    const tab = new Tab(driver, origin);
    const go = plays(cell) ? play : expectPlainLoad;
    try {
      await openInbox(tab, origin);
      for (let round = 0; round < 2; round++) {
        await go(tab, () => tab.click("#to-item"), "#item");
        const layers = await go(tab, tab.back, "#inbox");
        expect(await tab.scrollTop()).toBe(700);
        if (!plays(cell)) return;
        expect(await tab.run(() => probe.isFromCache)).toBe(true);
        expect(layers[1].x).toBeLessThan(0);
      }
    } finally {
      await driver.close();
    }
  }));

test("a script that comes late plays nothing, and holds nothing up @once", ({ tab }) =>
  withSite(
    `<script src="/multi-page.js"></script><script>addEventListener("load", () => requestAnimationFrame(() =>
      ssgoi.startSsgoi({ defaultTransition: ssgoi.drill() })));</script>`,
    async (origin) => {
      await openInbox(tab, origin);
      await expectLoadWithoutScript(tab, () => tab.click("#to-item"), "#item");
    },
  ));

test("an effect that fails is reported, and the page shows @once", ({ tab, cell }) =>
  withSite(
    headWith(`{ defaultTransition: ssgoi.defineTransition({ new: () => ({}),
      old() { if (document.body) throw new Error("broken"); return {}; } }) }`),
    async (origin) => {
      await load(tab, () => tab.driver.goto(`${origin}/inbox/`), "#inbox");
      await tab.scrollTo(700);
      await load(tab, () => tab.click("#to-item"), "#item");
      expect(await tab.run(() => probe.leftovers())).toEqual([]);
      const errors = await tab.errors();
      if (plays(cell)) expect(errors).toEqual([expect.stringContaining("broken")]);
      expect((await tab.shot()).at(250, 60)[0]).toBe(255);
    },
  ));

test("a pane is where it was left on Back, and auto() and the callbacks work @once", ({
  tab,
  cell,
}) =>
  withSite(
    headWith(`{ defaultTransition: ssgoi.auto(),
      onStart: (navigation) => (window.calls = [navigation]), onEnd: () => calls.push("end") }`),
    async (origin) => {
      const go = plays(cell) ? play : expectPlainLoad;
      await openInbox(tab, origin);
      await tab.run(() => document.querySelector("main").scrollTo(0, 700));
      await go(tab, () => tab.click("#to-item"), "#item");
      await go(tab, tab.back, "#inbox");
      expect(await tab.run(() => document.querySelector("main").scrollTop)).toBe(700);
      const navigation = { from: "/inbox/1/", to: "/inbox/", direction: "back", engine: "native" };
      expect(await tab.calls()).toEqual(plays(cell) ? [navigation, "end"] : []);
    },
    { "site.css": `${ASSETS["site.css"]} main{height:650px;overflow:auto}` },
  ));
