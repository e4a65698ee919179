// @wide @chromium
import { expect, test } from "../support/test";

test("over 200 navigations, nodes, listeners and heap level off", async ({ tab, engine }) => {
  test.setTimeout(240_000);
  const devtools = await tab.driver.page.context().newCDPSession(tab.driver.page);
  await tab.goto("/window/list");
  const navigate = (count) =>
    tab.run(async (count) => {
      const engines = new Set();
      probe.rate = 20;
      for (let step = 0; step < count; step++) {
        window.calls = [];
        if (step % 4 === 0) router.push("/window/item/1");
        else if (step % 4 === 1) history.back();
        else if (step % 4 === 2) history.forward();
        else router.push("/window/list");
        await probe.until(() => calls.length === 2);
        engines.add(calls[0].engine);
      }
      probe.tracks.length = 0;
      await probe.frames(3);
      return [...engines];
    }, count);
  const measure = async () => {
    for (let pass = 0; pass < 3; pass++) await devtools.send("HeapProfiler.collectGarbage");
    const { usedSize } = await devtools.send("Runtime.getHeapUsage");
    return { ...(await devtools.send("Memory.getDOMCounters")), usedSize };
  };

  // The first hundred warm the JavaScript engine and fill the router's caches.
  expect(await navigate(100)).toEqual([engine]);
  const warm = await measure();
  expect(await navigate(100)).toEqual([engine]);
  const end = await measure();
  test.info().annotations.push({ type: "measured", description: JSON.stringify({ warm, end }) });
  expect(end.nodes).toBeLessThanOrEqual(warm.nodes);
  expect(end.jsEventListeners).toBeLessThanOrEqual(warm.jsEventListeners);
  expect(end.usedSize - warm.usedSize).toBeLessThan(500_000);
  await devtools.detach();
});
