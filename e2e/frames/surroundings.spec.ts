// @main-in-chromium @crosswise
import { go, openLabWith } from "../support/lab";
import { expect, test } from "../support/test";

const sequence = async (tab) => (await tab.calls()).map(({ call }) => call);

test("a toast, a popover and a dialog stay still and on top", async ({ tab, engine }) => {
  await tab.goto("/window/list");
  await tab.run(() => {
    const look =
      "position:fixed;inset:auto;margin:0;border:0;padding:0;left:100px;width:300px;height:60px;background:#f0f;outline:0";
    document.body.insertAdjacentHTML(
      "beforeend",
      `<div><div><div style="${look};top:100px"></div></div></div>
       <div id="tip" popover="manual" style="${look};top:200px"></div>
       <dialog id="ask" style="${look};top:300px"></dialog><style>::backdrop{background:none}</style>`,
    );
    tip.showPopover();
    ask.showModal();
  });
  await tab.begin(() => tab.push("/window/item/1"));
  await tab.seek(100);
  if (tab.sees(engine)) {
    const picture = await tab.shot();
    const corners = [100, 200, 300].flatMap((top) => [
      [102, top + 2],
      [397, top + 57],
    ]);
    expect(corners.filter(([x, y]) => !picture.is(x, y, "#f0f"))).toEqual([]);
    expect(picture.boxOf("#f0f")).toEqual({ left: 100, top: 100, right: 400, bottom: 360 });
  }
  await tab.finish();
});

test("the motion changes no scroller's size", async ({ tab }) => {
  for (const shell of ["window", "frame", "flow"]) {
    await tab.goto(`/${shell}/list`);
    await tab.begin(() => tab.push(`/${shell}/item/1`));
    const sizes = () =>
      tab.run(() =>
        [...document.querySelectorAll("html, body, main, .phone")].map((each) => [
          each.scrollWidth,
          each.scrollHeight,
          each.clientWidth,
          each.clientHeight,
        ]),
      );
    await tab.seek(100);
    const during = await sizes();
    await tab.finish();
    expect(during).toEqual(await sizes());
  }
});

const upsets = {
  "the tab is hidden": () => document.dispatchEvent(new Event("visibilitychange")),
  "the page goes into the back-forward cache": () => dispatchEvent(new Event("pagehide")),
  "Ssgoi unmounts": () => lab.setUp(() => lab.h("article", { id: "b" })),
};
for (const [name, upset] of Object.entries(upsets)) {
  test(`the navigation completes when ${name} in mid-flight`, async ({ tab }) => {
    await openLabWith(tab, ({ drill }) => ({ defaultTransition: drill() }));
    await tab.begin(go(tab, "/b"));
    await tab.run(upset);
    await tab.arrive("#b");
    expect(await sequence(tab)).toEqual(["start", "end"]);
  });
}

test("blocked storage does no harm", async ({ tab }) => {
  await tab.goto("/window/list");
  await tab.run(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await tab.scrollTo(700);
  await tab.complete(() => tab.push("/window/item/1"));
  await tab.run(() => dispatchEvent(new Event("pagehide")));
  await tab.complete(tab.back);
  expect(await tab.scrollTop()).toBe(700);
});

test.describe("a view transition of the app's own wins", { tag: "@once" }, () => {
  test("when it wraps the navigation", async ({ tab }) => {
    await openLabWith(tab, ({ drill }) => ({ defaultTransition: drill() }));
    await tab.run(async () => {
      const theirs = document.startViewTransition(async () => {
        lab.go("/b");
        while (!document.querySelector("#b")) await new Promise((resolve) => setTimeout(resolve));
      });
      await theirs.ready;
      await theirs.finished;
    });
    expect(await tab.calls()).toEqual([]);
  });

  test("when it starts in mid-flight", async ({ tab }) => {
    await openLabWith(tab, ({ drill }) => ({ defaultTransition: drill() }));
    await tab.begin(go(tab, "/b"));
    await tab.run(() => document.startViewTransition(() => {}).finished);
    await tab.arrive("#b");
    expect(await sequence(tab)).toEqual(["start", "end"]);
  });
});

test("a strict CSP with Trusted Types sees no violation", async ({ tab, open, engine }) => {
  await open("react-19/router?csp");
  await tab.run(() => probe.until(() => window.app));
  await tab.run(() => {
    window.violations = [];
    addEventListener("securitypolicyviolation", (event) =>
      violations.push(event.violatedDirective),
    );
  });
  const before = await tab.shot();
  expect((await tab.begin(() => tab.run(() => app.push("/b")))).engine).toBe(engine);
  if (tab.sees(engine)) expect((await tab.shot()).differenceFrom(before)).toBeLessThan(0.001);
  await tab.finish();
  await tab.complete(tab.back);
  expect(await tab.run(() => violations)).toEqual([]);
  // The policy is in force.
  await tab.run(
    () => (document.body.setAttribute("style", "color:red"), probe.until(() => violations.length)),
  );
});

test("the root entry plays on React 18, in StrictMode", async ({ tab, open, engine }) => {
  await open("react-18-strict/router");
  await tab.run(() => probe.until(() => window.app));
  await tab.scrollTo(400);
  expect((await tab.complete(() => tab.run(() => app.push("/b")))).engine).toBe(engine);
  await tab.complete(tab.back);
  expect([await sequence(tab), await tab.scrollTop()]).toEqual([
    ["start", "end", "start", "end"],
    400,
  ]);
});
