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
