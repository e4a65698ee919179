import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { drill, none } from "../effects/index.js";
import { createWorld } from "../navigation/fakes.test.data.js";
import { createControls } from "../navigation/controls.js";
import { overrideNext } from "../navigation/override.js";
import { suppressEffects } from "../player/choose-effect.js";

// The reasons that need no engine. e2e/development/debug.spec.ts has the others.

let lines;
beforeEach(() => {
  lines = [];
  vi.useFakeTimers();
  vi.spyOn(console, "log").mockImplementation((line) => lines.push(line));
  vi.spyOn(console, "error").mockImplementation(() => {});
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  document.body.replaceChildren();
});

const always = { defaultTransition: drill() };
const rule = (fields) => ({
  transitions: [{ from: "/a", to: "/b", transition: drill(), ...fields }],
});
const matchEveryQuery = () => vi.stubGlobal("matchMedia", () => ({ matches: true }));

async function setUp(config, options) {
  const world = createWorld(options);
  const scope = world.addScope({ debug: true, ...config });
  await vi.advanceTimersByTimeAsync(0);
  const push = (path = "/b", commitOptions = {}) => {
    world.router.push(path);
    world.commit([scope], commitOptions);
    const [run] = world.engines.live();
    run?.begin?.();
    return run;
  };
  return { ...world, scope, push };
}

test("without debug, nothing is logged", async () => {
  const { push } = await setUp({ ...always, debug: false });
  push().end("finished");
  expect(lines).toEqual([]);
});

test("a line has the pair, the effect, the engine and the rule", async () => {
  const { push } = await setUp(rule());
  push().end("finished");
  overrideNext({ transition: drill() });
  push("/c").end("finished");
  const why =
    "Not native: the router could not be held for the browser's capture, as in an urgent render or on a slow route";
  expect(lines).toEqual([
    `[ssgoi] /a → /b: drill() on the polyfill engine, by transitions[0] {"from":"/a","to":"/b"}. ${why}`,
    `[ssgoi] /b → /c: drill() on the polyfill engine, by next() or TransitionLink. ${why}`,
  ]);
});

test("a line says what has kept a page from the native engine", async () => {
  const { engines, router, see, scope, commit } = await setUp(always);
  engines.obstacle = "popup";
  router.push("/b");
  expect(see(scope).prepare(true)).toBeUndefined();
  commit([scope]);
  engines.runs[0].begin();
  engines.runs[0].end("finished");
  expect(lines).toEqual([expect.stringContaining("Not native: a dialog or popover is open")]);
});

test.each([
  ["no rule matches, and there is no defaultTransition", {}],
  ["transitions[0] fits the opposite pair, and is not symmetric", rule({ from: "/b", to: "/a" })],
  ["transitions[0] fits, but its when() returned false", rule({ when: () => false })],
  ['its media "(min-width: 9999px)" does not match', rule({ media: "(min-width: 9999px)" })],
  ["middleware made the pair /x → /y", { ...rule(), middleware: () => ({ from: "/x", to: "/y" }) }],
  ["the config's skip() returned true", { ...always, skip: () => true }],
  ["the effect is none(). none() was chosen by transitions[0]", rule({ transition: none() })],
  ["an error was thrown, which has been logged", { defaultTransition: drill }],
])("a config can be why nothing plays: %s", async (reason, config) => {
  (await setUp(config)).push();
  expect(lines).toEqual([expect.stringContaining(reason)]);
  expect(lines[0]).toContain("[ssgoi] /a → /b: nothing played: ");
});

const circumstances = {
  'the system asks for reduced motion, and reducedMotion is "none"'({ push, scope }) {
    scope.config.reducedMotion = "none";
    matchEveryQuery();
    push();
  },
  "a short fade in place of drill(), as the system asks for reduced motion"({ push }) {
    matchEveryQuery();
    push().end("finished");
  },
  "nothing played: the tab was hidden"({ push }) {
    vi.spyOn(document, "hidden", "get").mockReturnValue(true);
    push();
  },
  "this DOM has no Web Animations"({ push }) {
    document.getAnimations = undefined;
    push();
  },
  "another Ssgoi has an effect for the same commit"({ addScope, scope, router, commit }) {
    const inner = addScope(always, scope);
    router.push("/b");
    commit([inner, scope]);
  },
  "a swipe moved the page instead"({ push }) {
    const lift = suppressEffects();
    push();
    lift();
  },
  "the browser has animated this move through history itself"({ push, router, commit, scope }) {
    push().end("finished");
    lines.length = 0;
    router.go(-1);
    router.history.position().traversal.animated = true;
    commit([scope]);
  },
  "it completes a redirect"({ push }) {
    push("/b", { isBlank: true });
    push("/c");
  },
  "the new page is empty, as before a redirect"({ push, scope }) {
    Object.assign(scope.config, { defaultTransition: undefined }, rule());
    push("/c", { isBlank: true }).end("finished");
  },
  "the router did not put the new page into the DOM"({ router, see, scope, coordinator }) {
    router.push("/b");
    see(scope).leave();
    coordinator.cancelNavigation(scope);
  },
  "It ended early: the app called controls.finish()"({ push }) {
    const run = push();
    createControls(() => run).finish();
  },
  "It ended early: this Ssgoi was unmounted"({ push, coordinator, scope }) {
    push();
    coordinator.unmountScope(scope);
  },
  "/a → /elsewhere: nothing played: this Ssgoi was unmounted"({ coordinator, scope }) {
    coordinator.unmountScope(scope);
    history.pushState(null, "", "/elsewhere");
  },
  "this Ssgoi kept its page"({ coordinator, scope, router }) {
    coordinator.keepPage(scope, router);
    coordinator.closeCommit();
  },
};

test.each(Object.keys(circumstances))("so can what happens around it: %s", async (reason) => {
  circumstances[reason](await setUp(always));
  await vi.advanceTimersByTimeAsync(0);
  expect(lines).toEqual([expect.stringContaining(reason)]);
});

test("Back names the rule that it would have undone", async () => {
  const { push, router, commit, scope } = await setUp(rule({ when: () => false }));
  push();
  router.go(-1);
  commit([scope]);
  expect(lines[1]).toContain("(back): nothing played: no rule matches");
  expect(lines[1]).toContain("transitions[0] fits, but its when() returned false");
});

test("a lazy chunk that is late is named", async () => {
  (await setUp(always, { loadsPlayer: new Promise(() => {}) })).push();
  expect(lines).toEqual([expect.stringContaining("the library's lazy chunk had not arrived")]);
});
