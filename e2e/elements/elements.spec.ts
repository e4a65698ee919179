// @main-in-chromium @crosswise
import { spring } from "ssgoi-vt/core";
import { expect, expectNear, test } from "../support/test";
import { MIDDLE } from "../support/watch";

// Elements use no page engine, so one cell for each browser is enough.
test.describe("elements", { tag: "@once" }, () => {
  for (const flavour of ["react-19", "react-19-strict", "react-18-strict"]) {
    test(`enter, leave in place, and turn round (${flavour})`, async ({ tab, open }) => {
      await open(`${flavour}/elements`);
      expect(await tab.run(() => version.split(".")[0])).toBe(flavour.split("-")[1]);
      const list = (...ids) =>
        tab.run(async (ids) => (await show("List", { ids }), names("#list > *")), ids);
      const opacityAt = (ms, id) => tab.run((ms, id) => (seek(ms), opacity(id)), ms, id);
      const html = () => tab.run(() => land().then(() => document.body.innerHTML));

      await list("a", "b", "c", "d");
      expect(await tab.run(() => animated())).toEqual(["a", "b", "c", "d"]);
      expect(await opacityAt(0, "#b")).toBe(0);
      expect(await opacityAt(100, "#b")).toBeCloseTo(MIDDLE, 2);
      const atRest = await html();

      // Neither a render nor a new order replays anything.
      expect(await list("d", "c", "b", "a")).toBe("d c b a");
      await list("a", "b", "c", "d");
      expect(await tab.run(() => animated())).toEqual([]);

      expect(await list("a", "d")).toBe("a (b) (c) d");
      expect((await tab.rectOf("#b")).top).toBe(50);
      const before = [await opacityAt(99, "#b"), await opacityAt(100, "#b")];
      expect(before[1]).toBeCloseTo(1 - MIDDLE, 2);

      expect(await list("a", "b", "d")).toBe("a b (c) d");
      expect(await opacityAt(0, "#b")).toBeCloseTo(before[1], 3);
      // It goes on fading for a moment, at the speed that it had.
      expect(((await opacityAt(10, "#b")) - before[1]) / 10).toBeLessThan(
        (before[1] - before[0]) / 2,
      );
      await tab.run(() => land());
      expect(await list("a", "b", "c", "d")).toBe("a b c d");
      await opacityAt(100, "#c");
      expect(await list("a", "b", "d")).toBe("a b (c) d");
      expect(await opacityAt(0, "#c")).toBeCloseTo(MIDDLE, 2);
      await list("a", "b", "c", "d");
      expect(await html()).toBe(atRest);
    });

    test(`hydration, portals and scopes (${flavour})`, async ({ tab, open }) => {
      await open(`${flavour}/elements`);
      const played = await tab.run(async () => {
        await hydrate("List", { ids: ["a"] });
        const all = [probe.tracks.length];
        for (const [name, props] of [
          ["List", { ids: [] }],
          ["Portal", { on: true }],
          ["Portal", { on: false }],
          ["Scoped", { on: true, inner: true }],
          ["Scoped", { on: true, inner: false }],
          ["Scoped", { on: true, inner: true }],
          ["Scoped", { on: false }],
        ]) {
          await show(name, props);
          all.push(animated().join());
          await land();
        }
        return [...all, names("#one, #local, #global")];
      });
      expect(played).toEqual([0, "a", "one", "one", "global", "local", "local", "global", ""]);
    });

    test(`Hero flies from its forerunner's box (${flavour})`, async ({ tab, open }) => {
      await open(`${flavour}/elements`);
      await tab.run(() => settle("Heroes", { at: "small" }));
      await tab.run(() => show("Heroes", { at: "large", timeout: 60_000 }));
      const boxAt = (ms) => tab.run((ms) => (seek(ms), box("#hero")), ms);
      const heroIn = () => tab.run(() => probe.frames(3).then(() => hero.dataset.in));
      expectNear(await boxAt(0), { left: 10, top: 20, width: 50, height: 50 }, 0.1);
      expectNear(await boxAt(100), { left: 10 + 190 * MIDDLE, width: 50 + 150 * MIDDLE });
      expect(await heroIn()).toBe("true");
      await tab.run(() => land());
      expect(await heroIn()).toBe("false");
      expectNear(await tab.rectOf("#hero"), { left: 200, top: 300, width: 200, height: 100 }, 0);
      expect(await tab.run(() => root.children.length)).toBe(1);

      const late = await tab.run(async () => {
        await settle("Heroes", {});
        await probe.until(
          (
            (end) => () =>
              performance.now() > end
          )(performance.now() + 120),
        );
        await show("Heroes", { at: "small" });
        return animated();
      });
      expect(late).toEqual([]);
    });
  }

  for (const flavour of ["unkeyed", "compiled"]) {
    test(`with no keys they enter and leave, but do not turn round (${flavour})`, async ({
      tab,
      open,
    }) => {
      await open(`${flavour}/elements`);
      const seen = await tab.run(async () => {
        const all = [];
        for (const name of ["List", "Shared"]) {
          await settle(name, { ids: ["a", "b"] });
          await show(name, { ids: ["b"] });
          await show(name, { ids: ["a", "b"] });
          all.push(names("#a, #b"), animated().length);
          await land();
          all.push(names("#a, #b"));
        }
        return all;
      });
      expect(seen).toEqual(["(a) a b", 2, "a b", "(a) a b", 2, "a b"]);
    });
  }

  test.describe(() => {
    test.beforeEach(({ open }) => open("react-19/elements"));

    test("each effect starts from its own pose, and ends on the element's", async ({ tab }) => {
      const poses = {
        fade: [{ from: 0.25 }, { opacity: 0.25 }],
        scale: [{ start: 0.5 }, { left: 50, width: 100, opacity: 0 }],
        blur: [{ amount: 6 }, { filter: "blur(6px)" }],
        slide: [
          { direction: "right", distance: "50%" },
          { left: 100, top: 0 },
        ],
        fly: [
          { x: 30, y: 40, opacity: 0.5 },
          { left: 30, top: 40, opacity: 0.5 },
        ],
        rotate: [{ degrees: 90 }, { width: 50, height: 200 }],
        bounce: [{ height: 30 }, { top: -30 }],
        mask: [{ shape: "square" }, { clipPath: "inset(50%)" }],
        none: [{}, { opacity: 1 }],
      };
      for (const [effect, [options, wanted]] of Object.entries(poses)) {
        const [start, exit, count] = await tab.run(
          async (effect, options) => {
            const pose = () => {
              const { opacity, filter, clipPath } = getComputedStyle(one);
              const sides = Object.entries(box("#one")).map(([name, n]) => [name, Math.round(n)]);
              return { ...Object.fromEntries(sides), opacity: +opacity, filter, clipPath };
            };
            await show("One", { on: true, effect, options });
            seek(0);
            const start = pose();
            await land();
            await show("One", { on: false });
            seek(20_000);
            const exit = window.one && pose();
            await land();
            return [start, exit, root.children.length];
          },
          effect,
          options,
        );
        expect(start, effect).toMatchObject(wanted);
        expect(exit ?? null, effect).toEqual(effect === "none" ? null : start);
        expect(count).toBe(0);
      }
    });

    test("the element's own transform and opacity are kept", async ({ tab }) => {
      const style = { opacity: 0.5, transform: "translate(50%, 100px) rotate(180deg)" };
      for (const [effect, options, wanted] of [
        ["scale", { start: 0 }, { left: 200 - 100 * MIDDLE, width: 200 * MIDDLE }],
        ["fly", { x: 100 }, { left: 200 - 100 * MIDDLE, top: 100 }],
      ]) {
        await tab.run((props) => show("One", props).then(() => seek(100)), {
          on: true,
          effect,
          options,
          style,
        });
        expectNear(await tab.rectOf("#one"), wanted);
        expect(await tab.run(() => opacity("#one"))).toBeCloseTo(MIDDLE / 2, 2);
        await tab.run(() => settle("One", { on: false }));
      }
    });

    test("a custom phase gets its spring, delay, ticks and callbacks", async ({ tab }) => {
      const { log, width, ticked } = await tab.run(async () => {
        const log = [];
        let last;
        const phase = (way) => (element) => ({
          spring: "gentle",
          delay: 200,
          css: (progress) => ({ width: `${100 * progress ** 2}px` }),
          tick: (progress) => (last = progress),
          onStart: () => log.push(`start ${way}`),
          onEnd: () => log.push(`end ${way} ${last} ${element.isConnected}`),
        });
        window.given = { in: phase("in"), out: phase("out") };
        await show("Given", { on: true });
        log.push("waiting");
        seek(300);
        await probe.frames(2);
        const seen = { width: box("#one").width, ticked: last };
        await land();
        await settle("Given", { on: false });
        return { log, ...seen };
      });
      const progress = spring("gentle").at(100);
      expect(ticked).toBeCloseTo(progress, 3);
      expect(width).toBeCloseTo(100 * progress ** 2, 0);
      expect(log).toEqual(["waiting", "start in", "end in 1 true", "start out", "end out 0 false"]);
    });

    test("instances that share a key turn round only where it is plain which is which", async ({
      tab,
    }) => {
      const seen = await tab.run(async () => {
        const all = [];
        await settle("Toasts", { texts: ["a", "b"] });
        for (const texts of [["a"], ["a", "c"], ["a", "b", "c"], ["x", "b", "c"]]) {
          await show("Toasts", { texts });
          all.push(names("p"));
        }
        return all;
      });
      expect(seen).toEqual(["a (b)", "a (b) c", "a b c", "(a) x b c"]);
    });

    test("a key of the user's own follows the element to another parent", async ({ tab }) => {
      const seen = await tab.run(async () => {
        await settle("Moved", { side: "left" });
        await show("Moved", { side: "right" });
        const all = [names("p"), animated().length];
        await show("Moved", {});
        seek(100);
        await show("Moved", { side: "left" });
        return [...all, names("p"), opacity("p")];
      });
      expect(seen).toEqual(["right", 0, "left", expect.closeTo(1 - MIDDLE, 2)]);
    });

    test("it leaves from inside a removed parent, which is gone at once", async ({ tab }) => {
      await tab.run(() => settle("Wrapped", { on: true }).then(() => show("Wrapped", {})));
      await tab.run(() => (seek(0), probe.frames(2)));
      const picture = await tab.shot();
      expect(picture.boxOf("#f00")).toBeNull();
      expectNear(picture.boxOf("#00f"), { left: 30, top: 30, right: 230 });
      expect(await tab.run(() => land().then(() => root.innerHTML))).toBe("");
    });

    test("a ghost keeps its scroll offset and its top layer, and stays out of forms", async ({
      tab,
    }) => {
      const seen = await tab.run(async () => {
        await settle("Form", { choice: "a" });
        a.scrollTop = 120;
        await probe.frames(3);
        await show("Form", { choice: "b" });
        const all = [a.scrollTop, new FormData(document.forms[0]).getAll("choice")];
        await settle("Dialog", { on: true });
        one.showModal();
        const { top } = box("#one");
        await show("Dialog", {});
        return [...all, top > 200, box("#one").top - top, !!document.querySelector(":modal")];
      });
      expect(seen).toEqual([120, ["b"], true, 0, false]);
    });

    test("Activity makes no ghost, and a page that leaves takes its elements along", async ({
      tab,
    }) => {
      const seen = await tab.run(async () => {
        const all = [];
        await settle("Hidden", { mode: "visible" });
        for (const mode of ["hidden", "visible"]) {
          await show("Hidden", { mode });
          all.push(names("#a"), animated().length);
        }
        await settle("Pages", { path: "/a" });
        await show("Pages", { path: "/b" });
        return [...all, names("#a, #b"), animated().length];
      });
      expect(seen).toEqual(["a", 0, "a", 0, "", 0]);
    });

    test("nothing leaves that was never seen, or whose parent has been replaced", async ({
      tab,
    }) => {
      const seen = await tab.run(async () => {
        await show("Brief");
        const unseen = names("p");
        await settle("Panels", { tab: "a" });
        await show("Panels", { tab: "b" });
        return [unseen, names("p"), root.children.length];
      });
      expect(seen).toEqual(["", "", 1]);
    });

    test("instances with no text are told apart by their pictures", async ({ tab }) => {
      const seen = await tab.run(async () => {
        await settle("Slides", { id: "a" });
        for (const id of ["b", "c"]) await show("Slides", { id });
        return names("img");
      });
      expect(seen).toBe("(a) (b) c");
    });

    test("Hero follows a child that changes its root", async ({ tab }) => {
      await tab.run(async () => {
        await settle("Heroes", { at: "changing" });
        hero.click();
        await show("Heroes", { at: "large", timeout: 60_000 });
        seek(0);
      });
      expectNear(await tab.rectOf("#hero"), { left: 0, top: 0, height: 50 });
    });

    test("bad input is logged once, and the element still comes and goes", async ({ tab }) => {
      const cases = [
        ["Given", {}, /argument must be a called element effect, as in fade\(\)/],
        [
          "One",
          { effect: "slide", options: { direction: "in" } },
          /slide\(\) direction must be "left" or/,
        ],
        ["One", { options: { spring: { mass: 0 } } }, /spring\.mass must be/],
        ["One", { options: { delay: -1 } }, /delay must be a finite number >= 0; got -1/],
      ];
      for (const [scene, props, message] of cases) {
        const seen = await tab.run(
          async (scene, props) => {
            window.given = effects.fade;
            await show(scene, { ...props, on: true });
            const shown = opacity("#one");
            await show(scene, { ...props, on: false });
            return [shown, root.innerHTML];
          },
          scene,
          props,
        );
        expect(seen).toEqual([1, ""]);
        expect(await tab.errors()).toEqual([expect.stringMatching(message)]);
      }
    });
  });
});
