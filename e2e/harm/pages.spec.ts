// @wide
import { createFinger } from "../support/finger";
import { CHROMIUM_ONLY, countNodes, test } from "../support/kit";
import { expectNoSwipe, isSwiping } from "../support/swipes";
import { expect } from "../support/test";

const plain =
  ({ h, Ssgoi, config, page }) =>
  (path) =>
    h(Ssgoi, { path, config }, page(path));

test("a page that is named on one side only is held, and told of, once", async ({
  tab,
  mount,
  engine,
}) => {
  await mount(({ h, Ssgoi, SsgoiTransition, config, page }) => {
    window.left = [];
    const onLeave = async ({ to }) => void left.push(to);
    return (path) =>
      h(
        Ssgoi,
        { path, config: { ...config, onLeave } },
        path === "/b" ? h(SsgoiTransition, { id: "/b/p1" }, page(path)) : page(path),
      );
  });
  for (const navigate of [() => tab.push("/b"), () => tab.push("/c"), tab.back]) {
    const started = await tab.complete(navigate);
    if (navigate !== tab.back) expect(started.engine).toBe(engine);
  }
  expect(await tab.run(() => [left.length, left[2], !!window.b])).toEqual([3, "/b/p1", true]);
});

test("what a callback throws reaches no error boundary @once", async ({ tab, mount }) => {
  await mount(({ h, Ssgoi, config, page }) => {
    const fail = () => {
      throw Object.create(null);
    };
    return (path) =>
      h(Ssgoi, { path, config: { ...config, skip: fail, onLeave: fail } }, page(path));
  });
  await tab.push("/b");
  await tab.arrive("#b");
  expect(await tab.errors()).toEqual([expect.stringContaining("a value that has no text")]);
});

test("stored entries of another shape reach no error boundary @once", async ({
  tab,
  open,
  mount,
}) => {
  await open("react-19/kit");
  await tab.run(() => {
    sessionStorage.ssgoi = JSON.stringify([[1, { steps: {}, offsets: {}, pages: null }], null, 7]);
  });
  await mount(plain);
  await tab.complete(() => tab.push("/b"));
  await tab.complete(tab.back);
  expect(await tab.run(() => [!!window.failed, !!window.a])).toEqual([false, true]);
});

test("history.state stays as the app has left it @once", async ({ tab, mount }) => {
  await mount(plain);
  expect(await tab.run(() => history.state)).toBe(null);
  await tab.complete(() => tab.push("/b"));
  const written = await tab.run(() =>
    [{ mine: 1 }, null].map((state) => (history.replaceState(state, ""), history.state)),
  );
  expect(written).toEqual([{ mine: 1 }, null]);
  await tab.complete(tab.back);
  expect(await tab.run(() => [history.state, calls.at(-1).direction])).toEqual([null, "back"]);
});

test("a scope takes no room, and outlives normalize() @once", async ({ tab, mount }) => {
  await mount(
    ({ h, Ssgoi, config, page }) =>
      (path) =>
        h("div", { style: { whiteSpace: "pre-wrap" } }, h(Ssgoi, { path, config }, page(path))),
  );
  const read = () => tab.run(() => [root.textContent, root.offsetHeight]);
  expect(await read()).toEqual(["", 2000]);
  await tab.run(() => {
    document.body.normalize();
    // And again in the commit, as the old page goes.
    const normalizing = class extends HTMLElement {
      disconnectedCallback() {
        document.body.normalize();
      }
    };
    customElements.define("x-marks", normalizing);
    document.querySelector("main").append(document.createElement("x-marks"));
  });
  await tab.complete(() => tab.push("/b"));
  expect(await read()).toEqual(["", 2000]);
});

test("a form's fields may have any names", async ({ tab, mount }) => {
  await mount(({ h, Ssgoi, config, page }) => {
    const names =
      "children style id matches closest contains animate remove before after append attributes " +
      "parentElement childNodes firstChild shadowRoot localName cloneNode getBoundingClientRect";
    const form = (key) =>
      h("form", { key }, h("input", { name: key, style: { width: 20 } }), h("p", null, key));
    const wrapped = (path) =>
      h("form", { key: path }, h("input", { name: "children" }), page(path));
    return (path) =>
      h(
        Ssgoi,
        { path, config },
        path === "/c" ? wrapped(path) : page(path, names.split(" ").map(form)),
      );
  });
  for (const navigate of [() => tab.push("/b"), () => tab.push("/c"), tab.back]) {
    await tab.complete(navigate);
  }
  expect(await tab.calls()).toHaveLength(6);
});

test("a picture asks for nothing again, and shows its icons @polyfill", async ({
  tab,
  mount,
  requests,
}) => {
  await mount(({ h, Ssgoi, config, page, file }) => {
    const icon = h(
      "svg",
      { width: 100, height: 100 },
      h("use", { href: `${file("icons.svg")}#icon` }),
    );
    const broken = ["png", "svg"].map((end) =>
      h("img", { key: end, src: file(`broken.${end}`), alt: "" }),
    );
    const source = h("picture", null, h("source", { srcSet: file("broken-source.png") }), h("img"));
    return (path) =>
      h(
        Ssgoi,
        { path, config: { ...config, engine: "polyfill" } },
        path === "/a" ? page(path, icon, broken, source) : page(path),
      );
  });
  await tab.picturesLoaded();
  await requests();
  await requests();
  const before = await tab.shot();
  expect(before.at(50, 50)).toEqual([255, 0, 255]);
  await tab.begin(() => tab.push("/b"));
  const first = await tab.shot();
  expect([first.at(50, 50), first.at(80, 50)]).toEqual([
    [255, 0, 255],
    [0, 255, 255],
  ]);
  await tab.finish();
  expect(await requests()).toEqual([]);
});

test("a custom element is constructed once, whenever it is defined", async ({ tab, mount }) => {
  await mount(({ h, Ssgoi, SsgoiTransition, config, page }) => {
    window.made = [];
    window.define = (name) =>
      customElements.define(
        name,
        class extends HTMLElement {
          constructor() {
            super();
            made.push(name);
          }
        },
      );
    define("x-early");
    return (path) =>
      h(
        Ssgoi,
        { path, config },
        h(
          SsgoiTransition,
          { id: path },
          path === "/b" ? page(path, h("x-early"), h("x-late")) : page(path),
        ),
      );
  });
  await tab.begin(() => tab.push("/b"));
  await tab.run(() => define("x-late"));
  await tab.finish();
  expect(await tab.run(() => made)).toEqual(["x-early", "x-late"]);
});

test("a picture beside a sheet from another origin is not found, and holds no password @polyfill", async ({
  tab,
  mount,
  pages,
}) => {
  await mount(
    ({ h, Ssgoi, config, page }) =>
      (path) =>
        h(
          Ssgoi,
          { path, config: { ...config, engine: "polyfill" } },
          page(
            path,
            path === "/a" &&
              h("input", { id: "secret", type: "password", defaultValue: "hunter2" }),
            path === "/a" && h("input", { autoComplete: "new-password", defaultValue: "shown" }),
          ),
        ),
  );
  await tab.run(
    (href) =>
      new Promise((onload) => {
        document.head.append(
          Object.assign(document.createElement("link"), {
            rel: "stylesheet",
            href,
            onload: () => onload(),
          }),
        );
      }),
    `${pages.replace("127.0.0.1", "localhost")}/font.css`,
  );
  await tab.begin(() => tab.push("/b"));
  const seen = await tab.run(() => [
    document.getElementById("secret"),
    document.querySelector("input"),
    document.querySelectorAll("main").length,
    [...document.getElementsByTagName("input")].map((input) => input.value + input.defaultValue),
  ]);
  expect(seen).toEqual([null, null, 1, ["x".repeat(14), "•".repeat(10)]]);
  await tab.finish();
  expect(await tab.run(() => Object.hasOwn(document, "querySelector"))).toBe(false);
});

test(`pictures of a spinner are freed, however fast the navigations ${CHROMIUM_ONLY}`, async ({
  tab,
  mount,
}) => {
  await mount(({ h, Ssgoi, config, page, swipeBack }) => {
    const css = h(
      "style",
      null,
      "@keyframes spin{to{rotate:1turn}}i{display:block;animation:spin 1s infinite}",
    );
    const swiping = { ...config, gesture: swipeBack() };
    return (path) =>
      h("div", null, css, h(Ssgoi, { path, config: swiping }, page(path, h("i", null, "/"))));
  });
  const hurry = () =>
    tab.run(async () => {
      for (let step = 0; step < 30; step++) {
        router.push(`/p${step}`);
        await probe.frames(3);
      }
      await probe.idle();
    });
  await hurry();
  const warm = await countNodes(tab);
  await hurry();
  await hurry();
  expect(await countNodes(tab)).toBeLessThanOrEqual(warm + 20);
});

test("scrolling while an update waits takes a few pictures, and the last is the one that plays @polyfill", async ({
  tab,
  open,
}) => {
  await open("react-19/kit");
  const clones = await tab.run(async () => {
    const show = (id) =>
      (root.innerHTML = `<main id="${id}" style="height:4000px;background:linear-gradient(#f00,#00f)"></main>`);
    show("a");
    const coordinator = kit.createCoordinator(root, { ...kit.config, engine: "polyfill" });
    await probe.frames(10);
    const update = () => new Promise((resolve) => (window.arrive = resolve)).then(() => show("b"));
    coordinator.navigate({ from: "/a", to: "/b", update });
    await probe.frames(15);
    let count = 0;
    const { cloneNode } = Node.prototype;
    document.documentElement.cloneNode = () => (count++, cloneNode.call(document.documentElement));
    for (let step = 1; step <= 60; step++) await (scrollTo(0, step * 20), probe.frames(1));
    const whileScrolling = count;
    await probe.until(() => count > whileScrolling);
    return whileScrolling;
  });
  expect(clones).toBeLessThan(10);
  const before = await tab.shot();
  await tab.begin(() => tab.run(() => arrive()));
  expect((await tab.shot()).differenceFrom(before)).toBeLessThan(0.001);
  await tab.finish();
});

test("no swipe starts on an overlay that the page has put up @once", async ({
  tab,
  mount,
  cell,
}) => {
  await mount(({ h, Ssgoi, config, page, swipeBack }) => {
    const swiping = { ...config, gesture: swipeBack() };
    const cover = h("div", { style: { position: "fixed", inset: 0, background: "#fff" } });
    const text = h(
      "p",
      { style: { margin: 0, height: 700, userSelect: "none", WebkitUserSelect: "none" } },
      "Basket",
    );
    return (path, { isPaying }) =>
      h(Ssgoi, { path, config: swiping }, page(path, text, isPaying && cover));
  });
  const finger = await createFinger(tab, false);
  await tab.complete(() => tab.push("/b"));
  await tab.run(() => set({ isPaying: true }));
  await expectNoSwipe(tab, finger);
  // A mouse may start on text that it cannot select.
  await tab.run(() => set({}));
  await finger.drag([10, 400], [100, 400]);
  expect(await isSwiping(tab), cell.browser).toBe(true);
  await tab.run(() => probe.pause(false));
  await finger.dispose();
});

test("a path that changes before its page waits for the page", async ({ tab, mount }) => {
  await mount(({ h, Ssgoi, config, page, useState, memo }) => {
    const Late = memo(function Late() {
      const [shown, show] = useState("/a");
      window.show = show;
      return page(shown);
    });
    return (path) => h(Ssgoi, { path, config }, h(Late));
  });
  await tab.scrollTo(600);
  expect(await tab.countLayers(() => tab.push("/b"), "#a")).toBe(0);
  expect(await tab.scrollTop()).toBe(600);
  await tab.begin(() => tab.run(() => show("/b")));
  expect([(await tab.shot()).at(250, 300), await tab.scrollTop()]).toEqual([[0, 0, 255], 0]);
  await tab.finish();
  await tab.back();
  await tab.run(() => probe.until(() => !history.state).then(() => probe.frames(5)));
  await tab.complete(() => tab.run(() => show("/a")));
  expect([(await tab.calls()).at(-1).direction, await tab.scrollTop()]).toEqual(["back", 600]);
});

test("a pattern that is filled in as the router gets ready is no page change @once", async ({
  tab,
  mount,
}) => {
  await mount(
    ({ h, Ssgoi, config, page }) =>
      (_, { id }) =>
        h(Ssgoi, { path: `/posts/${id ?? "[id]"}`, config }, page("/a", id)),
  );
  await tab.scrollTo(900);
  expect(await tab.countLayers(() => tab.run(() => set({ id: "7" })), "#a")).toBe(0);
  expect(await tab.scrollTop()).toBe(900);
});

test(`a paused transition that a third page interrupts is freed ${CHROMIUM_ONLY}`, async ({
  tab,
  mount,
}) => {
  await mount(
    ({ h, Ssgoi, config, page }) =>
      (path) =>
        h(Ssgoi, { path, config: { ...config, engine: "polyfill" } }, page(path)),
  );
  const interrupt = async () => {
    await tab.begin(() => tab.push("/b"));
    await tab.seek(100);
    await tab.push("/c");
    await tab.run(() => probe.frames(3));
    await tab.finish();
    await tab.complete(() => tab.push("/a"));
  };
  await interrupt();
  const warm = await countNodes(tab);
  for (let round = 0; round < 3; round++) await interrupt();
  expect(await countNodes(tab)).toBeLessThanOrEqual(warm + 5);
});
