import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { drill, fade, none, slide } from "../effects/index.js";
import { createWorld } from "./fakes.test.data.js";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  document.body.replaceChildren();
});

const settle = () => vi.advanceTimersByTimeAsync(0);

async function setUp(config = { defaultTransition: drill() }) {
  const world = createWorld();
  const scope = world.addScope(config);
  await settle();
  /** Moves the router, commits with no hold, and starts what plays. Returns that run. */
  const visit = (move, options) => {
    if (typeof move === "string") world.router.push(move);
    else world.router.go(move);
    world.commit([scope], options);
    const [run] = world.engines.live();
    run?.begin?.();
    return run;
  };
  return { ...world, scope, visit };
}

test("a page change is one object, which goes through each state in order", async () => {
  const { coordinator, router, engines, scope, see, calls } = await setUp();
  router.push("/b");
  const change = see(scope);
  const states = [change.state];
  const steps = [
    () => expect(change.prepare(true)).toBe(engines.runs[0].capturing),
    () => {
      engines.runs[0].finishCapture();
      expect(see(scope).prepare(true)).toBeUndefined();
      see(scope).leave();
    },
    () => coordinator.commitPage(scope, "/b", router),
    () => coordinator.finishScrolling(),
    () => coordinator.closeCommit(),
    () => engines.runs[0].begin(),
    () => engines.runs[0].end("finished"),
  ];
  for (const step of steps) {
    step();
    states.push(change.state);
  }
  await settle();
  expect(states.join(" ")).toBe("seen seen left committed scrolled drawn playing ended");
  expect(engines.runs).toHaveLength(1);
  expect(router.scrolled).toEqual(["before effects", "after effects"]);
  const navigation = { from: "/a", to: "/b", direction: "forward", engine: "native" };
  expect(calls).toEqual(["start", "end"].map((call) => ({ call, ...navigation })));
});

test("the rules are not asked again while a capture waits for its commit", async () => {
  const skip = vi.fn(() => false);
  const { router, engines, scope, see, commit } = await setUp({ defaultTransition: drill(), skip });
  router.push("/b");
  for (let render = 0; render < 3; render++) see(scope).prepare(true);
  engines.runs[0].finishCapture();
  commit([scope]);
  expect(skip).toHaveBeenCalledTimes(1);
});

test("a commit that cannot wait for the browser's capture plays on the polyfill engine", async () => {
  const { router, engines, scope, see, commit } = await setUp();
  router.push("/b");
  see(scope).prepare(true);
  commit([scope]);
  expect(engines.runs).toMatchObject([
    { engine: "native", isOver: true },
    { engine: "polyfill", isDrawn: true },
  ]);
});

test("a slow route is held four times at most, and onLeave is told once", async () => {
  const onLeave = vi.fn();
  const { router, engines, scope, see, commit } = await setUp({
    defaultTransition: drill(),
    onLeave,
  });
  router.push("/b");
  for (let render = 0; render < 6; render++) {
    see(scope).prepare(true);
    engines.live()[0]?.end("finished");
  }
  commit([scope]);
  expect(engines.runs.map(({ engine }) => engine).join()).toBe(`${"native,".repeat(4)}polyfill`);
  expect(onLeave).toHaveBeenCalledTimes(1);
});

test("Back undoes the step that it crosses, and leaves scrolling a push to no router", async () => {
  const transitions = [{ from: "/a", to: "/b", transition: slide() }];
  const { router, calls, visit } = await setUp({ transitions });
  visit("/b").end("finished");
  expect(visit(-1).choice).toMatchObject({ effect: { name: "slide" }, reversed: true });
  await settle();
  expect(calls.find(({ to }) => to === "/a").direction).toBe("back");
  expect(router.scrolled).toHaveLength(2);
  expect(router.history.position().traversal).toBeUndefined();
});

test("in mid-flight, Back turns round at once, and a third page waits for a native run", async () => {
  const { router, engines, scope, see, commit, visit } = await setUp();
  const playNatively = (path) => {
    router.push(path);
    see(scope).prepare(true);
    engines.live()[0].finishCapture();
    commit([scope]);
    engines.live()[0].begin();
    return engines.live()[0];
  };
  const first = playNatively("/b");
  const back = visit(-1);
  expect(back).toMatchObject({ engine: "polyfill", interrupts: first, turnsRound: true });
  back.end("finished");

  const second = playNatively("/c");
  router.push("/d");
  expect(see(scope).prepare(true)).toBe(second.finished);
  expect(second.hurriedBy).toBe("next page");
});

test("a page change with no effect ends the transition that led to its old page", async () => {
  const transitions = [{ from: "/a", to: "/b", transition: drill() }];
  const { visit } = await setUp({ transitions });
  const run = visit("/b");
  expect(visit("/c")).toBeUndefined();
  expect(run.isOver).toBe(true);
});

test.each([
  ["an effect", fade(), ["fade"]],
  ["none()", none(), []],
  ["no rule", undefined, ["drill"]],
])("of two nested scopes, the inner one with %s decides", async (_, defaultTransition, played) => {
  const { router, engines, scope, addScope, commit } = await setUp();
  const inner = addScope({ defaultTransition }, scope);
  router.push("/b");
  commit([inner, scope]);
  expect(engines.runs.map(({ choice }) => choice.effect.name)).toEqual(played);
  expect([scope.key, inner.key]).toEqual(["0", "0.0"]);
});

test("a redirect from a path with no rule is covered, and plays once from its origin", async () => {
  const transitions = [{ from: "/a", to: "/c", transition: drill() }];
  const { calls, visit } = await setUp({ transitions });
  const cover = visit("/old", { isBlank: true });
  expect(visit("/older", { isBlank: true })).toBe(cover);
  expect(visit("/c")).toMatchObject({ resumes: cover });
  expect(calls).toMatchObject([{ call: "start", from: "/a", to: "/c" }]);
});

test("a redirect that is committed before any paint arrives in the first run", async () => {
  const { coordinator, router, engines, scope, see } = await setUp();
  for (const path of ["/old", "/b"]) {
    router.push(path);
    see(scope).leave();
    coordinator.commitPage(scope, path, router);
  }
  coordinator.closeCommit();
  expect(engines.runs).toMatchObject([{ isDrawn: true }]);
  expect(engines.live()).toHaveLength(1);
});

test("only the first page change waits for the player, and for 500 ms at most", async () => {
  const { router, addScope, see, commit } = createWorld({ loadsPlayer: new Promise(() => {}) });
  const scope = addScope({ defaultTransition: drill() });
  router.push("/b");
  const waited = vi.fn();
  void see(scope).prepare(true).then(waited);
  await vi.advanceTimersByTimeAsync(499);
  expect(waited).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(waited).toHaveBeenCalled();
  const change = see(scope);
  expect(change.prepare(true)).toBeUndefined();
  commit([scope]);
  expect([change.state, scope.page]).toEqual(["ended", "/b"]);
});

test("a scope that mounts again takes the key that it left free", async () => {
  const { coordinator, scope, addScope } = await setUp();
  const widget = addScope({});
  coordinator.unmountScope(scope);
  coordinator.mountScope(scope);
  expect([scope.key, widget.key]).toEqual(["0", "1"]);
});
