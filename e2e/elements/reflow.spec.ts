// @main-in-chromium @crosswise
import { expect, expectNear, test } from "../support/test";
import { MIDDLE } from "../support/watch";

// On e2e/pages/reflow.jsx, where a row is 50 px high.

/** Where everything is drawn before a change, at its start, 100 ms into it, at its end and after. */
const film = (tab, name: string, from, to) =>
  tab.run(
    async (name, from, to) => {
      if (from) await settle(name, from);
      const before = places();
      await show(name, to);
      const first = places();
      seek(100);
      const middle = places();
      seek(440);
      const last = places();
      await land();
      return { before, first, middle, last, after: places() };
    },
    name,
    from,
    to,
  );

/** Expects all that stays to go from its old place to its new one, and what leaves to stand still. */
function expectGlides({ before, first, middle, last, after }, label: string) {
  for (const [id, old] of Object.entries(before)) {
    const place = after[id] ?? old;
    const near = (seen, share: number) => {
      const at = (side) => old[side] + (place[side] - old[side]) * share;
      const named = ({ left, top, width }) => ({
        [`${label} ${id} left`]: left,
        [`${label} ${id} top`]: top,
        width,
      });
      expectNear(named(seen), named({ left: at("left"), top: at("top"), width: place.width }));
      expectNear(seen, { height: place.height });
    };
    near(first[id], 0);
    near(middle[id], MIDDLE);
    near(last[id], 1);
  }
}

const LAYOUTS = {
  block: {},
  margins: { rowStyle: { marginBottom: 20 } },
  column: {
    style: { display: "flex", flexDirection: "column", gap: 10, padding: 5, border: "solid" },
  },
  wrap: { style: { display: "flex", flexWrap: "wrap", gap: 10 }, rowStyle: { width: 200 } },
  grid: { style: { display: "grid", gridTemplateColumns: "1fr 1fr", gap: 10 } },
  rtl: { style: { display: "grid", gridTemplateColumns: "1fr 1fr", direction: "rtl" } },
  scaled: {
    parent: { transform: "scale(0.5)", transformOrigin: "0 0" },
    style: { position: "relative" },
  },
  zoomed: { parent: { zoom: 1.5 } },
  shifted: { rowStyle: { translate: "10px 5px", transform: "translateX(5px)" } },
};

const many = (length: number) => Array.from({ length }, (_, index) => `row${index}`);

test.describe("reflow", { tag: "@once" }, () => {
  test("rows glide as they are removed, added and reordered, in every layout", async ({
    tab,
    open,
  }) => {
    await open("react-19/reflow");
    for (const [label, props] of [...Object.entries(LAYOUTS), ["table", {}]]) {
      const name = label === "table" ? "Table" : "List";
      await tab.run(() => render("Groups", { groups: [] }));
      expectGlides(
        await film(tab, name, { ...props, ids: "abcde" }, { ...props, ids: "ecd" }),
        label,
      );
      expectGlides(await film(tab, name, undefined, { ...props, ids: "fdgce" }), label);
    }
  });

  for (const flavour of ["react-19-strict", "react-18-strict"]) {
    test(`the manual's list follows with its height, and leaves nothing (${flavour})`, async ({
      tab,
      open,
    }) => {
      await open(`${flavour}/reflow`);
      const seen = await tab.run(async () => {
        await settle("Todos", { todos: ["a", "c"] });
        const html = root.innerHTML;
        await settle("Todos", { todos: ["a", "b", "c"] });
        await show("Todos", { todos: ["a", "c"] });
        seek(100);
        const middle = [names("li"), box("ul").height];
        await land();
        return [...middle, root.innerHTML === html];
      });
      expect(seen).toEqual(["a (b) c", expect.closeTo(150 - 50 * MIDDLE, 0), true]);
    });
  }

  test("a change in mid-flight goes on from each position and velocity", async ({ tab, open }) => {
    await open("react-19/reflow");
    const [before, after] = await tab.run(async () => {
      const read = (from) =>
        ["#a", "#after"].map((selector) => {
          const [top, next] = [from, from + 10].map((ms) => (seek(ms), box(selector).top));
          return { top, way: next - top };
        });
      await settle("List", { ids: "abcd", leaves: false });
      await show("List", { ids: "bcdefa", leaves: false });
      const before = read(60);
      seek(60);
      await show("List", { ids: "abcd", leaves: false });
      return [before, read(0)];
    });
    for (const [index, { top, way }] of before.entries()) {
      expectNear(after[index], { top }, 0.5);
      expect(after[index].way).toBeGreaterThan(way / 2);
    }
  });

  test("a row that leaves counts for no sibling selector", async ({ tab, open }) => {
    await open("react-19/reflow");
    for (const className of ["apart", "spaced"]) {
      const from = { className, ids: "abcd" };
      expectGlides(await film(tab, "List", from, { className, ids: "bc" }), className);
      const last = className === "apart" ? "c" : "b";
      expectGlides(await film(tab, "List", undefined, { className, ids: last }), className);
    }
  });

  test("lists inside a list move once", async ({ tab, open }) => {
    await open("react-19/reflow");
    const groups = (first) => ({
      groups: [
        ["one", first],
        ["two", "xy"],
      ],
    });
    const { before, first, after } = await film(tab, "Groups", groups("abc"), {
      groups: [...groups("c").groups, ["three", "z"]],
    });
    expect([before.x.top, first.x.top, after.x.top]).toEqual([150, 150, 50]);
  });

  test("only what is on screen is animated, and scrolling moves nothing", async ({ tab, open }) => {
    await open("react-19/reflow");
    const ids = many(1000);
    const seen = await tab.run(async (ids) => {
      const props = {
        leaves: false,
        parent: { height: 200, overflow: "auto", overflowAnchor: "none" },
      };
      await settle("List", { ...props, ids });
      document.getElementById("parent").scrollTop = 10_000;
      await probe.frames(2);
      const scrolled = animated();
      await show("List", { ...props, ids: ids.toReversed() });
      const reordered = [animated().filter((id) => id !== "list").length, box("#row201").top];
      await land();
      await show("List", { ...props, ids: ids.toReversed(), rowStyle: { height: 60 } });
      await probe.frames(2);
      return [scrolled, reordered, animated()];
    }, ids);
    expect(seen).toEqual([[], [8, 50], []]);
  });

  test("nothing jumps where the browser scrolls by itself", async ({ tab, open }) => {
    await open("react-19/reflow");
    const ids = many(40);
    const pane = { height: 400, overflow: "auto" };
    for (const [props, offset, gone] of [
      [{}, 500, "row2"],
      [{}, 5000, "row35"],
      [{ style: pane }, 5000, "row35"],
    ]) {
      await tab.run(
        async (props, offset) => {
          await settle("List", props);
          (props.style ? list : window).scrollTo(0, offset);
          await probe.frames(3);
        },
        { ...props, ids },
        offset,
      );
      const { before, first } = await film(tab, "List", undefined, {
        ...props,
        ids: ids.filter((id) => id !== gone),
      });
      const onScreen = ids.filter((id) => before[id].top >= 0 && before[id].top < 400);
      expect(onScreen.map((id) => first[id].top)).toEqual(onScreen.map((id) => before[id].top));
      await tab.run(() => scrollTo(0, 0));
    }
  });

  test("a bad spring is named, and the list still changes", async ({ tab, open }) => {
    await open("react-19/reflow");
    const { after } = await film(tab, "List", { ids: "abc" }, { ids: "ca", spring: "bouncy" });
    expect([after.c.top, after.a.top]).toEqual([0, 50]);
    expect(await tab.errors()).toEqual([expect.stringContaining('spring must be "default" or')]);
  });
});
