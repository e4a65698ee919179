// @wide
import { join } from "node:path";
import { launch } from "../browsers/launch";
import { compareWithApi } from "../support/against-api";
import { withFiles } from "../support/files";
import { ASSETS, pagesWith, tourSite } from "../support/multi-page";
import { Tab } from "../support/tab";
import { expect } from "../support/test";
import { ANGULAR } from "./angular-app";
import { testAngular } from "./angular-cases";
import { ASTRO_ON_POLYFILL, SVELTE_ON_POLYFILL } from "./api-apps";
import { test } from "./installs";
import { quickStart } from "./router-pages";
import { SOLID_2 } from "./solid-apps";
import { openStyled, tour } from "./tour";
import { NUXT, VUE } from "./vue-apps";

const APPS = { "Vue Router": VUE, "Solid Router 2": SOLID_2, Angular: ANGULAR };

for (const [name, app] of Object.entries(APPS)) {
  test(name, ({ tab, serve }) => serve("frameworks", app, (origin) => tour(tab, origin, app)));
}

testAngular(22, "frameworks");
testAngular(19, "angular19");

test("Nuxt, rendered on the server, with no warning as it hydrates", ({ tab, serve }) =>
  serve("frameworks", NUXT, async (origin) => {
    expect(await (await fetch(`${origin}/tabs/1`)).text()).toContain('<article id="tab1">');
    await tab.goto(`${origin}/tabs/1`);
    expect(await tab.run(() => window.early ?? [])).toEqual([]);
    await tour(tab, origin, NUXT);
    expect(await tab.run(() => window.early ?? [])).toEqual([]);
  }));

test("Nuxt's own scrollBehavior does not undo next({ y })", ({ tab, serve }) =>
  serve("frameworks", NUXT, async (origin) => {
    await openStyled(tab, `${origin}/inbox`, "#inbox");
    await tab.complete(() => tab.run(() => void (next({ y: 400 }), go("/inbox/1"))));
    await tab.run(() => probe.frames(20));
    expect(await tab.scrollTop()).toBe(400);
  }));

const ASTRO = {
  files: {
    ...quickStart("src/Head.astro"),
    ...Object.fromEntries([
      ...Object.entries(ASSETS).map(([name, text]) => [`public/${name}`, text]),
      ...pagesWith("<Head />", "is:inline").map(([path, html]) => [
        `src/pages/${path}/index.astro`,
        `---\nimport Head from "/src/Head.astro";\n---\n${html}`,
      ]),
    ]),
  },
  build: "astro build",
  serve: (folder, action) => withFiles(join(folder, "dist"), "", action),
};

for (const browser of ["chromium", "webkit"]) {
  test(`a static Astro site, in ${browser}`, ({ serve }) =>
    serve("frameworks", ASTRO, async (origin) => {
      const driver = await launch(browser, true);
      await tourSite(new Tab(driver, origin), origin).finally(() => driver.close());
    }));
}

for (const browser of ["firefox", "webkit"]) {
  test(`frameworks move on the API's polyfill as on the API, in ${browser}`, ({ serve, pages }) =>
    serve("frameworks", SVELTE_ON_POLYFILL, (svelte) =>
      serve("frameworks", ASTRO_ON_POLYFILL, (astro) =>
        compareWithApi(browser, {
          react: `${pages}/unkeyed/standing`,
          "react-router": `${pages}/unkeyed/standing?router`,
          svelte: `${svelte}/`,
          astro: `${astro}/`,
        }),
      ),
    ));
}
