// @main-in-chromium
import { once } from "node:events";
import { rmSync } from "node:fs";
import { createServer } from "node:http";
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

test("a page that a form has posted is posted again on a reload, and has no state @once", async ({
  tab,
}) => {
  const methods = [];
  const server = createServer(({ url, method }, response) => {
    if (url.endsWith(".js")) return response.end(ASSETS[url.slice(1)]);
    if (url === "/result") methods.push(method);
    response.setHeader("content-type", "text/html").end(
      `<!doctype html><script src="/probe.js"></script><script>probe.pause(false)</script>
      ${headWith("{ defaultTransition: ssgoi.fade() }")}
      <main id="${url === "/result" ? "result" : "start"}"><form method="post" action="/result"><button>Send</button></form></main>`,
    );
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  try {
    await load(tab, () => tab.driver.goto(`http://127.0.0.1:${server.address().port}/`), "#start");
    await load(tab, () => tab.click("button"), "#result");
    expect(await tab.run(() => history.state)).toBe(null);
    // The other browsers ask the user first.
    if (test.info().project.name.startsWith("chromium")) {
      await load(tab, () => tab.driver.reload(), "#result");
      expect(methods).toEqual(["POST", "POST"]);
    }
  } finally {
    server.closeAllConnections();
    server.close();
  }
});

test("an app that assigns adoptedStyleSheets still plays @once", ({ tab, cell }) =>
  withSite(
    `${HEAD}<script>document.adoptedStyleSheets = [new CSSStyleSheet()]</script>`,
    async (origin) => {
      await openInbox(tab, origin);
      await (plays(cell) ? play : expectPlainLoad)(tab, () => tab.click("#to-item"), "#item");
    },
  ));

// What format 2, and format 1 of the departure, left in a tab as Back was pressed on /inbox/1/.
const RECORDING = {
  states: [{ ssgoi: 1798148988273 }, { ssgoi: 1798148988625 }],
  ssgoi: `[[1798148988273,{"steps":{},"offsets":{"0":[[0,0],[0,0],[0,700],[0,0]]},"pages":{},"managed":false}],[1798148988625,{"steps":{},"offsets":{"0":[[0,0],[0,0],[0,0],[0,0]]},"pages":{},"managed":false}]]`,
  "ssgoi-departure": `{"version":1,"path":"/inbox/1/","entry":1798148988625,"box":{"left":0,"top":50,"width":500,"height":650,"right":500,"bottom":700},"halo":{"left":0,"top":50,"width":500,"height":650,"right":500,"bottom":700},"backing":[],"neighbours":[{"kind":"lifted","box":{"x":0,"y":0,"width":500,"height":50,"top":0,"right":500,"bottom":50,"left":0},"seen":{"left":0,"top":0,"width":500,"height":50,"right":500,"bottom":50},"halo":{"left":0,"top":0,"width":500,"height":50,"right":500,"bottom":50},"isBlank":true,"isOnTop":true,"isUnderlay":false,"place":[["body",0],["header",0]],"coveredBy":[]}],"surfaces":[],"tags":[],"screen":{"name":"ssgoi-left-0","box":{"x":0,"y":0,"width":500,"height":700,"top":0,"right":500,"bottom":700,"left":0}},"bars":[{"name":"ssgoi-left-1","box":{"x":0,"y":0,"width":500,"height":50,"top":0,"right":500,"bottom":50,"left":0},"place":[["body",0],["header",0]]}],"flyers":[]}`,
};

test("what a released version has stored plays Back, to the pane's offset @once @not-firefox", ({
  tab,
}) =>
  withSite(
    HEAD,
    async (origin) => {
      const setState = (index) =>
        tab.run((state) => history.replaceState(state, ""), RECORDING.states[index]);
      await openInbox(tab, origin);
      await setState(0);
      await play(tab, () => tab.run(() => location.assign("/inbox/1/")), "#item");
      await setState(1);
      await tab.run((recording) => {
        addEventListener("pageswap", () => {
          for (const name of ["ssgoi", "ssgoi-departure"]) sessionStorage[name] = recording[name];
        });
      }, RECORDING);
      await load(tab, tab.back, "#inbox");
      await tab.run(() => probe.started());
      expect((await tab.layers())[1].x).toBeLessThan(0);
      const { isFromCache, top } = await tab.run(() => ({
        isFromCache: probe.isFromCache,
        top: document.querySelector("main").scrollTop,
      }));
      expect(top).toBe(isFromCache ? 0 : 700);
      await tab.finish();
    },
    { "site.css": `${ASSETS["site.css"]} main{height:650px;overflow:auto}` },
  ));
