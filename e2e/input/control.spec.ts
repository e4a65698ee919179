// @main-in-chromium @crosswise
import { go, openLab, openLabWith } from "../support/lab";
import { expect, expectNear, test } from "../support/test";

/** Opens the lab with a slide between its pages, and `useSsgoi()` as `window.ssgoi`. */
const openControlled = (tab) =>
  openLab(tab, (path, { h, Ssgoi, slide, scroll, useSsgoi, useTransitionRule, calls }) => {
    window.Driver ??= () => (
      (window.ssgoi = useSsgoi()),
      (window.renders = (window.renders ?? 0) + 1),
      null
    );
    window.Reader ??= () => h("output", null, useSsgoi().navigation?.to ?? "idle");
    window.Ruled ??= () => (useTransitionRule({ from: "*", to: "*", transition: scroll() }), null);
    window.outside ??= h("nav", null, h(window.Driver), h(window.Reader));
    const transitions = [{ from: "/ruled", to: "/b", transition: slide() }];
    return h(
      "div",
      null,
      h(
        Ssgoi,
        { path, config: { ...calls, transitions, defaultTransition: slide() } },
        h("article", { key: path, id: path.slice(1) }, path === "/ruled" && h(window.Ruled)),
      ),
      window.outside,
    );
  });

/** Along which axis, and from which side, the new page comes. */
async function wayOf(tab, navigate) {
  await tab.begin(navigate);
  const [, { x, y }] = await tab.layers();
  await tab.finish();
  return x ? `x${Math.sign(x)}` : `y${Math.sign(y)}`;
}

test("controls pause, seek, resume and finish", async ({ tab }) => {
  await openControlled(tab);
  const output = () => tab.run(() => document.querySelector("output").textContent);
  await tab.begin(go(tab, "/b"));
  expect(await output()).toBe("/b");
  const progress = await tab.run(async () => {
    const { controls } = ssgoi;
    probe.rate = 0.01;
    for (const track of probe.tracks) track.playbackRate = 0.01;
    controls.resume();
    await probe.frames(2);
    controls.pause();
    controls.seek(0.4);
    await probe.frames(5);
    return controls.progress;
  });
  expect(progress).toBeCloseTo(0.4, 2);
  expectNear((await tab.layers())[0], { x: -200 });
  await tab.run(() => (ssgoi.controls.seek(1), probe.frames(3)));
  expect(await tab.calls()).toHaveLength(1);
  await tab.run(() => (ssgoi.controls.resume(), ssgoi.controls.finished.then(probe.idle)));
  expect(await output()).toBe("idle");

  await tab.begin(go(tab, "/c"));
  await tab.run(() => (ssgoi.controls.finish(), probe.idle()));
  expect(await tab.run(() => [ssgoi.controls.progress, renders, calls.length])).toEqual([1, 1, 4]);
});

test("a paused transition does not block the next navigation", async ({ tab }) => {
  await openControlled(tab);
  await tab.begin(go(tab, "/b"));
  await tab.run(() => (ssgoi.controls.pause(), probe.pause(false), lab.go("/c")));
  await tab.arrive("#c");
  expect(await tab.calls()).toHaveLength(4);
});

test("next() overrides one navigation, Back reverses it, and it lapses", async ({ tab }) => {
  await openControlled(tab);
  const next = () =>
    tab.run(() => ssgoi.next({ transition: lab.scroll(), y: ({ to }) => to.length * 100 }));
  await next();
  expect(await wayOf(tab, go(tab, "/b"))).toBe("y1");
  expect(await tab.scrollTop()).toBe(200);
  expect(await wayOf(tab, go(tab, "/c"))).toBe("x1");
  expect(await wayOf(tab, tab.back)).toBe("x-1");
  expect(await wayOf(tab, tab.back)).toBe("y-1");
  expect(await wayOf(tab, tab.forward)).toBe("y1");
  await next();
  await tab.driver.clickAt(100, 100);
  expect(await wayOf(tab, go(tab, "/d"))).toBe("x1");
});

test("a component's rule wins while it is mounted, and is reversed after", async ({ tab }) => {
  await openControlled(tab);
  expect(await wayOf(tab, go(tab, "/ruled"))).toBe("x1");
  expect(await wayOf(tab, go(tab, "/b"))).toBe("y1");
  expect(await wayOf(tab, go(tab, "/c"))).toBe("x1");
  await tab.complete(tab.back);
  expect(await wayOf(tab, tab.back)).toBe("y-1");
});

test("TransitionLink overrides a plain click alone, from a Server Component", async ({ tab }) => {
  await tab.goto("/frame/links");
  await tab.run(() => {
    const block = (event) => event.preventDefault();
    addEventListener("click", block, true);
    for (const [id, init] of [
      ["plain", { metaKey: true }],
      ["plain", { button: 1 }],
      ["blank"],
      ["download"],
    ]) {
      document
        .getElementById(id)
        .dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true, ...init }));
    }
    removeEventListener("click", block, true);
  });
  // No rule matches, so only an override would play.
  expect(await tab.countLayers(() => tab.push("/frame/item/1"), "#item-1")).toBe(0);
  await tab.countLayers(tab.back, "#plain");
  expect(await tab.run(() => list.children.length)).toBe(3);
  expect(await wayOf(tab, () => tab.click("#plain"))).toBe("y1");
  expect(await tab.scrollTop()).toBe(300);
});

test("onLeave is called once, and delays the swap until it settles or times out", async ({
  tab,
  engine,
}) => {
  await openLabWith(tab, ({ slide }) => ({
    defaultTransition: slide(),
    onLeave: ({ to }) => (
      (window.left ??= []).push(to),
      new Promise((resolve) => (window.letGo = resolve))
    ),
  }));
  await go(tab, "/b")();
  await tab.run(() => probe.until(() => window.left).then(() => probe.frames(5)));
  expect(await tab.run(() => document.querySelector("article").id)).toBe("a");
  expect((await tab.complete(() => tab.run(() => letGo()))).engine).toBe(engine);
  await tab.complete(go(tab, "/c"));
  await tab.complete(go(tab, "/d", true));
  expect(await tab.run(() => left)).toEqual(["/b", "/c", "/d"]);
});

test("with no framework, pages change in the order of the calls, and only a page going is a change", async ({
  tab,
}) => {
  await openLab(tab, () => null);
  const seen = await tab.run(async () => {
    const main = document.body.appendChild(document.createElement("main"));
    const show = (id) => void (main.innerHTML = `<article id="${id}"></article>`);
    const gates = {};
    const gate = (name) => new Promise((resolve) => (gates[name] = resolve));
    const all = [];
    const { navigate } = lab.createCoordinator(main, {
      defaultTransition: lab.slide(),
      onLeave: ({ to }) => to === "/b" && gate("leave"),
      onStart: () => all.push(main.firstChild.id),
    });
    show("a");
    const held = navigate({ from: "/a", to: "/b", update: () => show("b") });
    await navigate({ from: "/b", to: "/c", update: () => show("c") });
    gates.leave();
    await held;
    all.push(main.firstChild.id);

    const slow = navigate({
      from: "/c",
      to: "/d",
      update: () => gate("load").then(() => show("d")),
    });
    await probe.until(() => gates.load);
    main.firstChild.append("Loading");
    await navigate({ from: "/d", to: "/d", update() {} });
    await probe.frames(5);
    gates.load();
    await slow;
    return all;
  });
  expect(seen).toEqual(["c", "c", "d"]);
});

test("with no framework, navigate resolves after the motion, and the latest call wins", async ({
  tab,
  engine,
}) => {
  await openLab(tab, () => null);
  await tab.run(() => {
    const main = document.body.appendChild(document.createElement("main"));
    const show = (id) => void (main.innerHTML = `<article id="${id}"></article>`);
    show("a");
    window.seen = [];
    window.coordinator = lab.createCoordinator(main, { defaultTransition: lab.slide() });
    coordinator.subscribe((navigation) => seen.push(navigation?.to ?? null));
    window.visit = (from, to, more) =>
      coordinator
        .navigate({ from: `/${from}`, to: `/${to}`, update: () => show(to), ...more })
        .then(
          () => seen.push(`done ${to}`),
          (error) => seen.push(error.message),
        );
  });
  await tab.scrollTo(500);
  expect((await tab.begin(() => tab.run(() => void visit("a", "b")))).engine).toBe(engine);
  expect(await tab.run(() => seen)).toEqual([null, "/b"]);
  await tab.finish();
  expect(await wayOf(tab, () => tab.run(() => void visit("b", "a", { direction: "back" })))).toBe(
    "x-1",
  );
  expect(await tab.scrollTop()).toBe(500);

  const seen = await tab.run(async () => {
    probe.pause(false);
    await Promise.all([visit("a", "b"), visit("b", "c"), visit("c", "d")]);
    await probe.idle();
    window.seen.length = 0;
    await visit("d", "e", { update: () => Promise.reject(new Error("failed")) });
    await probe.idle();
    const shown = document.querySelector("article").id;
    coordinator.destroy();
    await visit("d", "f");
    return [shown, ...window.seen, document.querySelector("article").id];
  });
  expect(seen).toEqual(["d", "failed", "done f", "f"]);
});
