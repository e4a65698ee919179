// @main @chromium
import { screencast } from "../support/screencast";
import { expect, test } from "../support/test";
import { stageOf } from "../support/watch";

/** The left edge of the red page in each presented frame, after checking what must hold still. */
async function filmDrill(tab, navigate) {
  const { left, right, top, bottom } = await stageOf(tab);
  // Slower, so that a busy machine still presents frames in between.
  await tab.run(() => void (probe.rate = 0.3));
  const frames = await screencast(tab.driver.page, async () => {
    await navigate();
    await tab.run(() => probe.started().then(probe.idle));
  });
  return [...frames, { pixels: await tab.shot() }].map(({ pixels }, index) => {
    const is = (x, y, colour) => pixels.is(x, y, colour, 64);
    const edge = Math.min(right, pixels.boxOf("#f00")?.left ?? right);
    expect({
      index,
      header: is(250, top - 20, "#000"),
      bar: is(250, bottom + 20, "#ff0"),
      bezel: !left || (is(left - 4, 300, "#888") && is(250, top - 54, "#888")),
      // The cyan row and the green mark show where each page is scrolled to.
      list: edge < left + 12 || is(left + 3, top + 220, "#0ff"),
      item: edge > right - 12 || is(right - 3, top + 20, "#0f0"),
    }).toEqual({ index, header: true, bar: true, bezel: true, list: true, item: true });
    return edge;
  });
}

for (const shell of ["window", "frame"]) {
  test(`no presented frame flashes or jumps where the ${shell} scrolls`, async ({ tab }) => {
    await tab.goto(`/${shell}/list`);
    await tab.scrollTo(1130);
    const { left, right } = await stageOf(tab);

    const into = await filmDrill(tab, () => tab.click("#row-14"));
    expect(into).toEqual(into.toSorted((a, b) => b - a));
    expect([into[0], into.at(-1)]).toEqual([right, left]);
    expect(new Set(into).size).toBeGreaterThan(2);

    const out = await filmDrill(tab, tab.back);
    expect(out).toEqual(out.toSorted((a, b) => a - b));
    expect([out[0], out.at(-1)]).toEqual([left, right]);
  });
}

/** The left edge of the red page in each presented frame. */
async function filmEdge(tab, action) {
  const frames = await screencast(tab.driver.page, action);
  return frames.map(({ time, pixels }) => ({
    time,
    pixels,
    edge: pixels.boxOf("#f00")?.left ?? 500,
  }));
}

/** Navigates as a running transition passes 60 ms, and waits for the one that takes over. */
const interruptAt60 = (tab, next) =>
  tab.run(async (next) => {
    // It goes on until the router has acted, which on a busy machine takes some tenths of a second.
    probe.rate = 0.05;
    router.push("/window/item/1");
    await probe.until(() => probe.tracks[0]?.currentTime > 60);
    if (next) router.push(next);
    else history.back();
    await probe.until(() => calls.length > 2 && probe.tracks.at(-1).currentTime > 100);
    for (const track of probe.tracks) if (track.playState === "running") track.playbackRate = 1;
    await probe.idle();
  }, next);

test("no presented frame jumps when Back turns a transition round", async ({ tab }) => {
  await tab.goto("/window/list");
  await tab.scrollTo(1130);
  const frames = await filmEdge(tab, () => interruptAt60(tab));
  const edges = frames.map(({ edge }) => edge);
  const turn = edges.indexOf(Math.min(...edges));
  // It never shows the end of the first transition, nor its start, on the way.
  expect(edges[turn]).toBeGreaterThan(150);
  const sorted = (list, sign) => list.every((edge, at) => !at || (edge - list[at - 1]) * sign > -8);
  expect([sorted(edges.slice(0, turn), -1), sorted(edges.slice(turn), 1)], `${edges}`).toEqual([
    true,
    true,
  ]);
  expect(frames.filter(({ pixels, edge }) => edge > 12 && !pixels.is(3, 270, "#0ff", 64))).toEqual(
    [],
  );
});

test("no presented frame jumps when a third page comes", async ({ tab }) => {
  await tab.goto("/window/list");
  const frames = await filmEdge(tab, () => interruptAt60(tab, "/window/item/2"));
  // Both pages are red. The light line at the edge of the last one passes over the first column.
  const edges = frames.map(({ edge }) => (edge > 1 ? edge : 0));
  expect(edges).toEqual(edges.toSorted((a, b) => b - a));
  // The first page is seen on the rest of its way.
  expect(edges.filter((edge) => edge > 0 && edge < 300).length, `${edges}`).toBeGreaterThan(1);
});

/** The frames that are presented while a script blocks the main thread, early in a transition. */
async function filmWhileBusy(tab, path) {
  const { page } = tab.driver;
  let busy;
  const frames = await filmEdge(tab, async (soFar) => {
    // The thread is blocked for 300 ms, and then for as long as the machine needs to show it.
    await page.route("**/block", async (route) => {
      const { length } = soFar;
      await expect.poll(() => soFar.length).toBeGreaterThan(length + 6);
      await route.fulfill();
    });
    busy = await tab.run(async (path) => {
      probe.rate = 0.1;
      router.push(path);
      await probe.until(() => probe.tracks[0]?.currentTime > 26);
      const start = Date.now();
      while (Date.now() < start + 300);
      const request = new XMLHttpRequest();
      request.open("GET", "/block", false);
      request.send();
      return [start, Date.now()];
    }, path);
    await tab.finish();
    await page.unrouteAll();
  });
  return frames.filter(({ time }) => time > busy[0] + 50 && time < busy[1]);
}

test("the motion goes on while the main thread is busy", async ({ tab }) => {
  await tab.goto("/window/list");
  const during = await filmWhileBusy(tab, "/window/item/1");
  expect(new Set(during.map(({ edge }) => edge)).size).toBeGreaterThan(2);
});

test("so does a gallery effect, and its clip opens with it", async ({ tab }) => {
  await tab.goto("/window/instagram");
  await tab.scrollTo(1000);
  await tab.picturesLoaded();
  await tab.run(() => document.styleSheets[0].insertRule("article#detail { background: #f0f }"));
  const during = await filmWhileBusy(tab, "/window/instagram/31");
  const heights = during
    .map(({ pixels }) => pixels.boxOf("#f0f"))
    .map((box) => box.bottom - box.top);
  const widths = during
    .map(({ pixels }) => pixels.boxOf("#f0f"))
    .map((box) => box.right - box.left);
  expect(new Set(heights).size).toBeGreaterThan(2);
  // A clip that stood still would only be scaled, and keep its shape.
  expect(heights.at(-1) / widths.at(-1)).toBeGreaterThan((1.05 * heights[0]) / widths[0]);
});
