// @main-in-chromium @crosswise
import { VIEWPORT } from "../browsers/driver";
import { openDemo } from "../support/demo";
import { test, withConfig } from "../support/development";
import { CHROMIUM_ONLY } from "../support/kit";
import { go } from "../support/lab";
import { expect, expectNear } from "../support/test";

/** An app with no rules. `window.app` sets its bars and the options of `auto()`. */
const render = (path, { h, Ssgoi, auto, sheet, none, swap }) => {
  const { bars = {}, own } = window.app ?? {};
  const box = (attributes, size) =>
    h("div", { ...attributes, style: { width: size, height: size, background: "red" } });
  const tags = {
    "/board": [
      box({ "data-pinterest-gallery-key": 1 }, 80),
      box({ "data-instagram-gallery-key": 2 }, 80),
      box({ "data-hero-key": 3 }, 80),
    ],
    "/board/1": [box({ "data-pinterest-detail-key": 1 }, 300)],
    "/board/2": [box({ "data-instagram-detail-key": 2 }, 300)],
    "/board/3": [box({ "data-hero-key": 3 }, 300)],
    "/board/4": [box({ "data-instagram-detail-key": 1 }, 300)],
  };
  const links = (hrefs) => hrefs.map((href) => h("a", { href, key: href }, href));
  const crumbs = path.split("/").map((_, depth, all) => all.slice(0, depth + 1).join("/") || "/");
  const effect = auto(own && { push: sheet(), tabs: swap(), other: none() });
  return h(
    "div",
    null,
    h(
      "nav",
      { style: { position: bars.scrollsAway ? "static" : "sticky", top: 0 } },
      links(bars.main ?? []),
    ),
    h("div", { role: "tablist" }, links(bars.inner ?? [])),
    bars.crumbs && h("nav", null, links(crumbs)),
    h(
      Ssgoi,
      { path, config: { debug: true, defaultTransition: effect } },
      h("article", { key: path }, h("nav", null, links(bars.inPage ?? [])), ...(tags[path] ?? [])),
    ),
  );
};

/** Goes to each path in turn, and returns what `debug` says has played. */
async function walk({ tab, lines }, app, ...paths) {
  await tab.run((app) => void (window.app = app), app);
  await tab.run((path) => lab.go(path, true), "/start");
  await tab.run(() =>
    probe
      .frames(2)
      .then(() => probe.finish())
      .then(() => (lines.length = 0)),
  );
  const played = [];
  for (const path of paths) {
    await tab.complete(path === "Back" ? tab.back : go(tab, path));
    played.push(/: (\w+\(\)( in reverse)?)/.exec((await lines())[0])[1]);
  }
  return played;
}

test.beforeEach(({ lab }) => lab(render));

test("auto() goes by the depth of the paths, and by the tags on screen", async ({ tab, lines }) => {
  const paths = ["/posts", "/posts/1", "/posts/2", "Back", "/posts", "/board"];
  expect(await walk({ tab, lines }, {}, ...paths)).toEqual([
    "fade()",
    "drill()",
    "drill()",
    "drill() in reverse",
    "drill() in reverse",
    "fade()",
  ]);
  const details = [1, 2, 3, 4].flatMap((id) => [`/board/${id}`, "Back"]);
  expect((await walk({ tab, lines }, {}, "/board", ...details)).slice(1)).toEqual(
    ["pinterest()", "instagram()", "hero()", "drill()"].flatMap((name) => [
      name,
      `${name} in reverse`,
    ]),
  );
});

test("auto() slides along the links of a bar that stays @once", async ({ tab, lines }) => {
  const bars = { main: ["#top", "/me", "/", "/shop"], inner: ["/shop/b", "/shop/a"] };
  const paths = ["/shop/a", "/shop/b", "/me/settings", "/me", "/", "/posts/1"];
  expect(await walk({ tab, lines }, { bars }, ...paths)).toEqual([
    "slide()",
    "slide() in reverse",
    "slide() in reverse",
    "drill() in reverse",
    "slide()",
    "drill()",
  ]);
});

test("breadcrumbs, and a bar that goes with the page, are no tabs @once", async ({
  tab,
  lines,
}) => {
  const bars = { crumbs: true, inPage: ["/start", "/docs"] };
  expect(await walk({ tab, lines }, { bars }, "/docs", "/docs/a", "/docs")).toEqual([
    "fade()",
    "drill()",
    "drill() in reverse",
  ]);
});

test("Back undoes a slide whose bar has scrolled away since @once", async ({ tab, lines }) => {
  const bars = { main: ["/start", "/next"], scrollsAway: true };
  expect(await walk({ tab, lines }, { bars }, "/next")).toEqual(["slide()"]);
  await tab.scrollTo(500);
  await tab.begin(tab.back);
  await tab.seek(100);
  expect((await tab.layers())[0].x).toBeGreaterThan(100);
  await tab.finish();
});

test("auto() takes effects of your own, and a rule wins over it @once", async ({
  tab,
  lines,
  lab,
}) => {
  const app = { own: true, bars: { main: ["/start", "/next"] } };
  expect(await walk({ tab, lines }, app, "/next", "/next/1")).toEqual(["swap()", "sheet()"]);
  expect(await tab.countLayers(go(tab, "/other/1"), "article")).toBe(0);
  expect(await lines()).toEqual([expect.stringContaining("nothing played: the effect is none()")]);

  await lab(
    withConfig(({ auto, snap }) => ({
      defaultTransition: auto(),
      transitions: [{ on: "/a/*", transition: snap() }],
    })),
  );
  await tab.complete(go(tab, "/a/1"));
  expect(await lines()).toEqual([expect.stringContaining(": snap() on the")]);
});

test("in a wide scope, auto() only shifts the pages @once", async ({ tab, lines }) => {
  await tab.run(() => void (document.body.style.width = "800px"));
  await tab.driver.page?.setViewportSize({ ...VIEWPORT, width: 800 });
  const bars = { main: ["/start", "/next"] };
  const played = await walk({ tab, lines }, { bars }, "/next", "/next/1", "/start");
  const width = await tab.run(() => innerWidth);
  await tab.driver.page?.setViewportSize(VIEWPORT);
  // WebKitGTK's window keeps its size, and what is off screen does not count.
  const [tabs, push] = width > 768 ? ["axis()", "axis()"] : ["slide()", "drill()"];
  expect(played).toEqual([tabs, push, `${tabs} in reverse`]);
});

test("the demo runs on auto() alone", async ({ tab, engine }) => {
  await openDemo(tab, "/effects");
  /** Of the pages and of the titles, the one that starts farthest from where it rests. */
  const farthestAfter = async (link) => {
    await tab.picturesLoaded();
    expect((await tab.begin(() => tab.click(link))).engine).toBe(engine);
    const boxes = await tab.run(() => probe.boxes());
    await tab.finish();
    const distanceOf = ({ left, width }) => Math.abs(left) + Math.abs(width - VIEWPORT.width);
    return boxes.sort((a, b) => distanceOf(b) - distanceOf(a))[0];
  };
  expectNear(await farthestAfter(".tab-bar [href^='/shop']"), { left: -500 }, 20);
  expectNear(await farthestAfter(".shop-tabs [href='/shop/posters']"), { left: 500 }, 20);
  expectNear(await farthestAfter(".tab-bar [href='/board']"), { left: 500 }, 20);
  expect((await farthestAfter("[href='/board/0']")).width).toBeLessThan(300);
});

/** An app whose markup is `window.site`: a shell, and a page, each a function of the path. */
const renderSite = (path, { h, Ssgoi, auto, fade, go }) => {
  const { shell = "", page = "", hostStyle, hasOther } = window.site ?? {};
  const fill = (text) => ({ __html: new Function("path", `return \`${text}\``)(path) });
  const onClick = (event) => {
    const control = event.target.closest("[href],[data-to]");
    event.preventDefault();
    if (control) go(control.dataset.to ?? control.getAttribute("href"));
  };
  const config = { debug: true, defaultTransition: auto(hasOther && { other: fade() }) };
  return h(
    "div",
    { onClick },
    h("nav", { style: window.site?.barStyle, dangerouslySetInnerHTML: fill(shell) }),
    h(
      "main",
      { style: hostStyle },
      h(Ssgoi, { path, config }, h("article", { key: path, dangerouslySetInnerHTML: fill(page) })),
    ),
  );
};

const linksTo = (...paths) => paths.map((path) => `<a href="${path}">${path}</a> `).join("");

/** Opens such an app at `/a`. Returns what presses controls in turn, and says what has played. */
async function openSite({ tab, lab, lines }, site) {
  await lab(renderSite);
  await tab.run((site) => ((window.site = site), lab.rerender(), probe.frames(3)), site);
  return async (...selectors) => {
    const played = [];
    for (const selector of selectors) {
      await tab.complete(() => tab.run((each) => document.querySelector(each).click(), selector));
      played.push(/: (\w+\(\)( in reverse)?)/.exec((await lines())[0])[1]);
    }
    return played;
  };
}

const inPage = (path) => `article [href="${path}"]`;
const inBar = (path) => `nav [href="${path}"]`;

test("a page's own link drills, unless it leads to a tab @once", async ({ tab, lab, lines }) => {
  const page = linksTo("/about", "/me", "/a/1", "/a/1/edit", "/terms");
  const press = await openSite({ tab, lab, lines }, { shell: linksTo("/a", "/me"), page });
  const paths = ["/me", "/a/1/edit", "/a/1", "/about", "/terms"];
  expect(await press(...paths.map(inPage))).toEqual([
    "slide()",
    "drill()",
    "drill() in reverse",
    "drill()",
    "drill()",
  ]);
  const withOther = await openSite({ tab, lab, lines }, { page, hasOther: true });
  expect(await withOther(inPage("/about"))).toEqual(["fade()"]);
});

const NO_TAB_BARS = {
  "a bar that is faded out": { opacity: 0 },
  "a menu that is folded up": { maxHeight: 0, overflow: "hidden" },
  "a closed drawer": { position: "fixed", inset: "0 auto 0 0", width: 300, translate: "-100%" },
  "an open drawer": { position: "fixed", inset: "0 auto 0 0", width: 300, background: "#fff" },
  "a menu": { position: "absolute", top: 30, width: 150, height: 200, background: "#fff" },
};

test("menus and drawers are no tab bars @once", async ({ tab, lab, lines }) => {
  for (const [name, barStyle] of Object.entries(NO_TAB_BARS)) {
    const press = await openSite({ tab, lab, lines }, { shell: linksTo("/a", "/me"), barStyle });
    expect.soft(await press(inBar("/me")), name).toEqual(["fade()"]);
  }
});

test("tabs need no links, and their links may lead deeper @once", async ({ tab, lab, lines }) => {
  for (const mark of ["role=tab aria-selected", "aria-current"]) {
    const button = (to) => `<b data-to="${to}" ${mark}="\${path === "${to}"}">${to}</b>`;
    const press = await openSite({ tab, lab, lines }, { shell: button("/me") + button("/a") });
    expect(await press("[data-to='/me']", "[data-to='/a']")).toEqual([
      "slide() in reverse",
      "slide()",
    ]);
  }
  const shell = `<a id="first" href="\${path === "/me" ? "/a/7" : "/a"}">A</a>${linksTo("/me")}`;
  const press = await openSite({ tab, lab, lines }, { shell });
  expect(await press(inBar("/me"), "#first")).toEqual(["slide()", "slide() in reverse"]);
});

test("a link plays the same once the tab bar is scrolled away @once", async ({
  tab,
  lab,
  lines,
}) => {
  const press = await openSite(
    { tab, lab, lines },
    { shell: linksTo("/a", "/me"), page: linksTo("/me") },
  );
  await tab.scrollTo(600);
  expect(await press(inPage("/me"))).toEqual(["slide()"]);
});

test("a named header stays still under a drill", async ({ tab, lab, lines }) => {
  for (const name of ['data-hero-key="top" style="', 'style="view-transition-name:top;']) {
    const page = `<div ${name}height:60px;width:300px;background:#0f0"></div>${linksTo("/a/1")}`;
    await openSite({ tab, lab, lines }, { page });
    const before = (await tab.shot()).boxOf("#0f0");
    await tab.begin(() => tab.click(inPage("/a/1")));
    await tab.seek(100);
    expectNear((await tab.shot()).boxOf("#0f0"), before);
    await tab.finish();
    expect(await lines()).toEqual([expect.stringContaining(": drill()")]);
  }
});

test(`in a wide window only a phone's frame drills, and a side bar stays steady ${CHROMIUM_ONLY}`, async ({
  tab,
  lab,
  lines,
}) => {
  await tab.driver.page.setViewportSize({ ...VIEWPORT, width: 1100 });
  const link = linksTo("/a/1");
  const pressIn = async (site) => (await openSite({ tab, lab, lines }, site))(inPage("/a/1"));
  const column = { width: 400, margin: "auto" };
  const sideBar = `<aside style="float:left;width:200px;height:600px;background:#00f"></aside>`;
  try {
    expect([
      ...(await pressIn({ page: link, hostStyle: column })),
      ...(await pressIn({ page: link, hostStyle: { ...column, overflow: "hidden" } })),
      ...(await pressIn({ page: linksTo("/", "/docs", "/a/1") })),
    ]).toEqual(["axis()", "drill()", "fade()"]);

    await openSite({ tab, lab, lines }, { page: sideBar + link + "${path}" });
    const before = await tab.shot();
    await tab.begin(() => tab.click(inPage("/a/1")));
    await tab.seek(60);
    expect((await tab.shot()).differenceFrom(before, (x) => x < 200)).toBe(0);
    await tab.finish();
  } finally {
    await tab.driver.page.setViewportSize(VIEWPORT);
  }
});
