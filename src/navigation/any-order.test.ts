import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { createWorld } from "./fakes.test.data.js";
import { departures } from "../dom/departures.js";
import { drill, fade, none } from "../effects/index.js";
import { loaded } from "./loader.js";
import { STATES } from "./navigation.js";
import { overrideNext } from "./override.js";
import { mountedScopes } from "./scope.js";

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const named = (name, fields = {}) => fc.record({ name: fc.constant(name), ...fields });
const scopeIndex = fc.nat(2);
const event = fc.oneof(
  { weight: 4, arbitrary: named("push", { path: fc.constantFrom("/a", "/b", "/c", "/none") }) },
  { weight: 2, arbitrary: named("go", { delta: fc.constantFrom(-2, -1, -1, 1) }) },
  { weight: 4, arbitrary: named("render", { canHold: fc.boolean() }) },
  { weight: 4, arbitrary: named("commit", { isBlank: fc.boolean() }) },
  { weight: 2, arbitrary: named("commitAndGoOn") },
  { weight: 3, arbitrary: named("finishCapture") },
  { weight: 4, arbitrary: named("start") },
  { weight: 2, arbitrary: named("finish") },
  { weight: 2, arbitrary: named("wait", { ms: fc.constantFrom(0, 70, 600, 2500) }) },
  named("putOff"),
  named("remount", { scopeIndex }),
  named("unmount", { scopeIndex }),
  named("override"),
  named("breakDown", { where: fc.constantFrom("capture", "draw", "callbacks", "nowhere") }),
  named("delayOnLeave", { how: fc.constantFrom("not", "briefly", "for ever", "and reject") }),
);

const DELAYS = {
  not: () => undefined,
  briefly: () => new Promise((resolve) => setTimeout(resolve, 50)),
  "for ever": () => new Promise(() => {}),
  "and reject": () => Promise.reject(new Error("on purpose")),
};

/** An outer scope, one inside it and one beside it, and all that can happen to them. */
function createScenario(playerDelay) {
  const world = createWorld({ loadsPlayer: new Promise((done) => setTimeout(done, playerDelay)) });
  const { coordinator, router, engines } = world;
  const told = [];
  const statesOf = new Map();
  const waits = new Set();
  let broken = "nowhere";
  let delay = "not";

  const tell = (call) => (navigation) => {
    told.push({ call, navigation });
    if (broken === "callbacks") throw new Error("on purpose");
    if (call === "leave") return DELAYS[delay]();
  };
  const config = (...transitions) => ({
    transitions,
    onLeave: tell("leave"),
    onStart: tell("start"),
    onEnd: tell("end"),
  });
  const rule = (from, to, transition) => ({ from, to, transition });
  const outer = world.addScope(config(rule("*", "/b", drill()), rule("/b", "/c", drill())));
  const inner = world.addScope(config(rule("/c", "*", fade()), rule("*", "/none", none())), outer);
  const scopes = [inner, outer, world.addScope(config(rule("/a", "/c", fade())))];

  const changing = () =>
    scopes.filter((scope) => [...mountedScopes].includes(scope) && scope.page !== router.path);
  const see = (scope) => {
    const change = world.see(scope);
    if (!statesOf.has(change)) statesOf.set(change, []);
    return change;
  };
  const actions = {
    push: ({ path }) => router.push(path),
    go: ({ delta }) => router.go(delta),
    render({ canHold }) {
      loaded.player?.releaseClaim((scope) => scope.parent === outer);
      for (const scope of changing()) {
        const change = see(scope);
        const wait = change.prepare(canHold);
        if (wait) {
          waits.add(wait);
          return void wait.then(() => waits.delete(wait));
        }
        change.timeline?.expectCommit(60);
      }
    },
    commit({ isBlank }) {
      changing().forEach(see);
      world.commit(changing(), { isBlank });
    },
    /** A layout effect navigates again, before the commit is closed. */
    commitAndGoOn() {
      for (const scope of changing()) see(scope).leave();
      for (const scope of changing()) coordinator.commitPage(scope, router.path, router);
      router.push(router.path === "/b" ? "/c" : "/b");
      actions.commit({ isBlank: false });
    },
    putOff() {
      const changes = changing().map(see);
      for (const change of changes) change.leave();
      for (const change of changes) change.end("finished");
      coordinator.closeCommit();
    },
    finishCapture: () => engines.live()[0]?.finishCapture(),
    start: () => engines.live()[0]?.begin?.(),
    finish: () => engines.live()[0]?.end("finished"),
    wait: ({ ms }) => vi.advanceTimersByTimeAsync(ms),
    unmount: ({ scopeIndex }) => coordinator.unmountScope(scopes[scopeIndex]),
    remount({ scopeIndex }) {
      coordinator.unmountScope(scopes[scopeIndex]);
      coordinator.mountScope(scopes[scopeIndex]);
    },
    override: () => overrideNext({ transition: fade() }),
    breakDown({ where }) {
      broken = where;
      engines.failsToCapture = where === "capture";
      engines.failsToDraw = where === "draw";
    },
    delayOnLeave: ({ how }) => void (delay = how),
  };
  return { ...world, scopes, told, statesOf, waits, actions };
}

test("in any order of events, every page change ends, once, and leaves nothing behind", async () => {
  vi.spyOn(console, "error").mockImplementation((error) => {
    if (error.message !== "on purpose") throw error;
  });
  const totals = { native: 0, polyfill: 0, turns: 0, covers: 0 };
  const events = fc.array(event, { minLength: 5, maxLength: 60, size: "max" });

  await fc.assert(
    fc.asyncProperty(events, fc.constantFrom(0, 0, 0, 650), async (events, playerDelay) => {
      vi.useFakeTimers();
      document.body.replaceChildren();
      const { coordinator, router, engines, scopes, told, statesOf, waits, actions } =
        createScenario(playerDelay);
      await vi.advanceTimersByTimeAsync(0);

      // The router gets its last commit, and the engine plays to the end.
      const ending = [{ name: "commit" }, { name: "start" }, { name: "finish" }];
      for (const each of [...events, ...ending]) {
        await actions[each.name](each);
        expect(engines.live().length).toBeLessThanOrEqual(1);
        for (const [change, states] of statesOf) states.push(STATES.indexOf(change.state));
      }
      await vi.advanceTimersByTimeAsync(5000);

      for (const [change, states] of statesOf) {
        expect(states).toEqual(states.toSorted((a, b) => a - b));
        // One whose commit never came holds nothing, and ends with the next one or its scope.
        expect(["seen", "ended"]).toContain(change.state);
        expect(change.timeline).toBeUndefined();
      }
      for (const scope of [...mountedScopes]) expect(scope.page).toBe(router.path);
      expect([engines.live(), loaded.player?.playing(), waits.size]).toEqual([[], undefined, 0]);
      expect([departures.size, vi.getTimerCount()]).toEqual([0, 0]);

      const ofCall = (wanted) => told.filter(({ call }) => call === wanted);
      const starts = ofCall("start").map(({ navigation }) => navigation);
      expect(told.filter(({ call }) => call !== "leave")).toEqual(
        starts.flatMap((navigation) => ["start", "end"].map((call) => ({ call, navigation }))),
      );
      expect(new Set(starts).size).toBe(starts.length);
      const leaves = ofCall("leave").map(({ navigation }) => navigation);
      expect(new Set(leaves).size).toBe(leaves.length);

      for (const scope of scopes) coordinator.unmountScope(scope);
      expect([...statesOf.keys()].filter(({ state }) => state !== "ended")).toEqual([]);
      expect(router.scopes.size).toBe(0);

      for (const { engine } of starts) totals[engine]++;
      totals.turns += engines.runs.filter((run) => run.turnsRound).length;
      totals.covers += engines.runs.filter((run) => run.resumes).length;
    }),
    { numRuns: 2000 },
  );
  // The orders that were drawn did reach each way of playing.
  expect(Object.entries(totals).filter(([, count]) => count < 5)).toEqual([]);
});
