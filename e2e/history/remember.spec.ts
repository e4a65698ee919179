// @main-in-chromium @crosswise
import { expect, test } from "../support/test";

const variants = {
  window: "in the window",
  pane: "in a pane, around an inner scope",
  "ssgoi-4": "by the names of SSGOI 4",
};

for (const [variant, title] of Object.entries(variants)) {
  test(`a push opens a page where it was left, ${title} @once`, async ({ tab }) => {
    const offsetAfter = async (page, options) => {
      await tab.complete(() => tab.push(`/remembering/${variant}/${page}`, options));
      return tab.scrollTop();
    };
    await tab.goto(`/remembering/${variant}/a`);
    await tab.scrollTo(700);
    expect(await offsetAfter("b")).toBe(0);
    await tab.scrollTo(40);
    expect(await offsetAfter("a")).toBe(700);
    await tab.scrollTo(1500);
    expect(await offsetAfter("b")).toBe(40);
    expect(await offsetAfter("a#part"), "an anchor wins").toBe(1000);
    if (variant === "ssgoi-4") return;
    expect(await offsetAfter("b", { scroll: false }), "and so does the link").toBe(1000);

    // An entry keeps an offset of its own.
    await tab.complete(() => tab.run(() => history.go(-3)));
    expect(await tab.scrollTop()).toBe(1500);
  });
}

test("an inner scope's page is remembered while its section is left @once", async ({ tab }) => {
  await tab.goto("/remembering/section/a");
  for (const [page, offset] of [
    ["outside", 0],
    ["a", 700],
    ["outside", 0],
  ]) {
    await tab.scrollTo(700);
    await tab.complete(() => tab.push(`/remembering/section/${page}`));
    expect(await tab.scrollTop(), page).toBe(offset);
  }
});
