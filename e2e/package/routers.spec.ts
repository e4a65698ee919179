// @wide
import { expect, expectNear } from "../support/test";
import { test } from "./installs";
import { testGuide } from "./guide";
import { testNextRecipes } from "./next-recipes";
import {
  GATSBY,
  OTHER_APPS,
  REACT_ROUTER_6_APPS,
  REACT_ROUTER_APPS,
  SSGOI_APP,
} from "./router-apps";
import { SOLID_1 } from "./solid-apps";
import { KIT_2, KIT_3 } from "./sveltekit-apps";
import { testSvelteKit } from "./sveltekit-cases";
import { openStyled, tour } from "./tour";

function testTour(name, install, app) {
  test(name, ({ tab, serve }) => serve(install, app, (origin) => tour(tab, origin, app)));
}

for (const [mode, app] of Object.entries(REACT_ROUTER_6_APPS)) {
  testTour(`React Router 6, ${mode}`, "reactRouter6", app);
}
for (const [mode, app] of Object.entries(REACT_ROUTER_APPS)) {
  testTour(`React Router 7, ${mode}`, "node20", app);
  testTour(`React Router 8, ${mode}`, "node22", app);
}
for (const kit of [KIT_2, KIT_3]) {
  testTour(kit.name, kit.install, kit.apps.plain);
  testSvelteKit(kit);
}
for (const [name, app] of Object.entries(OTHER_APPS)) testTour(name, "node20", app);
testNextRecipes();
testGuide();
testTour("Solid Router 1", "node20", SOLID_1);
testTour("Gatsby", "gatsby", GATSBY);

test("an app written for SSGOI, with this package under that name", ({ tab, serve }) =>
  serve("ssgoiAlias", SSGOI_APP, async (origin) => {
    await tour(tab, origin, SSGOI_APP);
    await openStyled(tab, `${origin}/tabs/1`, "#to-second");
    await tab.begin(() => tab.click("#to-second"));
    expect((await tab.run(() => probe.boxes())).map(({ left, top }) => [left, top])).toEqual([
      [0, 100],
      [500, 100],
    ]);
    await tab.finish();
    await tab.begin(() => tab.click("#tile"));
    expectNear((await tab.layers())[1], { scaleX: 0.25, y: 100 }, 0.01);
    await tab.finish();
  }));
