import { vi } from "vitest";
import { createEntry } from "../history/entry.js";
import { remember } from "../history/session-history.js";
import { releaseClaim } from "../player/choose-effect.js";
import { player } from "../player/player.js";
import { withResolvers } from "../timing.js";
import * as coordinator from "./coordinator.js";
import { loaded } from "./loader.js";
import { clearOverride } from "./override.js";
import { mountedScopes } from "./scope.js";

// The coordinator, the player and the timeline are the real ones. The engines draw nothing, and go
// on only when a test tells them to.

const fakes = vi.hoisted(() => ({ engines: undefined, loading: undefined, wait: undefined }));

vi.mock("./loader.js", async (importOriginal) => {
  const original = await importOriginal();
  const createWait = () => (loading) => (fakes.wait ??= original.createWait())(loading);
  return { ...original, createWait, loadPlayer: () => fakes.loading };
});
vi.mock("../native/obstacles.js", () => ({ findObstacle: () => fakes.engines.obstacle }));
vi.mock("../native/engine.js", () => ({
  hasNativeApi: () => true,
  captureNatively: () => ({ engine: "native" }),
}));
vi.mock("../player/transition.js", () => ({
  startTransition: (timeline, request) => fakes.engines.start(timeline, request),
}));
vi.mock("../player/load-extras.js", () => {
  const nothing = () => {};
  const extras = {
    captureClones: () => ({ engine: "polyfill" }),
    interrupt(timeline, turnsRound) {
      timeline.end("next page");
      return { interrupts: timeline, turnsRound };
    },
    startCover: (timeline) =>
      fakes.engines.start(timeline, { captureOldPage: () => ({ engine: "polyfill" }) }),
  };
  const idle = [
    "loadExtras",
    "waitForExtras",
    "needsPolyfill",
    "lacksCodeForTags",
    "measureOldPage",
    "followLate",
  ];
  return { ...Object.fromEntries(idle.map((name) => [name, nothing])), loadedExtras: () => extras };
});

function createFakeEngines() {
  const runs = [];
  const engines = {
    /** Each timeline that has had a capture, with what was asked of it and the means to drive it. */
    runs,
    live: () => runs.filter((run) => !run.isOver),
    start(timeline, { choice, captureOldPage, takeover, onStart }) {
      if (engines.failsToCapture) return timeline.end("too much");
      const capture = captureOldPage(timeline);
      const resumes = runs.find((run) => run.taken === capture);
      const captured = withResolvers();
      if (capture.engine === "native") capture.pending = captured.promise;
      timeline.defer(captured.resolve);
      Object.assign(timeline, {
        engine: capture.engine,
        taken: capture,
        choice,
        resumes,
        ...takeover,
      });
      timeline.finishCapture = () => {
        timeline.capturing = undefined;
        captured.resolve();
      };
      timeline.awaitNewPage(capture, () => {
        if (timeline.isDrawn) throw new Error("played twice");
        timeline.isDrawn = true;
        if (engines.failsToDraw) return timeline.end("mistake");
        if (!choice) return;
        timeline.begin = () => {
          timeline.begin = undefined;
          timeline.start(() => onStart({ choice }), false);
        };
      });
      runs.push(timeline);
    },
  };
  return engines;
}

/** A router with a list of paths, which a test moves along. */
export function createFakeRouter(path = "/a") {
  const scopes = new Set();
  const stack = [{ path, entry: createEntry(0) }];
  const position = { entry: stack[0].entry, shown: stack[0].entry };
  let index = 0;
  const router = {
    path,
    scopes,
    isWidget: false,
    scrolled: [],
    scrollPushedPage() {
      router.scrolled.push("before effects");
      return () => void router.scrolled.push("after effects");
    },
    push(path) {
      remember(position.shown, scopes);
      stack.splice(++index, Infinity, { path, entry: createEntry(index) });
      position.entry = stack[index].entry;
      router.path = path;
      router.history.settle();
    },
    go(delta) {
      if (!stack[index + delta]) return;
      remember(position.shown, scopes);
      index += delta;
      const { shown } = position;
      const { entry, path } = stack[index];
      const back = entry.id < shown.id;
      position.entry = entry;
      position.traversal = entry === shown ? undefined : { back, crossed: back ? shown : entry };
      router.path = path;
    },
    history: {
      track: (scope) => (scopes.add(scope), () => scopes.delete(scope)),
      position: () => position,
      settle: () => void Object.assign(position, { shown: position.entry, traversal: undefined }),
      back: () => router.go(-1),
    },
  };
  return router;
}

/** A fresh document on fake engines and a fake router, with the calls that a binding would make. */
export function createWorld({ loadsPlayer = Promise.resolve() } = {}) {
  for (const scope of mountedScopes) coordinator.unmountScope(Object.assign(scope, { config: {} }));
  releaseClaim(() => true);
  clearOverride();
  document.getAnimations ??= () => [];
  const engines = createFakeEngines();
  const router = createFakeRouter();
  loaded.player = undefined;
  const loading = loadsPlayer.then(() => fakes.engines === engines && (loaded.player = player));
  Object.assign(fakes, { engines, loading, wait: undefined });
  const calls = [];
  const note = (call) => (navigation) => void calls.push({ call, ...navigation });
  const world = {
    engines,
    router,
    coordinator,
    calls,
    addScope(config, parent) {
      const element = document.body.appendChild(document.createElement("main"));
      element.innerHTML = "<article></article>";
      const scope = {
        key: "",
        router,
        parent,
        element,
        page: router.path,
        config: { onStart: note("start"), onEnd: note("end"), ...config },
        contents: () => ({ parent: element, elements: [...element.children] }),
      };
      coordinator.mountScope(scope);
      return scope;
    },
    see: (scope) => coordinator.seeNavigation(scope, router.path, router),
    /** Commits the router's page in some scopes, given from the inside out. */
    commit(scopes, { isBlank = false } = {}) {
      for (const scope of scopes) world.see(scope).leave(() => isBlank);
      for (const scope of scopes) scope.element.innerHTML = isBlank ? "" : "<article></article>";
      for (const scope of scopes.toReversed()) coordinator.commitPage(scope, router.path, router);
      coordinator.finishScrolling();
      coordinator.closeCommit();
    },
  };
  return world;
}
