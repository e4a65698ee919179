// @main @chromium
import { go } from "../support/lab";
import { at, openPair } from "../support/markup";
import { expect, expectNear, test } from "../support/test";

test("a long page is whole where it is scrolled to, down and across", async ({ tab, engine }) => {
  await openPair(tab, "drill", {
    a: `<div style="width:3000px;height:9000px"></div>
      <div style="${at(1700, 5200, 100, 100)}background:#0f0"></div>`,
    b: "",
  });
  await tab.run(() => (scrollTo(1500, 5000), probe.frames(3)));
  expect((await tab.begin(go(tab, "/b"))).engine).toBe(engine);
  expectNear((await tab.shot()).boxOf("#0f0"), { left: 200, top: 200, right: 300, bottom: 300 });
});

const long = `<div style="height:9000px"></div>
  <div style="${at(0, 1000, 100, 200)}background:#0f0"></div>`;

test("a long page that scrolls on as it is captured is whole", async ({ tab, engine }) => {
  await openPair(tab, "drill", { a: long, b: "" });
  await tab.run(() => {
    const start = document.startViewTransition;
    if (!start) return scrollTo(0, 800);
    document.startViewTransition = (update) => (scrollTo(0, 800), start.call(document, update));
  });
  expect((await tab.begin(go(tab, "/b"))).engine).toBe(engine);
  expectNear((await tab.shot()).boxOf("#0f0"), { top: 200, bottom: 400 });
});

test("a long page that is scrolled as it arrives is whole", async ({ tab }) => {
  await openPair(tab, "drill", { a: "", b: long });
  await tab.begin(go(tab, "/b"));
  await tab.seek(150);
  await tab.run(() => (scrollTo(0, 800), probe.frames(12)));
  expectNear((await tab.shot()).boxOf("#0f0"), { top: 200, bottom: 400 });
});

test("a long page with an entrance of its own is whole", async ({ tab }) => {
  await openPair(tab, "drill", { css: "#b { translate: 0 0 }", a: "", b: long });
  await tab.begin(go(tab, "/b"));
  await tab.seek(150);
  await tab.run(
    () => ((document.querySelector("#b").style.translate = "0 -800px"), probe.frames(12)),
  );
  expectNear((await tab.shot()).boxOf("#0f0"), { top: 200, bottom: 400 });
});
