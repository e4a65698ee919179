// @main-in-chromium @crosswise
import { go, openLabWith } from "../support/lab";
import { expect, expectNear, test } from "../support/test";

/** Navigates in mid-flight, and waits for the transition that takes over. */
async function interrupt(tab, navigate) {
  const { length } = await tab.calls();
  await navigate();
  await tab.run((length) => probe.until(() => calls.length >= length + 2), length);
  await tab.seek(0);
}

const sequence = async (tab) =>
  (await tab.calls()).map(({ call, to }) => `${call} ${to.split("/").at(-1)}`);

for (const shell of ["window", "frame"]) {
  test(`Back in mid-flight turns round with its velocity, where the ${shell} scrolls`, async ({
    tab,
    engine,
  }) => {
    await tab.goto(`/${shell}/list`);
    await tab.scrollTo(1130);
    const list = await tab.shot();
    await tab.begin(() => tab.click("#row-14"));
    await tab.seek(90);
    const [, earlier] = await tab.layers();
    await tab.seek(100);
    const [behind, item] = await tab.layers();
    const before = await tab.shot();

    await interrupt(tab, tab.back);
    const [leaving, returning] = await tab.layers();
    expectNear(leaving, { x: item.x });
    expectNear(returning, { x: behind.x });
    if (tab.sees(engine)) expect((await tab.shot()).differenceFrom(before)).toBeLessThan(0.001);
    await tab.seek(10);
    expect((await tab.layers())[0].x - item.x).toBeLessThan((item.x - earlier.x) / 2);

    await tab.finish();
    expect((await tab.shot()).differenceFrom(list)).toBe(0);
    expect(await sequence(tab)).toEqual(["start 14", "end 14", "start list", "end list"]);
  });
}

test("a gallery effect turns round, and round again", async ({ tab, engine }) => {
  await tab.goto("/window/pinterest");
  await tab.scrollTo(1000);
  await tab.picturesLoaded();
  await tab.begin(() => tab.click("#tile-31"));
  for (const navigate of [tab.back, tab.forward]) {
    await tab.seek(80);
    const [, before] = await tab.layers();
    const picture = await tab.shot();
    await interrupt(tab, navigate);
    expectNear((await tab.layers())[0], before, 0.01);
    if (tab.sees(engine)) expect((await tab.shot()).differenceFrom(picture)).toBeLessThan(0.002);
  }
  await tab.finish();
  await tab.arrive("#detail");
});

test("a third page in mid-flight starts from what is on screen", async ({ tab, engine }) => {
  await tab.goto("/window/list");
  await tab.scrollTo(1130);
  await tab.begin(() => tab.click("#row-14"));
  await tab.seek(100);
  const before = await tab.shot();
  await interrupt(tab, () => tab.push("/window/item/2"));
  const first = await tab.shot();
  // The native engine has hurried the first transition to its end; frames.spec.ts films that.
  if (engine === "polyfill") expect(first.differenceFrom(before)).toBeLessThan(0.001);
  else if (tab.sees(engine)) expect(first.boxOf("#f00").left).toBe(0);
  expect((await tab.calls())[2]).toMatchObject({ engine, from: "/window/item/14" });

  // Back returns to all of that, the unfinished first transition included.
  await tab.seek(100);
  const mixed = await tab.shot();
  await interrupt(tab, tab.back);
  if (tab.sees(engine)) expect((await tab.shot()).differenceFrom(mixed)).toBeLessThan(0.001);
  await tab.finish();
  await tab.arrive("#item-14");
  expect(await tab.calls()).toHaveLength(6);
});

test("a link back to the page that is leaving turns round too", async ({ tab }) => {
  await tab.goto("/window/tabs/1");
  await tab.begin(() => tab.click("#to-tab-2"));
  await tab.seek(100);
  const [, second] = await tab.layers();
  await interrupt(tab, () => tab.push("/window/tabs/1"));
  expectNear((await tab.layers())[0], { x: second.x });
  await tab.finish();
});

test("an outer scope's change in mid-flight takes over from an inner one's", async ({
  tab,
  engine,
}) => {
  await tab.goto("/window/tabs/1");
  await tab.begin(() => tab.click("#to-tab-2"));
  await tab.seek(100);
  const before = await tab.shot();
  await interrupt(tab, () => tab.push("/window/list"));
  if (engine === "polyfill") expect((await tab.shot()).differenceFrom(before)).toBeLessThan(0.001);
  await tab.finish();
  expect(await sequence(tab)).toEqual(["start 2", "end 2", "start list", "end list"]);
});

test("an urgent change in mid-flight wins at once", async ({ tab }) => {
  await openLabWith(tab, ({ drill }) => ({ defaultTransition: drill() }));
  await tab.begin(go(tab, "/b"));
  await tab.seek(100);
  await interrupt(tab, go(tab, "/c", true));
  await tab.finish();
  expect(await sequence(tab)).toEqual(["start b", "end b", "start c", "end c"]);
});

test("after forty fast presses of Back and Forward, the page is the URL's", async ({ tab }) => {
  await tab.goto("/window/item/0");
  for (const id of [1, 2, 3]) await tab.complete(() => tab.push(`/window/item/${id}`));
  await tab.run(async () => {
    probe.pause(false);
    for (let press = 0; press < 40; press++) {
      const moved = new Promise((resolve) => addEventListener("popstate", resolve, { once: true }));
      history.go([-1, -1, 1, -1, -1, 1, 1, -1, 1, 1, -1, 1][press % 12]);
      await moved;
      await probe.frames(press % 4);
    }
  });
  await tab.arrive("#item-1");
  expect(
    await tab.run(() => [location.pathname, document.querySelectorAll("article").length]),
  ).toEqual(["/window/item/1", 1]);
  const calls = (await tab.calls()).map(({ call }) => call).join(" ");
  expect(`${calls} `).toMatch(/^(start end )+$/);
});
