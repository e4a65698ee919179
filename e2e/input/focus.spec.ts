// @main-in-chromium
import { bringData, change, rowsFrom, test } from "../support/returning";
import { expect } from "../support/test";

/** What has the focus, with its row, and whether it shows a ring. */
const focused = (tab) =>
  tab.run(() => {
    const { activeElement: element } = document;
    const row = element.closest("[data-row]")?.dataset.row;
    const name = row ? `${element.localName} ${row}` : element.id || element.localName;
    return name + (element.matches(":focus-visible") ? " with a ring" : "");
  });

const focusOn = (tab, selector) =>
  tab.run((selector) => document.querySelector(selector).focus({ preventScroll: true }), selector);

for (const variant of ["plain", "pane"]) {
  test(`by keyboard: to the heading, and back to the link, in a ${variant} app`, async ({
    tab,
    openPage,
    cell,
  }) => {
    await openPage("feed", variant);
    await tab.click("h1");
    // With no window manager, WebKitGTK's window is never active, and shows no ring at all.
    const ring =
      cell.browser === "webkit" && !(await tab.run(() => document.hasFocus()))
        ? ""
        : " with a ring";
    await tab.scrollTo(2000);
    await focusOn(tab, '[data-row="21"] button');
    await tab.driver.press("Tab");
    await tab.complete(() => tab.driver.press("Enter"));
    expect([await focused(tab), await tab.scrollTop()]).toEqual([`heading${ring}`, 0]);
    for (const key of ["Space", "PageDown"]) {
      const before = await tab.scrollTop();
      await tab.driver.press(key);
      await expect.poll(tab.scrollTop, key).toBeGreaterThan(before + 450);
      await tab.run(async () => {
        const scroller = document.querySelector("[data-scroller]") ?? document.documentElement;
        for (let last; last !== scroller.scrollTop; await probe.frames(10))
          last = scroller.scrollTop;
      });
    }

    await tab.complete(tab.back);
    expect(await focused(tab)).toBe(`a 22${ring}`);
    await tab.driver.press("Tab");
    expect([await focused(tab), await tab.scrollTop()]).toEqual([`button 22${ring}`, 2000]);
  });
}

test("by mouse there is no ring, and one of many like buttons is found again @once", async ({
  tab,
  openPage,
}) => {
  const comeBackTo = async (changes) => {
    await tab.complete(() => tab.click('[data-row="3"] button'));
    expect(await focused(tab)).toBe("heading");
    await change(tab, changes);
    await tab.complete(tab.back);
  };
  await openPage("feed");
  await comeBackTo({ rows: rowsFrom(-2) });
  expect(await focused(tab)).toBe("button 3");
  await comeBackTo({ isLate: true });
  await bringData(tab);
  expect(await focused(tab), "with its data").toBe("button 3");
  await change(tab, { isLate: false });
  await comeBackTo({ rows: rowsFrom(4) });
  expect(await focused(tab), "with its row gone").toBe("body");
  expect(await tab.run(() => document.querySelectorAll("[tabindex]").length)).toBe(0);
});

test("a focus that the app sets, or that has stayed, is left alone @once", async ({
  tab,
  openPage,
}) => {
  await openPage("feed");
  await tab.click("h1");
  for (const path of ["/auto", "/layout-effect", "/effect", "/modal"]) {
    await tab.complete(() => tab.push(path));
    expect(await focused(tab), path).toMatch(/^chosen/);
  }
  await tab.complete(() => tab.push("/feed"));
  await focusOn(tab, "#to-item");
  await tab.complete(() => tab.driver.press("Enter"));
  expect(await focused(tab)).toMatch(/^to-item/);
  expect(await tab.run(() => document.querySelectorAll("[tabindex]").length)).toBe(0);
});

test("it goes to an anchor, to a page with no heading, and never into a field @once", async ({
  tab,
  openPage,
}) => {
  await openPage("search");
  await tab.click("#query");
  await tab.complete(() => tab.driver.press("Enter"));
  await tab.complete(tab.back);
  expect(await focused(tab)).toMatch(/^search/);
  await tab.complete(() => tab.push("/item/1#part"));
  expect(await focused(tab)).toMatch(/^part/);
  await tab.complete(() => tab.push("/bare"));
  expect(await focused(tab)).toMatch(/^bare/);
});

test("an inner scope's page gets it, not the section around that @once", async ({
  tab,
  openPage,
}) => {
  await openPage("section/one");
  await tab.complete(() => tab.click("#to-other"));
  expect(await focused(tab)).toBe("two-heading");
  await tab.complete(tab.back);
  expect(await focused(tab)).toBe("to-other");
});

test("`focus: false` leaves it on the body @once", async ({ tab, openPage }) => {
  await openPage("feed", "unfocused");
  await tab.complete(() => tab.click('[data-row="3"] a'));
  expect(await focused(tab)).toBe("body");
});
