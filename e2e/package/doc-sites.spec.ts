// @wide
import { join } from "node:path";
import { launch } from "../browsers/launch";
import { sample } from "../support/docs";
import { withFiles } from "../support/files";
import { judge, letPicturesFollow } from "../support/first-and-last";
import { Tab } from "../support/tab";
import { expect, keepFrames } from "../support/test";
import { test } from "./installs";

// Each site is its generator's default theme, with the recipe of docs/routers.md and nothing else.

const recipe = (...files) =>
  Object.fromEntries(files.map((file) => [file, sample("routers", file)]));

const section = (name, index) =>
  `## ${name} ${index}\n\n${"Pages slide in and out while the header stays where it is. ".repeat(6)}`;
const page = (name, next) =>
  [
    `# ${name}`,
    ...[1, 2, 3, 4, 5, 6, 7, 8].map(
      (index) => `${section(name, index)}\n\n[On to ${next}](./${next}.md)`,
    ),
  ].join("\n\n");
const PAGES = { "guide/one.md": page("One", "two"), "guide/two.md": page("Two", "one") };

const links = ["one", "two"].map((text) => ({ text, link: `/guide/${text}` }));
const vitepressConfig = {
  title: "Manual",
  srcExclude: ["package/**"],
  themeConfig: { nav: links, sidebar: links },
};
const docusaurusConfig = {
  ...{
    title: "Manual",
    url: "http://localhost",
    baseUrl: "/",
    onBrokenLinks: "ignore",
    trailingSlash: true,
  },
  themeConfig: { navbar: { title: "Manual" }, colorMode: { respectPrefersColorScheme: true } },
  presets: [
    [
      "classic",
      {
        docs: { path: "guide", routeBasePath: "guide" },
        blog: false,
        theme: { customCss: "./src/css/custom.css" },
      },
    ],
  ],
};

const SITES = {
  vitepress: {
    files: {
      ...PAGES,
      ...recipe(".vitepress/theme/index.js"),
      "package.json": `{ "type": "module" }`,
      ".vitepress/config.js": `export default ${JSON.stringify(vitepressConfig)};`,
    },
    build: "vitepress build",
    serve: (folder, action) => withFiles(join(folder, ".vitepress/dist"), "", action),
    start: "/guide/one.html",
    bars: { 1280: [".VPNavBar", ".VPSidebar"], 390: [] },
  },
  docusaurus: {
    files: {
      ...PAGES,
      ...recipe("src/theme/Root.js", "src/css/custom.css"),
      "docusaurus.config.js": `export default ${JSON.stringify(docusaurusConfig)};`,
    },
    build: "docusaurus build --no-minify",
    serve: (folder, action) => withFiles(join(folder, "build"), "", action),
    start: "/guide/one/",
    bars: { 1280: [".navbar", ".theme-doc-sidebar-container"], 390: [".navbar"] },
  },
};

/** Runs in the page. Lets the theme's own CSS transitions end. */
async function settle() {
  await probe.frames(4);
  const isMoving = (each) => each.transitionProperty && each.playState === "running";
  await probe.until(() => !document.getAnimations().some(isMoving));
  await document.fonts.ready;
}

/** Follows the link of the third section, and goes Back. */
async function visit(tab, site, width, name) {
  await tab.goto(site.start);
  await tab.run(() => {
    const link = document.querySelectorAll("p > a[href*=two]")[2];
    link.id = "on";
    link.scrollIntoView({ block: "center", behavior: "instant" });
  });
  const { left, top } = await tab.rectOf("#on");
  await tab.driver.mouse("move", left + 4, top + 4);
  const offset = await tab.scrollTop();
  const engines = [];
  for (const [title, navigate] of [
    ["Two", () => tab.driver.clickAt(left + 4, top + 4)],
    ["One", tab.back],
  ]) {
    await tab.run(settle);
    const bars = await Promise.all(site.bars[width].map((selector) => tab.rectOf(selector)));
    const arrive = (title) =>
      probe.until(() => document.querySelector("h1").innerText.includes(title));
    const { engine, fault, frames } = await judge(
      tab,
      () => navigate().then(() => tab.run(arrive, title)),
      () => tab.run(settle).then(() => tab.run(letPicturesFollow)),
    );
    expect(fault, `${name}, to ${title}`).toBeUndefined();
    await keepFrames({ [`${name} ${title}`]: frames.middle });
    for (const { left, right, top, bottom } of bars) {
      const isInBar = (x, y) => x >= left && x < right && y >= top && y < bottom;
      // The link of the current page is marked at once, or fades.
      const differences = [frames.before, frames.after].map((live) =>
        frames.middle.differenceFrom(live, isInBar),
      );
      expect(Math.min(...differences), `${name}: a bar, to ${title}`).toBeLessThan(0.0003);
    }
    engines.push(engine);
  }
  expect([await tab.scrollTop(), await tab.errors()]).toEqual([offset, []]);
  return engines;
}

for (const [name, site] of Object.entries(SITES)) {
  test(`${name} keeps its bars still, wide and narrow, light and dark`, ({ serve }) =>
    serve(name, site, async (origin) => {
      for (const api of [true, false]) {
        const driver = await launch("chromium", api);
        try {
          for (const width of [1280, 390]) {
            const colorScheme = width > 400 === api ? "light" : "dark";
            await driver.page.setViewportSize({ width, height: 700 });
            await driver.page.emulateMedia({ colorScheme });
            const engines = await visit(
              new Tab(driver, origin),
              site,
              width,
              `${width} ${colorScheme}`,
            );
            const engine = api && name === "vitepress" ? "native" : "polyfill";
            expect(engines).toEqual([engine, engine]);
          }
        } finally {
          await driver.close();
        }
      }
    }));
}
