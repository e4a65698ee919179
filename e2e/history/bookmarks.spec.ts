// @main-in-chromium @crosswise
import { bringData, change, rowsFrom, scrollInside, test, topOfRow } from "../support/returning";
import { expect, expectNear } from "../support/test";

const openRow = (tab, row) => tab.complete(() => tab.click(`[data-row="${row}"] a`));

test("a list under a heading is back in the first frame, and its tile is flown to", async ({
  tab,
  openPage,
}) => {
  await openPage("boxed");
  await scrollInside(tab, ".list", { top: 2030 });
  await openRow(tab, 22);
  const { duration } = await tab.begin(tab.back);
  expect(await topOfRow(tab, 22)).toBe(230);
  await tab.seek(duration - 1);
  const [old] = await tab.layers();
  expectNear(old, { y: 230 }, 3);
  expect(old.scaleX).toBeLessThan(0.6);
  await tab.finish();
  await scrollInside(tab, ".list", { top: 500 });
  await tab.complete(tab.forward);
  await tab.complete(tab.back);
  expect(await topOfRow(tab, 5)).toBe(60);
});

for (const [page, variant, place] of [
  ["feed", "plain", "the window"],
  ["feed", "pane", "a pane"],
  ["boxed", "plain", "a list"],
]) {
  test(`${place} shows the same content, when rows have come above it or come late @once`, async ({
    tab,
    openPage,
  }) => {
    await openPage(page, variant);
    await (page === "feed" ? tab.scrollTo(2030) : scrollInside(tab, ".list", { top: 2030 }));
    const top = await topOfRow(tab, 22);
    const comeBackTo = async (changes) => {
      await tab.complete(() => tab.push("/bare"));
      await change(tab, changes);
      await tab.begin(tab.back);
    };

    await comeBackTo({ rows: rowsFrom(-3), banner: 45 });
    expect(await topOfRow(tab, 22), "in the first frame").toBe(top);
    await tab.finish();
    expect(await topOfRow(tab, 22)).toBe(top);

    await comeBackTo({ rows: rowsFrom(-10), banner: 0, isLate: true });
    await tab.finish();
    await bringData(tab);
    expect(await topOfRow(tab, 22), "with its data").toBe(top);

    await comeBackTo({ rows: rowsFrom(100, 170), isLate: false });
    await tab.finish();
    expect(await topOfRow(tab, 132), "the same offset, with that content gone").toBe(top);
  });
}

test("to leave a list of thousands reads the rows near its top alone, and Back finds that @once", async ({
  tab,
  openPage,
}) => {
  await openPage("bare");
  await change(tab, { rows: rowsFrom(0, 3999) });
  await tab.complete(() => tab.push("/feed"));
  await tab.scrollTo(300_030);
  const top = await topOfRow(tab, 3002);
  await tab.run(() => {
    const { querySelectorAll } = Element.prototype;
    window.rowsRead = new Set();
    Element.prototype.querySelectorAll = function (selector) {
      if (this.matches(".row")) rowsRead.add(this);
      return querySelectorAll.call(this, selector);
    };
  });
  await tab.complete(() => tab.push("/bare"));
  const read = await tab.run(() => rowsRead.size);
  expect(read).toBeGreaterThan(0);
  expect(read).toBeLessThan(1100);

  await change(tab, { rows: rowsFrom(-700, 3999) });
  await tab.complete(tab.back);
  expect(await topOfRow(tab, 3002)).toBe(top);
});

test("of carousels that look alike, only the one that was moved is moved @once", async ({
  tab,
  openPage,
}) => {
  const offsetsWith = async (shelves) => {
    await tab.complete(() => tab.push("/bare"));
    await change(tab, { shelves });
    await tab.complete(tab.back);
    return tab.run(() => [...document.querySelectorAll(".shelf")].map((each) => each.scrollLeft));
  };
  await openPage("shelves");
  await scrollInside(tab, "[data-shelf=b]", { left: 640 });
  expect(await offsetsWith(["a", "b", "c"])).toEqual([0, 640, 0]);
  expect(await offsetsWith(["new", "a", "b", "c"])).toEqual([0, 0, 640, 0]);
  expect(await offsetsWith(["new", "a", "d", "c"])).toEqual([0, 0, 0, 0]);
});

test("an app that restores a list by hand, or a user who moves it, has the last word @once", async ({
  tab,
  openPage,
}) => {
  await openPage("boxed");
  await scrollInside(tab, ".list", { top: 2000 });
  await tab.complete(() => tab.push("/bare"));
  await tab.run(() => void (data.onMount = (list) => void (list.scrollTop = 300)));
  await tab.complete(tab.back);
  expect(await topOfRow(tab, 3)).toBe(60);
  await scrollInside(tab, ".list", { top: 900 });
  await tab.run(() => (document.body.append(document.createElement("p")), probe.frames(3)));
  expect(await topOfRow(tab, 9)).toBe(60);
});

test("it outlasts a reload, and what is stored holds no text of the page @once", async ({
  tab,
  openPage,
  pages,
}) => {
  // Other tests have left their paths in this tab's storage.
  await tab.driver.goto(`${pages}/page.css`);
  await tab.run(() => sessionStorage.clear());
  await openPage("boxed");
  await scrollInside(tab, ".list", { top: 2030 });
  await openRow(tab, 22);
  await tab.driver.reload();
  await tab.attach({ ready: false });
  await tab.arrive("#item");
  const stored = await tab.run(() => sessionStorage.ssgoi);
  expect(stored).toContain('"scrollTop":2030');
  expect(stored).not.toMatch(/Secret|Open|Boxed|list|item\/2[^2]/);
  await tab.complete(tab.back);
  expect(await topOfRow(tab, 22)).toBe(230);
});

for (const [page, variant, scroller] of [
  ["feed", "pane", "[data-scroller]"],
  ["boxed", "plain", ".list"],
]) {
  test(`a reload keeps the place of ${scroller} @once`, async ({ tab, openPage }) => {
    await openPage(page, variant);
    await scrollInside(tab, scroller, { top: 2030 });
    await tab.driver.reload();
    await tab.attach({ ready: false });
    await tab.arrive("article");
    const top = () => tab.run((scroller) => document.querySelector(scroller).scrollTop, scroller);
    await expect.poll(top).toBe(2030);
  });
}

test("a stored bookmark of another shape is passed over @once", async ({ tab, openPage }) => {
  await openPage("feed");
  await tab.scrollTo(900);
  await tab.complete(() => tab.push("/bare"));
  await tab.run(() =>
    addEventListener("pagehide", () => {
      sessionStorage.ssgoi = sessionStorage.ssgoi.replace(/"tagNames":\[/g, "$&null,");
    }),
  );
  await tab.driver.reload();
  await tab.attach({ ready: false });
  await tab.arrive("#bare");
  await tab.complete(tab.back);
  expect(await tab.scrollTop()).toBe(900);
});

test("`scroll: { remember }` reopens those pages alone, with their lists @once", async ({
  tab,
  openPage,
}) => {
  await openPage("boxed", "some");
  await scrollInside(tab, ".list", { top: 2000 });
  await tab.complete(() => tab.push("/feed"));
  await tab.scrollTo(700);
  await tab.complete(() => tab.push("/boxed"));
  expect(await topOfRow(tab, 20)).toBe(60);
  await tab.complete(() => tab.push("/feed"));
  expect(await tab.scrollTop()).toBe(0);
});
