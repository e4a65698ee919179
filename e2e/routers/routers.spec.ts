// @main-in-chromium @crosswise
import { expectDrill, goBy, pageNamed, test } from "../support/routers";
import { expect, expectNear } from "../support/test";

// On e2e/pages/routers.jsx.

const hasNavigationApi = (tab) => tab.run(() => !!window.navigation);

/** There and back again: /a at 900, /b at 1200, /c. */
async function expectThreePages(tab) {
  await tab.scrollTo(900);
  await expectDrill(tab, () => tab.push("/b"), "forward", 0);
  await tab.scrollTo(1200);
  await expectDrill(tab, () => tab.push("/c"), "forward", 0);
  await expectDrill(tab, goBy(tab, -1), "back", 1200);
  await expectDrill(tab, goBy(tab, -1), "back", 900);
  await expectDrill(tab, goBy(tab, 1), "forward", 1200);
}

for (const [kind, shell] of [
  ["string-state", "window"],
  ["array-state", "pane"],
  ["hash-links", "window"],
  ["hash-declarative", "pane"],
  ["memory-data", "window"],
  ["memory-declarative", "pane"],
]) {
  test(`Back and Forward have their direction and offset under ${kind} @once`, async ({
    tab,
    openUnder,
  }) => {
    await openUnder(kind, shell);
    await expectThreePages(tab);
  });
}

test("and so they do under a router on navigation.intercept(), or else on pushState @once", async ({
  tab,
  openUnder,
}) => {
  await openUnder("string-state");
  await openUnder((await hasNavigationApi(tab)) ? "intercept" : "string-state", "pane");
  await expectThreePages(tab);
});

test("and after an earlier visit that ended on one of the same pages @once", async ({
  tab,
  openUnder,
}) => {
  await openUnder("string-state");
  await tab.complete(() => tab.push("/b"));
  await openUnder("string-state");
  await expectThreePages(tab);
});

test("a state that is no plain object is left as the app wrote it @once", async ({
  tab,
  openUnder,
}) => {
  await openUnder("string-state");
  await tab.complete(() => tab.push("/b"));
  expect(await tab.run(() => history.state)).toBe("at /b");
});

test("under a hash router, the leaving page stays still while the loader runs", async ({
  tab,
  openUnder,
}) => {
  await openUnder("hash-data");
  await tab.scrollTo(900);
  await tab.complete(() => tab.push("/b"));
  await tab.scrollTo(300);
  for (const [delta, leaving, stays, arrives] of [
    [-1, "b", 300, 900],
    [1, "a", 900, 300],
  ]) {
    await tab.run((selector) => {
      window.offsets = new Set();
      // A new observer is called last in its frame, and so sees what is drawn.
      const note = () => document.querySelector(selector) && offsets.add(scrollY);
      probe.until(() => {
        const observer = new ResizeObserver(() => (note(), observer.disconnect()));
        observer.observe(document.body);
        return !document.querySelector(selector);
      });
    }, pageNamed(leaving));
    await expectDrill(tab, goBy(tab, delta), delta < 0 ? "back" : "forward", arrives);
    expect(await tab.run(() => [...offsets])).toEqual([stays]);
  }
});

for (const kind of ["hash-data", "hash-links", "memory-declarative"]) {
  test(`a push opens at its anchor under ${kind} @once`, async ({ tab, openUnder }) => {
    await openUnder(kind);
    await expectDrill(tab, () => tab.push("/c#end"), "forward", 1500);
  });
}

for (const kind of ["memory-data", "memory-declarative"]) {
  test(`Back to one of ${kind}'s initial entries is Back @once`, async ({ tab, openUnder }) => {
    await openUnder(kind);
    await tab.scrollTo(500);
    await tab.complete(goBy(tab, -1));
    expect((await tab.calls())[0]).toMatchObject({ to: "/c", direction: "back" });
    await expectDrill(tab, goBy(tab, 1), "forward", 500);
  });
}

for (const kind of ["memory-data", "memory-own"]) {
  test(`a widget on ${kind} scrolls its own pane, and leaves its host @once`, async ({
    tab,
    openUnder,
  }) => {
    const scrollHost = (top) => tab.run((top) => (scrollTo(0, top), probe.frames(3)), top);
    const host = () => tab.run(() => scrollY);
    await openUnder(kind, "widget");
    await scrollHost(1900);
    await tab.scrollTo(900);
    await expectDrill(tab, () => tab.push("/b"), "forward", 0);
    expect(await host()).toBe(1900);
    if (kind === "memory-data") {
      await scrollHost(1800);
      await expectDrill(tab, goBy(tab, -1), "back", 900);
      expect(await host()).toBe(1800);
    }

    // With no pane of its own, and after the host has moved through history itself.
    await openUnder(kind, "inline");
    await scrollHost(2100);
    await tab.run(() => history.pushState(null, "", "?host"));
    await tab.driver.clickAt(100, 100);
    await tab.complete(() => tab.push("/b"));
    expect(await host()).toBe(2100);
  });
}

test("an app that is all in memory still opens each page at the top @once", async ({
  tab,
  openUnder,
}) => {
  await openUnder("memory-own");
  await tab.scrollTo(900);
  await expectDrill(tab, () => tab.push("/b"), "forward", 0);
});

for (const kind of ["data", "declarative"]) {
  test(`preventScrollReset is respected in ${kind} mode @once`, async ({ tab, openUnder }) => {
    await openUnder(kind);
    await tab.scrollTo(900);
    await expectDrill(tab, () => tab.push("/b", { preventScrollReset: true }), "forward", 900);
    await expectDrill(tab, () => tab.push("/c"), "forward", 0);
  });
}

for (const rowOffset of [0, 300]) {
  test(`a virtual list is back at its offset from the first frame, from a page at ${rowOffset}`, async ({
    tab,
    openUnder,
  }) => {
    await openUnder("declarative", "window", "/virtual");
    await tab.scrollTo(8000);
    await tab.complete(() => tab.push("/b"));
    await tab.scrollTo(rowOffset);
    const { engine, duration } = await tab.begin(tab.back);
    expect(await tab.scrollTop()).toBe(8000);
    await tab.seek(duration / 2);
    if (tab.sees(engine)) expectNear((await tab.shot()).boxOf("#0ff"), { top: 200 });
    await tab.finish();
    expect(await tab.scrollTop()).toBe(8000);
  });
}

for (const effect of ["layout", "passive"]) {
  test(`a page that restores by hand in a ${effect} effect has the last word, unlike a reset @once`, async ({
    tab,
    openUnder,
  }) => {
    await openUnder("declarative", "window", "/hand");
    for (const [top, wanted] of [
      [0, 900],
      [123, 123],
    ]) {
      await tab.scrollTo(900);
      await tab.complete(() => tab.push("/b"));
      await tab.run((byHand) => void (window.byHand = byHand), { effect, top });
      await tab.complete(tab.back);
      expect(await tab.scrollTop()).toBe(wanted);
    }
  });
}

test("a page whose data comes late is put back once it is long enough @once", async ({
  tab,
  openUnder,
}) => {
  await openUnder("data", "pane", "/late");
  await tab.scrollTo(900);
  await tab.complete(() => tab.push("/b"));
  await tab.countLayers(tab.back, pageNamed("late"));
  expect(await tab.scrollTop()).toBe(900);
});
