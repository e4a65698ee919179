// @wide
import { CHROMIUM_ONLY, test as base } from "../support/kit";
import { expect } from "../support/test";

const test = base.extend({
  /** Holds a drill in mid-flight. Returns how far the new page is from its place. */
  midFlight: async ({ tab, mount }, provide) => {
    await mount(({ h, Ssgoi, config, page }) => {
      window.heard = [];
      const hear = ({ type, detail }) =>
        void heard.push(type === "click" ? `click ${detail}` : type);
      const at = (top) => ({
        position: "absolute",
        left: 0,
        top,
        width: 300,
        height: 40,
        font: "20px monospace",
      });
      const handlers = { onClick: hear, onDoubleClick: hear, onContextMenu: hear };
      const contents = [
        h("input", { id: "field", style: at(0), defaultValue: "0123456789" }),
        h("button", { id: "button", style: at(100), ...handlers }),
        h("a", { href: "/page.css", style: at(200) }),
        h("input", { id: "slider", type: "range", step: 10, style: at(300), onChange: hear }),
      ];
      return (path) => h(Ssgoi, { path, config }, page(path, ...(path === "/b" ? contents : [])));
    });
    await tab.begin(() => tab.push("/b"));
    await tab.seek(200);
    await provide((await tab.layers())[1].x);
  },
});

test("a press on a field puts the caret there, and takes the keys that follow @not-webkit", async ({
  tab,
  midFlight,
}) => {
  await tab.driver.clickAt(midFlight + 40, 20);
  await tab.driver.page.keyboard.type("xy");
  expect(await tab.run(() => field.value)).toBe("012xy3456789");
});

test("a press on a slider moves its thumb", async ({ tab, midFlight }) => {
  await tab.driver.clickAt(midFlight + 66, 320);
  await tab.run(() => probe.idle());
  expect(await tab.run(() => [slider.value, heard])).toEqual(["20", ["change"]]);
});

test(`a double click is one ${CHROMIUM_ONLY}`, async ({ tab, midFlight }) => {
  await tab.driver.page.mouse.dblclick(midFlight + 40, 120);
  await tab.run(() => probe.idle());
  expect(await tab.run(() => heard)).toEqual(["click 1", "click 2", "dblclick"]);
});

test(`a right click opens the menu ${CHROMIUM_ONLY}`, async ({ tab, midFlight }) => {
  await tab.driver.page.mouse.click(midFlight + 40, 120, { button: "right" });
  await tab.run(() => probe.idle());
  expect(await tab.run(() => heard)).toEqual(["contextmenu"]);
});

test(`a middle click opens a tab ${CHROMIUM_ONLY}`, async ({ tab, midFlight }) => {
  const { page } = tab.driver;
  const opened = page.context().waitForEvent("page");
  await page.mouse.click(midFlight + 40, 220, { button: "middle" });
  await (await opened).waitForURL("**/page.css");
  await (await opened).close();
});
