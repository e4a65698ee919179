import { expect, test } from "vitest";
import { pathIn, Stacks } from "./stacks.js";

const TABS = ["/feed", "/me"];
const roots = {
  tabAt: (path) => TABS.find((tab) => tab === pathIn(path)),
  rootAbove: (path) => TABS.find((tab) => path.startsWith(tab)),
};

/** Each move is an address, the ids of its entry and of the one before, and anything more. */
function walk(...moves) {
  const stacks = new Stacks();
  for (const [address, id, previous, more] of moves) {
    stacks.arrive({ address, entry: { id, previous }, ...more }, roots);
  }
  const { tab, pages } = stacks.current;
  return `${tab}: ${pages.map(({ address }) => address).join(" ")}`;
}

test("a page belongs to the tab that it was opened in", () => {
  expect(walk(["/feed", 1], ["/me/orders", 2, 1])).toBe("/feed: /feed /me/orders");
});

test("after a direct link it belongs to the root above it, or to none", () => {
  expect(walk(["/me/orders", 1])).toBe("/me: /me/orders");
  expect(walk(["/about", 1], ["/team", 2, 1])).toBe(": /about /team");
});

test("a replace takes the place of the top page, and a root begins its tab anew", () => {
  expect(walk(["/feed", 1], ["/a", 2, 1], ["/b", 2, 1])).toBe("/feed: /feed /b");
  expect(walk(["/feed", 1], ["/a", 2, 1], ["/feed", 3, 2])).toBe("/feed: /feed");
});

test("a change of query adds no page, even if it adds an entry", () => {
  expect(walk(["/feed", 1], ["/feed?p=2", 2, 1], ["/a", 3, 2])).toBe("/feed: /feed?p=2 /a");
});

test("the browser's Back finds the stack of its entry, also of one that was never seen", () => {
  const back = { isTraversal: true };
  const start = [
    ["/feed", 1],
    ["/a", 2, 1],
  ];
  expect(walk(...start, ["/me", 3, 2], ["/a", 2, 1, back])).toBe("/feed: /feed /a");
  expect(walk(...start, ["/me", 4, 3], ["/a?p=2", 3, 2, back])).toBe("/feed: /feed /a?p=2");
});
