import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { drill } from "../effects/index.js";
import { withResolvers } from "../timing.js";
import { createWorld } from "./fakes.test.data.js";
import { Hold } from "./hold.js";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  document.body.replaceChildren();
});

test("a navigation whose page keeps changing its name is captured four times, and told of once", async () => {
  const { coordinator, router, engines, addScope } = createWorld();
  const onLeave = vi.fn();
  const scope = addScope({ defaultTransition: drill(), onLeave });
  await vi.advanceTimersByTimeAsync(0);
  router.push("/b");
  const waits = Array.from({ length: 20 }, (_, render) =>
    coordinator.seeNavigation(scope, `/name-${render % 2}`, router).prepare(true),
  );
  expect([waits.filter(Boolean).length, engines.runs.length]).toEqual([4, 4]);
  expect(onLeave).toHaveBeenCalledOnce();
});

test("a wait that never ends is cut short when the time is up", async () => {
  const hold = new Hold("/b");
  hold.count(new Promise((resolve) => setTimeout(resolve, 2000)), () => {});
  await vi.advanceTimersByTimeAsync(2000);
  const { promise, resolve } = withResolvers();
  hold.count(promise, resolve);
  await vi.advanceTimersByTimeAsync(990);
  expect(hold.isSpent()).toBe(false);
  await vi.advanceTimersByTimeAsync(10);
  expect(hold.isSpent()).toBe(true);
});

test("waits that take no time cannot repeat without end", async () => {
  const hold = new Hold("/b");
  for (let round = 0; round < 100; round++) {
    hold.count(Promise.resolve(), () => {});
    await vi.advanceTimersByTimeAsync(0);
  }
  expect(hold.isSpent()).toBe(true);
});
