// @main
import { expect, expectNear, test } from "../support/test";

/** Which way a drill goes: in from the right, or out to the right. */
async function drillOf(tab, navigate) {
  await tab.begin(navigate);
  const [, next] = await tab.layers();
  await tab.finish();
  const { direction } = (await tab.calls()).at(-1);
  return `${direction} ${next.x > 0 ? "in" : "out"}`;
}

test("Back undoes the step that it crosses, and Forward replays it", async ({ tab }) => {
  await tab.goto("/window/list");
  expect(await drillOf(tab, () => tab.push("/window/item/1"))).toBe("forward in");
  expect(await drillOf(tab, () => tab.click("#next-item"))).toBe("forward in");
  expect(await drillOf(tab, tab.back)).toBe("back out");
  expect(await drillOf(tab, tab.forward)).toBe("forward in");
  // A link to the list is a push, which the symmetric rule plays in reverse.
  expect(await drillOf(tab, () => tab.click("#to-list"))).toBe("forward out");
  expect(await drillOf(tab, tab.back)).toBe("back in");
  expect(await drillOf(tab, () => tab.run(() => history.go(-2)))).toBe("back out");
  expect((await tab.calls()).at(-1)).toMatchObject({ from: "/window/item/2", to: "/window/list" });
});

test("each entry keeps its own offset, also across a reload", async ({ tab }) => {
  await tab.goto("/frame/list");
  await tab.scrollTo(700);
  await tab.complete(() => tab.push("/frame/item/1"));
  await tab.scrollTo(300);
  await tab.complete(() => tab.click("#to-list"));
  expect(await tab.scrollTop()).toBe(0);
  await tab.complete(tab.back);
  expect(await tab.scrollTop()).toBe(300);

  await tab.reload();
  // Whether this stays within the reloaded document is the browser's choice.
  await tab.complete(() => tab.push("/frame/item/2"));
  expect(await drillOf(tab, tab.back)).toBe("back out");
  expect(await tab.run(() => JSON.stringify(JSON.parse(sessionStorage.ssgoi)))).toContain(
    "[0,700]",
  );
});

test("a push opens at its hash, or stays put with scroll: false", async ({ tab }) => {
  for (const shell of ["window", "frame"]) {
    await tab.goto(`/${shell}/list`);
    await tab.complete(() => tab.push(`/${shell}/item/1#part`));
    expectNear(await tab.rectOf("#part"), { top: (await tab.rectOf("header")).top });
    await tab.scrollTo(600);
    await tab.complete(() => tab.push(`/${shell}/item/2`, { scroll: false }));
    expect(await tab.scrollTop()).toBe(600);
  }
});

test("a change of query or hash alone does not animate", async ({ tab }) => {
  await tab.goto("/window/item/1");
  await tab.push("/window/item/1?a=1");
  await tab.run(() => probe.until(() => location.search));
  await tab.push("/window/item/1?a=1#part");
  await tab.run(() => probe.until(() => location.hash));
  await tab.run(() => history.go(-2));
  await tab.run(() => probe.until(() => !location.search).then(() => probe.frames(5)));
  expect(await tab.run(() => probe.tracks.length)).toBe(0);
  // That move through history has no bearing on the push that follows.
  expect(await drillOf(tab, () => tab.push("/window/item/2"))).toBe("forward in");
});

test("a redirect animates once", async ({ tab }) => {
  await tab.goto("/window/list");
  await tab.countLayers(() => tab.push("/window/old"), "#item-7");
  expect((await tab.calls()).map(({ call }) => call)).toEqual(["start", "end"]);
});
