import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { watchBrowserHistory } from "./browser-history.js";
import { createEntry } from "./entry.js";
import { openKnownEntries } from "./known-entries.js";
import { predictChange, routeIn } from "./predict.js";

// The simulated DOM has no Navigation API. Browser tests cover history with it and without.

let listening;
beforeEach(() => {
  sessionStorage.clear();
  listening = vi.spyOn(globalThis, "addEventListener");
});
afterEach(() => {
  for (const call of listening.mock.calls) removeEventListener(...call);
  listening.mockRestore();
  delete history.pushState;
  delete history.replaceState;
  history.replaceState(null, "");
});

const currentEntry = () => watchBrowserHistory().position().entry;

test("opens what the first release stored", () => {
  history.replaceState({ ssgoi: 1700000000000 }, "");
  const stored = {
    steps: { 0: { from: "/a", to: "/b" } },
    offsets: { 0: [[0, 700]], "0.0": [[5, 9]] },
  };
  sessionStorage.setItem("ssgoi", JSON.stringify([[1700000000000, stored]]));
  expect(currentEntry()).toMatchObject({ id: 1700000000000, ...stored });
});

test.each([
  ["a key", { key: "abc" }, true],
  ["an empty key", { key: "" }, true],
  ["no key", {}, false],
])("an entry of the first release with %s says who restores its offsets", (_, fields, managed) => {
  history.replaceState({ ssgoi: 7 }, "");
  sessionStorage.setItem("ssgoi", JSON.stringify([[7, { steps: {}, offsets: {}, ...fields }]]));
  expect(currentEntry().managed).toBe(managed);
});

test("gives later entries larger ids, and leaves the app's state as it was", () => {
  const watched = watchBrowserHistory();
  const ids = [watched.position().entry.id];
  expect(history.state).toBe(null);
  for (const state of [{ mine: 1 }, null, null, ["a list"], ["a list"]]) {
    history.pushState(state, "");
    expect(history.state).toEqual(state);
    ids.push(watched.position().entry.id);
  }
  history.replaceState({ mine: 2 }, "");
  expect(history.state).toEqual({ mine: 2 });
  expect(watched.position().entry.id).toBe(ids.at(-1));
  expect(ids).toEqual([...new Set(ids)].sort());
});

test("only an object that looks exactly like another entry's is given an id", () => {
  const watched = watchBrowserHistory();
  history.pushState({ page: "a" }, "");
  history.pushState({ page: "b" }, "");
  expect(history.state).toEqual({ page: "b" });
  history.pushState({ page: "a" }, "");
  expect(history.state).toEqual({ page: "a", ssgoi: watched.position().entry.id });
});

test("stores nothing of the app's state", () => {
  history.replaceState({ token: "secret" }, "");
  const entries = openKnownEntries();
  entries.enterLoaded();
  entries.save();
  expect(sessionStorage.ssgoi).not.toContain("secret");
});

test("remembers 100 entries, and forgets the least recently used", () => {
  const entries = openKnownEntries();
  const kept = entries.enter(undefined, 1);
  for (let id = 2; id < 200; id++) {
    entries.enter(undefined, id);
    entries.enter(kept, 0);
  }
  entries.save();
  const ids = JSON.parse(sessionStorage.ssgoi).map(([id]) => id);
  expect([ids.length, ids.includes(1), ids.includes(2)]).toEqual([100, true, false]);
});

test.each([
  "not JSON",
  "42",
  '{"a":1}',
  "[[7,null]]",
  '[[7,{"steps":{},"offsets":{},"pages":null}]]',
  '[[7,{"steps":{"0":null},"offsets":{}}]]',
  '[[7,{"steps":{},"offsets":{"0":[null]}}]]',
  '[[7,{"steps":{},"offsets":{},"pages":{"0":5},"key":5}]]',
])("starts afresh when storage holds %s", (text) => {
  history.replaceState({ ssgoi: 7 }, "");
  sessionStorage.setItem("ssgoi", text);
  expect(currentEntry()).toEqual({ ...createEntry(7), key: expect.any(String) });
});

test.each([
  ["/a/", "/a?x=1#end", true],
  ["/", "/#/", true],
  ["/#/a", "/#/a?x=1#end", true],
  ["/#/a", "/#/b", false],
  ["/#!/a", "/#!/b", false],
  ["/a", "/b", false],
])("%s and %s are one route: %s", (a, b, same) => {
  const [first, second] = [a, b].map((path) => routeIn(`http://localhost${path}`));
  expect(first === second).toBe(same);
});

test.each([
  [true, false, true, "another page"],
  [undefined, true, true, "another page"],
  [true, true, false, "unknown"],
  [false, true, true, "unknown"],
  [undefined, false, true, "unknown"],
  [false, false, true, "the same page"],
])("page differs: %s, route: %s, follows: %s means %s", (differs, route, follows, predict) => {
  const scope = { key: "0", differsFrom: () => differs, followsHistory: () => follows };
  expect(predictChange(createEntry(1), [scope], route)).toBe(predict);
});

test("Forward is not taken for Back to an entry of an earlier document that looks the same", () => {
  const visit = (entries, state, id) => {
    history.replaceState(state, "");
    return entries.enter(undefined, id);
  };
  const earlier = openKnownEntries();
  visit(earlier, "at b", 1);
  earlier.save();

  history.replaceState(null, "");
  const entries = openKnownEntries();
  const loaded = entries.enterLoaded();
  const pushed = visit(entries, "at b", loaded.id + 1);
  expect(entries.findCurrent(loaded)).toBe(pushed);
});

test("an entry from before the first scope mounted is known on the second visit", () => {
  const entries = openKnownEntries();
  const loaded = entries.enterLoaded();
  history.replaceState("made earlier", "");
  const earlier = entries.enter(undefined, entries.idBeforeAll());
  expect(entries.findCurrent(loaded)).toBe(earlier);
});
