import { expect, test } from "vitest";
import { createMemoryHistory } from "./memory-history.js";

/** Returns what commits a location, and says which way it came and what it remembers. */
function start() {
  const historyAt = createMemoryHistory(() => {});
  const page = { top: 0 };
  const scope = {
    key: "0",
    read: () => ({ offsets: [[0, page.top]] }),
    managesScroll: () => true,
  };
  historyAt({ key: "a", action: "back" }).track(scope);
  const visit = (key, action, top = 0) => {
    const history = historyAt({ key, action });
    history.beforeCommit();
    const { entry, traversal } = history.position();
    history.settle();
    page.top = top;
    return [traversal && (traversal.back ? "back" : "forward"), entry.offsets[0]?.[0][1]];
  };
  return { historyAt, page, visit };
}

test("the order of the entries tells Back from Forward, whatever the router guesses", () => {
  const { page, visit } = start();
  page.top = 100;
  expect(visit("b", "push", 200)).toEqual([undefined, undefined]);
  visit("c", "push", 300);
  expect(visit("b", "forward", 200)).toEqual(["back", 200]);
  visit("replaced", "replace", 250);
  expect(visit("c", "back")).toEqual(["forward", 300]);
  expect(visit("replaced", "back")).toEqual(["back", 250]);
  expect(visit("a", "back")).toEqual(["back", 100]);
});

test("an entry that was never seen lies where the router says", () => {
  expect(start().visit("before", "back")[0]).toBe("back");
  expect(start().visit("after", "forward")[0]).toBe("forward");
});

test("a render that is dropped moves nothing", () => {
  const { historyAt, visit } = start();
  visit("b", "push");
  expect(historyAt({ key: "a", action: "back" }).position().traversal.back).toBe(true);
  expect(historyAt({ key: "b", action: "push" }).position().traversal).toBeUndefined();
  expect(visit("a", "back")[0]).toBe("back");
});
