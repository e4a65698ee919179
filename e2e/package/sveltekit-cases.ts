import { expect, expectNear } from "../support/test";
import { test } from "./installs";
import { openStyled } from "./tour";

async function openInbox(tab, url) {
  await openStyled(tab, url, "#inbox");
  await tab.scrollTo(700);
}

async function expectDrillAndBack(tab) {
  await tab.begin(() => tab.click("#to-item"));
  expectNear((await tab.layers())[1], { x: 500 });
  expect(await tab.scrollTop()).toBe(0);
  await tab.finish();

  await tab.begin(tab.back);
  expect(await tab.scrollTop()).toBe(700);
  await tab.seek(100);
  const [leaving, arriving] = await tab.layers();
  expect(leaving.x).toBeGreaterThan(0);
  expect(arriving.x).toBeLessThan(0);
  await tab.finish();
  expect(await tab.scrollTop()).toBe(700);
}

/** Only the rule from /inbox grows the photo out of its tile. */
async function expectPhotoFromInbox(tab) {
  await tab.begin(() => tab.click("#to-photo"));
  expectNear((await tab.layers())[1], { scaleX: 0.25, y: 400 }, 0.01);
  await tab.finish();
}

/** Navigates to the slow page, and returns each offset that the inbox had in a frame meanwhile. */
async function offsetsWhileLoading(tab, navigate) {
  await tab.run(() => {
    const offsets = (window.offsets = new Set());
    probe.until(() => {
      if (document.querySelector("#slow")) return true;
      offsets.add(scrollY);
    });
  });
  await navigate();
  await tab.arrive("#slow");
  return tab.run(() => [...window.offsets]);
}

/** What is special to SvelteKit. It is declared beside the tours, whose installs and builds it shares. */
export function testSvelteKit({ name, install, apps, keepScroll }) {
  test.describe(name, () => {
    /** A test that starts in an app's inbox, at an offset of 700. */
    const testInbox = (title, app, action, path = "/inbox") =>
      test(title, ({ tab, serve }) =>
        serve(install, app, async (origin) => {
          await openInbox(tab, origin + path);
          await action(tab);
        }),
      );

    const pushShallow = (tab) => tab.run(() => window.pushShallow("/inbox/1"));

    testInbox("a rule that names paths.base plays", apps.base, expectDrillAndBack);

    testInbox(
      `a link with ${keepScroll[0]} plays, and keeps the offset`,
      apps.plain,
      async (tab) => {
        await tab.run(
          (name, value) => document.querySelector("#to-item").setAttribute(name, value),
          ...keepScroll,
        );
        await tab.begin(() => tab.click("#to-item"));
        expectNear((await tab.layers())[1], { x: 500 });
        expect(await tab.scrollTop()).toBe(700);
        await tab.finish();
        expect(await tab.scrollTop()).toBe(700);
      },
    );

    testInbox(
      "shallow routing, and Back from it, neither play nor scroll",
      apps.plain,
      async (tab) => {
        expect(await tab.countLayers(() => pushShallow(tab), "#inbox")).toBe(0);
        expect(await tab.scrollTop()).toBe(700);
        const goBack = async () => {
          await tab.back();
          await tab.run(() => probe.until(() => location.pathname === "/inbox"));
        };
        expect(await tab.countLayers(goBack, "#inbox")).toBe(0);
        expect(await tab.scrollTop()).toBe(700);
        await expectDrillAndBack(tab);
      },
    );

    testInbox(
      "a link from a shallow entry, and Back, go by the page that shows",
      apps.plain,
      async (tab) => {
        await pushShallow(tab);
        await tab.arrive("#inbox");
        await expectPhotoFromInbox(tab);
        // SvelteKit 3 calls this one shallow too, though the page changes.
        await tab.begin(tab.back);
        expect(await tab.rectOf("#inbox")).toBeTruthy();
        expect(await tab.scrollTop()).toBe(700);
        await tab.finish();
        expect(await tab.scrollTop()).toBe(700);
      },
    );

    testInbox(
      "the hash router plays a link, and Back in reverse",
      apps.hash,
      expectDrillAndBack,
      "/#/inbox",
    );

    testInbox(
      "the hash router's leaving page stays still during a slow load",
      apps.hash,
      async (tab) => {
        expect(await offsetsWhileLoading(tab, () => tab.click("#to-slow"))).toEqual([700]);
        await tab.scrollTo(300);
        await tab.back();
        await tab.arrive("#inbox");
        expect(await offsetsWhileLoading(tab, tab.forward)).toEqual([700]);
        expect(await tab.scrollTop()).toBe(300);
      },
      "/#/inbox",
    );

    for (const [how, app] of Object.entries(apps.dev)) {
      test(`vite dev does not warn of the History API, with this package ${how}`, ({
        tab,
        serve,
      }) =>
        serve(install, app, async (origin) => {
          // The warning comes once, and may do so before the probe is in the page.
          const messages = [];
          const note = (message) => messages.push(message.text());
          const warnings = () =>
            messages.filter((text) => /history\.(push|replace)State/.test(text));
          tab.driver.page.on("console", note);
          try {
            await openInbox(tab, `${origin}/inbox`);
            await expectDrillAndBack(tab);
            expect(warnings()).toEqual([]);
          } finally {
            tab.driver.page.off("console", note);
          }
        }));
    }
  });
}
