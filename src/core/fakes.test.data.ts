import { createEntry } from "../history/entry.js";
import { remember } from "../history/session-history.js";
import { createDocumentCoordinator } from "./coordinator.js";

/** A player whose runs draw nothing, and go on only when a test tells them to. */
export function createFakePlayer() {
  const runs = [];
  function startRun({ onEnd, interrupts, ...request }) {
    interrupts?.end("next page");
    if (player.failsToCapture) return void onEnd("too much");
    let resolveEnded, resolveCapture, timer;
    const run = {
      ...request,
      interrupts,
      ended: new Promise((resolve) => (resolveEnded = resolve)),
      finishCapture() {
        run.capturing = undefined;
        resolveCapture?.();
      },
      expectCommit(ms) {
        clearTimeout(timer);
        timer = setTimeout(run.end, ms, "no commit");
      },
      play(onStart) {
        clearTimeout(timer);
        if (run.isDrawn) throw new Error("played twice");
        run.isDrawn = true;
        if (player.failsToDraw) return run.end("mistake");
        if (request.effects) return;
        run.shown = { choice: request.choice };
        run.start = () => {
          run.start = undefined;
          if (!run.isOver) onStart();
        };
      },
      hurry: () => void (run.isHurried = true),
      supersede() {},
      end(why = "finished") {
        if (run.isOver) return;
        run.isOver = true;
        clearTimeout(timer);
        run.finishCapture();
        onEnd(why);
        resolveEnded();
      },
    };
    if (request.engine === "native") {
      run.capturing = new Promise((resolve) => (resolveCapture = resolve));
    }
    runs.push(run);
    return run;
  }
  const player = {
    runs,
    live: () => runs.filter((run) => !run.isOver),
    start: (host) => void (player.host = host),
    hasNativeApi: () => true,
    capture: startRun,
    cover: (request) => startRun({ ...request, engine: "polyfill" }),
  };
  return player;
}

/** A router with a list of paths, which a test moves along. */
export function createFakeRouter(path = "/a") {
  const followers = new Set();
  const stack = [{ path, entry: createEntry(0) }];
  const position = { entry: stack[0].entry, shown: stack[0].entry };
  let index = 0;
  const router = {
    path,
    followers,
    isWidget: false,
    scrolled: [],
    scrollPushedPage() {
      router.scrolled.push("before effects");
      return () => void router.scrolled.push("after effects");
    },
    push(path) {
      remember(position.shown, followers);
      stack.splice(++index, Infinity, { path, entry: createEntry(index) });
      position.entry = stack[index].entry;
      router.path = path;
      router.history.settle();
    },
    go(delta) {
      if (!stack[index + delta]) return;
      remember(position.shown, followers);
      index += delta;
      const { shown } = position;
      const { entry, path } = stack[index];
      const back = entry.id < shown.id;
      position.entry = entry;
      position.traversal = entry === shown ? undefined : { back, crossed: back ? shown : entry };
      router.path = path;
    },
    history: {
      follow: (follower) => (followers.add(follower), () => followers.delete(follower)),
      position: () => position,
      settle: () => void Object.assign(position, { shown: position.entry, traversal: undefined }),
      back: () => router.go(-1),
    },
  };
  return router;
}

/** A coordinator on a fake player and a fake router, with the calls that a binding would make. */
export function createWorld({ loadsPlayer = Promise.resolve() } = {}) {
  document.getAnimations ??= () => [];
  const player = createFakePlayer();
  const router = createFakeRouter();
  const coordinator = createDocumentCoordinator(() => loadsPlayer.then(() => ({ player })));
  const calls = [];
  const note = (call) => (navigation) => void calls.push({ call, ...navigation });
  const world = {
    player,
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
      coordinator.mount(scope);
      return scope;
    },
    see: (scope) => coordinator.see(scope, router.path, router),
    /** Commits the router's page in some scopes, given from the inside out. */
    commit(scopes, { isBlank = false } = {}) {
      for (const scope of scopes) world.see(scope).leave(() => isBlank);
      for (const scope of scopes) scope.element.innerHTML = isBlank ? "" : "<article></article>";
      for (const scope of scopes.toReversed()) coordinator.commit(scope, router.path, router);
      coordinator.finishScrolling();
      coordinator.closeCommit();
    },
  };
  return world;
}
