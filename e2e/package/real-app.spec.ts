import { cpSync, rmSync } from "node:fs";
import { launch } from "../browsers/launch";
import { exact, pack, scratchFolder, shell, withNext } from "../support/app";
import { Tab } from "../support/tab";
import { expect, test } from "../support/test";
import { tryRadixSheet } from "./radix-sheet";
import { SITUATIONS, tryOut } from "./situations";

let folder;
test.beforeAll(() => {
  folder = scratchFolder();
  cpSync("e2e/real-app", folder, { recursive: true });
  const packages = [pack(folder), ...["next", "react", "react-dom"].map(exact)];
  shell(`npm install --prefer-offline --no-audit --ignore-scripts ${packages.join(" ")}`, folder);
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
