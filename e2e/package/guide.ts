import { withServer } from "../support/app";
import { samplesOf, withoutTypes } from "../support/docs";
import { createFinger } from "../support/finger";
import { expect, expectNear } from "../support/test";
import { test } from "./installs";

const FILES = Object.fromEntries(
  samplesOf("docs/guide.md").map(({ file, language, code }) =>
    language === "tsx" ? [file.replace(/tsx$/, "jsx"), withoutTypes(code)] : [file, code],
  ),
);

const appWith = (cacheComponents: boolean) => ({
  files: { ...FILES, "next.config.mjs": `export default { cacheComponents: ${cacheComponents} };` },
  build: "next build",
  serve: (folder, action) =>
    withServer(folder, ["../node_modules/next/dist/bin/next", "start"], action),
});

/** Presses something, and expects a page to come with a motion. */
async function follow(tab, pressed: string, title: string) {
  const before = await tab.run(() => probe.tracks.length);
  await tab.click(pressed);
  await expectTitle(tab, title);
  expect(await tab.run(() => probe.tracks.length), title).toBeGreaterThan(before);
}

async function expectTitle(tab, title: string) {
  await expect(tab.driver.page.locator("body main h1:visible")).toHaveText([title]);
  await tab.rest();
  await tab.run(() => probe.idle());
}

export function testGuide() {
  for (const cacheComponents of [false, true]) {
    const app = appWith(cacheComponents);
    test(`the guide's app, with cacheComponents ${cacheComponents ? "on" : "off"}`, ({
      tab,
      serve,
    }) =>
      serve("node20", app, async (origin) => {
        await tab.goto(origin);
        const finger = await createFinger(tab, false);
        await tab.scrollTo(700);
        await follow(tab, "[href='/notes/20']", "Note 20");

        await tab.click("p button");
        await tab.rest();
        expectNear(await tab.rectOf("dialog"), { top: 385 });
        await finger.drag([250, 500], [250, 200]);
        await finger.up();
        await tab.rest();
        expectNear(await tab.rectOf("dialog"), { top: 70 });
        await tab.click("dialog button");
        await expectTitle(tab, "Note 20");
        await tab.click("p button");
        await tab.rest();
        expectNear(await tab.rectOf("dialog"), { top: 385 });
        await tab.driver.press("Escape");
        await expectTitle(tab, "Note 20");

        await follow(tab, "nav [href='/colours']", "Colours");
        await follow(tab, "[href='/colours/40']", "Hue 40");
        await finger.drag([10, 300], [450, 300]);
        await finger.up();
        await expectTitle(tab, "Colours");
        await follow(tab, "nav [href='/']", "Note 20");
        await follow(tab, "[data-ssgoi-back]", "Notes");
        expect(await tab.scrollTop()).toBe(700);
        expect(await tab.errors()).toEqual([]);
      }));
  }
}
