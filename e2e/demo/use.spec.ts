// @main @chromium
import { VIEWPORT } from "../browsers/driver";
import { openDemo } from "../support/demo";
import { test } from "../support/swipes";
import { DEMO, expect, expectNear } from "../support/test";

// Ordinary jobs, done in the demo as it is shipped: with `early()`, and with no motion held.

const PHONE = { width: 390, height: 720 };
const DESKTOP = { width: 1200, height: 860 };

test.afterEach(async ({ driver: { page } }) => {
  await page.setViewportSize(VIEWPORT);
  await page.emulateMedia({ colorScheme: null });
});

async function visit(tab, path: string, screen = PHONE) {
  await tab.driver.page.setViewportSize(screen);
  await openDemo(tab, path, { early: true });
}

async function expectPage(tab, path: string) {
  await expect(tab.driver.page).toHaveURL(DEMO + path);
  await tab.rest();
  await tab.run(() => probe.idle());
}

async function follow(tab, link: string, path: string) {
  await tab.click(link);
  await expectPage(tab, path);
}

/** The window scrolls on a phone, and `main` on a desktop. */
const scrollTo = (tab, top: number) =>
  tab.run((top) => {
    for (const each of [window, document.querySelector("main")]) each.scrollTo(0, top);
    return probe.frames(3);
  }, top);
const scrolled = (tab) => tab.run(() => scrollY + document.querySelector("main").scrollTop);

test.describe("@once", () => {
  test("each tab is found as it was left, and the shop's tabs take their taps", async ({ tab }) => {
    await visit(tab, "/posts");
    await scrollTo(tab, 600);
    await follow(tab, "[href='/posts/6']", "/posts/6");
    await follow(tab, ".tab-bar [href='/shop/prints']", "/shop/prints");
    // A product's name is then under the link.
    await scrollTo(tab, 220);
    await follow(tab, ".shop-tabs [href='/shop/posters']", "/shop/posters");
    await follow(tab, ".tab-bar [href='/posts']", "/posts/6");
    await follow(tab, ".back", "/posts");
    expect(await scrolled(tab)).toBe(600);
    await follow(tab, ".tab-bar [href='/shop/prints']", "/shop/posters");
    await follow(tab, ".shop-tabs [href='/shop/prints']", "/shop/prints");
    expect(await scrolled(tab)).toBe(220);
  });

  for (const [name, screen] of Object.entries({ phone: PHONE, desktop: DESKTOP })) {
    test(`on a ${name}, a reload keeps the list's place, and so does the way back`, async ({
      tab,
    }) => {
      await visit(tab, "/posts", screen);
      await scrollTo(tab, 600);
      await tab.reload();
      await expect.poll(() => scrolled(tab)).toBe(600);
      await follow(tab, "[href='/posts/6']", "/posts/6");
      await tab.reload();
      await follow(tab, ".back", "/posts");
      expect(await scrolled(tab)).toBe(600);
    });
  }

  test("from a direct link, the back button stays in the app", async ({ tab }) => {
    await visit(tab, "/album/photo/13");
    await follow(tab, ".back", "/album");
    await follow(tab, ".back", "/profile");
  });

  test("the album holds still behind a photo, which a reload shows whole", async ({ tab }) => {
    await visit(tab, "/album");
    await scrollTo(tab, 300);
    await follow(tab, "[href='/album/photo/13']", "/album/photo/13");
    await tab.driver.page.mouse.move(5, 5);
    await tab.driver.page.mouse.wheel(0, 200);
    await tab.driver.press("PageDown");
    await tab.run(() => probe.frames(10));
    expect(await scrolled(tab)).toBe(300);
    await tab.reload();
    expectNear(await tab.rectOf(".viewer img"), { top: 56, bottom: 660 });
  });

  test("a finger raises the sheet, scrolls it, and drags it away", async ({ tab, hand }) => {
    await visit(tab, "/posts/1");
    const finger = await hand();
    await scrollTo(tab, 300);
    await tab.click(".bar .action");
    await tab.rest();
    expectNear(await tab.rectOf(".sheet"), { top: 339 });
    await finger.drag([200, 600], [200, 189]);
    await finger.up();
    await tab.rest();
    expectNear(await tab.rectOf(".sheet"), { top: 28 });
    expectNear(await tab.run(() => ({ top: document.querySelector(".sheet-body").scrollTop })), {
      top: 100,
    });
    await finger.drag([100, 60], [100, 700]);
    await finger.up();
    await tab.run(() => probe.until(() => !document.querySelector(".sheet")).then(probe.idle));
    expect(await scrolled(tab)).toBe(300);
  });

  test("Back under an open sheet leaves nothing of it behind", async ({ tab }) => {
    await visit(tab, "/posts");
    const list = await tab.picturesLoaded().then(tab.shot);
    await follow(tab, "[href='/posts/1']", "/posts/1");
    await tab.click(".bar .action");
    await tab.rest();
    await tab.back();
    await expectPage(tab, "/posts");
    await tab.picturesLoaded();
    expect((await tab.shot()).differenceFrom(list)).toBeLessThan(0.001);
    await follow(tab, "[href='/posts/2']", "/posts/2");
  });

  test("the keyboard alone opens a post and its sheet, and comes back", async ({ tab }) => {
    await visit(tab, "/posts");
    const press = async (...keys: string[]) => {
      for (const key of keys) await tab.driver.press(key).then(tab.rest);
      return tab.run(() => {
        const { ariaLabel, pathname, textContent } = document.activeElement;
        return ariaLabel ?? pathname ?? textContent;
      });
    };
    expect(await press("Tab", "Tab")).toBe("/posts/1");
    await press("Enter");
    await expectPage(tab, "/posts/1");
    expect(await press("Tab")).toBe("Route");
    expect(await press("Enter")).toBe("The route");
    expect(await press("Tab", "Space")).toBe("Full height");
    expectNear(await tab.rectOf(".sheet"), { top: 28 });
    expect(await press("Escape")).toBe("Route");
    expect(await press("Shift+Tab")).toBe("Back to Journal");
    await press("Enter");
    await expectPage(tab, "/posts");
    expect(await press("Tab")).toBe("/posts/2");
  });

  test("the packing list keeps its changes", async ({ tab }) => {
    await visit(tab, "/pack");
    await tab.click("[aria-label='Remove Stove']");
    await tab.reload();
    await expect(tab.driver.page.locator(".packing li")).toHaveText([/Map/, /Rain shell/]);
  });

  for (const screen of [
    { width: 320, height: 568 },
    { width: 932, height: 430 },
  ]) {
    test(`nothing is cut off at ${screen.width} by ${screen.height}, in the dark`, async ({
      tab,
    }) => {
      await tab.driver.page.emulateMedia({ colorScheme: "dark" });
      await tab.driver.page.setViewportSize(screen);
      for (const path of ["/posts/1", "/shop/cards", "/effects", "/profile", "/pack"]) {
        await openDemo(tab, path);
        const cutOff = await tab.run(() =>
          [...document.querySelectorAll(".phone *")]
            .filter((each) => each.getBoundingClientRect().right > innerWidth + 0.5)
            .map((each) => each.outerHTML.slice(0, 80)),
        );
        expect(cutOff, path).toEqual([]);
      }
      await tab.begin(() => tab.click(".back"));
      await tab.seek(100);
      const middle = await tab.shot();
      await tab.finish();
      expect(middle.boxOf("#fff", 4), "white in mid-flight").toBeFalsy();
    });
  }

  test("a wrong address gets a page of the app, beside a panel that can be read", async ({
    tab,
  }) => {
    await visit(tab, "/product/abc", DESKTOP);
    await expect(tab.driver.page.locator("main .bar")).toHaveText("Off the map");
    expect([...(await tab.shot()).at(1190, 10)]).toEqual([0x14, 0x16, 0x1c]);
    await tab.click(".page .button");
    await expect(tab.driver.page.locator("main .bar")).toHaveText("Journal");
    await tab.attach();
  });
});
