// @wide
import { cpSync, rmSync } from "node:fs";
import { launch } from "../browsers/launch";
import { exact, pack, scratchFolder, shell, withNext, writeFiles } from "../support/app";
import { sample, withoutTypes } from "../support/docs";
import { Tab } from "../support/tab";
import { expect, test } from "../support/test";
import { tryRadixSheet } from "./radix-sheet";
import { tryRoutedModals } from "./routed-modals";
import { SITUATIONS, tryOut } from "./situations";

let folder;
test.beforeAll(() => {
  folder = scratchFolder();
  cpSync("e2e/real-app", folder, { recursive: true });
  const packages = [pack(folder), ...["next", "react", "react-dom"].map(exact)];
  shell(`npm install --prefer-offline --no-audit --ignore-scripts ${packages.join(" ")}`, folder);
  writeFiles(folder, { "app/lightbox.jsx": withoutTypes(sample("modals", "lightbox.tsx")) });
  shell("npx next build", folder);
});
test.afterAll(() => rmSync(folder, { recursive: true }));

for (const browser of ["chromium", "firefox", "webkit"]) {
  for (const api of browser === "chromium" ? [true, false] : [true]) {
    test(`an app on real UI libraries, in ${browser} ${api ? "with" : "without"} the API`, () =>
      withNext(folder, ["start"], async (origin) => {
        const driver = await launch(browser, api);
        try {
          for (const [name, situation] of Object.entries(SITUATIONS)) {
            const engine = await tryOut(new Tab(driver, origin), name, situation);
            if (situation.isPlain) expect.soft(engine, name).toBe(api ? "native" : "polyfill");
          }
          if (api) await tryRadixSheet(new Tab(driver, origin), browser === "chromium");
        } finally {
          await driver.close();
        }
      }));
  }
}

test("modals in intercepted routes enter and leave each time", ({ tab }) =>
  withNext(folder, ["start"], (origin) => tryRoutedModals(tab, origin)));

test("and so they do under cacheComponents, as do the pages", async ({ tab }) => {
  writeFiles(folder, { "next.config.mjs": "export default { cacheComponents: true };" });
  shell("npx next build", folder);
  await withNext(folder, ["start"], async (origin) => {
    await tryRoutedModals(tab, origin);
    const own = new Tab(tab.driver, origin);
    // A page's own dialog is still open on Back here, and the native engine's last frame is off with it.
    const alike = Object.entries(SITUATIONS).filter(([name]) => !name.startsWith("the page's"));
    for (const [name, situation] of alike) await tryOut(own, name, situation);
    await tryRadixSheet(own, true);
  });
});
