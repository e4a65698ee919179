// @main-in-chromium @crosswise
import { go, openLab } from "../support/lab";
import { expect, expectNear, keepFrames, test } from "../support/test";

const sequence = async (tab) => (await tab.calls()).map(({ call }) => call);

/** React would animate the page as it enters and exits, and the box around the pages as it updates. */
async function openWithReacts(tab, engine) {
  await openLab(
    tab,
    `(path, { h, Ssgoi, ViewTransition, drill, calls }) =>
      h(Ssgoi, { path, config: { ...calls, engine: "${engine}", transitions: [{ from: "/a", to: "/b", transition: drill() }] } },
        h(ViewTransition, null, h("section", { title: window.title },
          h(ViewTransition, { key: path },
            h("article", { id: path.slice(1), style: { background: path === "/a" ? "#00f" : "#f00" } })))))`,
  );
  // React plays a transition for that render too.
  await tab.run(() =>
    probe.until(() => !document.documentElement.matches(":active-view-transition")),
  );
}

/** Navigates, and returns the pseudo-elements that React's transition animates. */
const playReacts = (tab, path) =>
  tab.run(async (path) => {
    probe.pause(false);
    lab.go(path);
    const played = () => document.getAnimations().filter(({ animationName }) => animationName);
    await probe.until(() => played().length);
    const pseudos = played().map(({ effect }) => effect.pseudoElement);
    await probe.until(() => !played().length);
    return pseudos.join();
  }, path);

test.describe("beside React's <ViewTransition>", { tag: "@once" }, () => {
  for (const [setting, engine] of [
    ["auto", "native"],
    ["polyfill", "polyfill"],
  ]) {
    test(`a rule's effect plays, on the ${engine} engine`, async ({ tab }) => {
      await openWithReacts(tab, setting);
      await tab.scrollTo(400);
      const before = await tab.shot();
      expect((await tab.begin(go(tab, "/b"))).engine).toBe(engine);
      expectNear((await tab.layers())[1], { x: 500 });
      const first = await tab.shot();
      await tab.seek(100);
      const middle = await tab.shot();
      await keepFrames({ before, first, middle });
      if (tab.sees(engine)) {
        expect(first.differenceFrom(before)).toBeLessThan(0.001);
        expect([middle.is(20, 400, "#00f", 64), middle.is(480, 400, "#f00")]).toEqual([true, true]);
      }

      // So would a Suspense boundary's content, as it arrives in mid-flight.
      await tab.run(async () => {
        window.title = "changed";
        lab.rerender();
        await probe.until(() => document.querySelector("section[title]"));
        await probe.frames(10);
      });
      expect(await sequence(tab)).toEqual(["start"]);
      expect((await tab.shot()).differenceFrom(middle)).toBeLessThan(0.001);
      await tab.finish();

      await tab.complete(tab.back);
      expect(await tab.scrollTop()).toBe(400);
      expect(await sequence(tab)).toEqual(["start", "end", "start", "end"]);
    });
  }

  test("React's plays where no rule matches, also after a page effect", async ({ tab }) => {
    await openWithReacts(tab, "auto");
    await tab.complete(go(tab, "/b"));
    await tab.scrollTo(400);
    expect(await playReacts(tab, "/c")).toContain("::view-transition-group(_t_");
    expect([await sequence(tab), await tab.scrollTop()]).toEqual([["start", "end"], 0]);
  });
});
