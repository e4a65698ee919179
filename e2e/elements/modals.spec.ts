// @main-in-chromium @crosswise
import { test } from "../support/swipes";
import { expect, expectNear } from "../support/test";

// On e2e/pages/modals.jsx, where a modal is red and its tile blue.

const TILE = { left: 40, top: 500, right: 140, bottom: 600 };
const DIALOG = { left: 50, top: 100, right: 450, bottom: 300 };

/** Opens or closes the scene's modal, and holds it at the start of its motion. */
const toggle = (tab, isOpen: boolean) =>
  tab.run((isOpen) => (app.setIsOpen(isOpen), freeze()), isOpen);
const seekTo = (tab, ms: number) => tab.run((ms) => (seek(ms), probe.frames(2)), ms);
const landAll = (tab) => tab.run(() => land());
const topOf = (tab) => tab.run(() => box(".sheet").top);
const dismissals = (tab) => tab.run(() => app.dismissals);
const greyOf = (shot) => shot.at(480, 20)[0];

async function openModal(tab, name: string, props = {}) {
  await tab.run((name, props) => settle(name, props), name, props);
  await toggle(tab, true);
  await landAll(tab);
}

/** Expects a window that is some share of the way from the tile to a box, with a backdrop to match. */
function expectBetween(shot, box, { hasBackdrop = true } = {}) {
  const seen = shot.boxOf("#f00");
  const share = (seen.top - TILE.top) / (box.top - TILE.top);
  expect(share).toBeGreaterThan(0.2);
  expect(share).toBeLessThan(0.8);
  const sides = Object.entries(TILE).map(([side, from]) => [
    side,
    from + (box[side] - from) * share,
  ]);
  expectNear(seen, Object.fromEntries(sides), 2.5);
  if (hasBackdrop) expectNear({ grey: greyOf(shot) }, { grey: 255 * (1 - 0.8 * share) }, 6);
}

test.describe("modals", { tag: "@once" }, () => {
  test.beforeEach(({ open }) => open("react-19/modals"));

  test("a dialog opens out of its tile, and closes into it from the top layer", async ({ tab }) => {
    await tab.run(() => settle("Photo"));
    const html = await tab.run(() => document.body.innerHTML);
    const closed = await tab.shot();
    await toggle(tab, true);
    expect((await tab.shot()).differenceFrom(closed)).toBe(0);
    await seekTo(tab, 90);
    expectBetween(await tab.shot(), DIALOG);
    await landAll(tab);
    const opened = await tab.shot();
    expectNear(opened.boxOf("#f00"), DIALOG);

    await toggle(tab, false);
    expect(await tab.run(() => !!document.querySelector(":modal"))).toBe(false);
    expect((await tab.shot()).differenceFrom(opened)).toBeLessThan(0.0005);
    await seekTo(tab, 90);
    const leaving = await tab.shot();
    expectBetween(leaving, DIALOG);
    // Opened again, it turns round.
    await toggle(tab, true);
    expect((await tab.shot()).differenceFrom(leaving)).toBeLessThan(0.002);
    await toggle(tab, false);
    await landAll(tab);
    expect(await tab.run(() => document.body.innerHTML)).toBe(html);
  });

  test("with its tile off screen it fades, and nothing leaves twice after Escape", async ({
    tab,
  }) => {
    await openModal(tab, "Photo");
    await tab.scrollTo(1000);
    await tab.run(async () => {
      document.querySelector("dialog").close();
      await freeze();
      await probe.until(() => document.querySelectorAll("dialog").length === 1);
      seek(50);
    });
    expect(await tab.run(() => document.querySelector("dialog").inert)).toBe(true);
    expectNear(await tab.run(() => box("dialog")), DIALOG);
    expect(await tab.run(() => opacity("dialog"))).toBeCloseTo(0.5, 1);
    await landAll(tab);
    expect(await tab.run(() => [names("dialog"), app.dismissals])).toEqual(["", 1]);
  });

  test("a dialog and a popover that stay mounted play as they open and close", async ({ tab }) => {
    await tab.run(() => settle("Kept"));
    const html = await tab.run(() => document.body.innerHTML);
    await tab.run(() => (document.getElementById("opener").focus(), kept.showModal(), freeze()));
    await seekTo(tab, 90);
    expectBetween(await tab.shot(), DIALOG);
    await landAll(tab);
    await tab.run(() => (kept.close(), freeze()));
    await seekTo(tab, 90);
    const leaving = await tab.shot();
    expectBetween(leaving, DIALOG);
    expect(await tab.run(() => document.activeElement.id)).toBe("opener");
    await tab.run(() => (document.getElementById("kept").showModal(), freeze()));
    expect(await tab.run(() => names("dialog"))).toBe("kept");
    expect((await tab.shot()).differenceFrom(leaving)).toBeLessThan(0.002);
    await tab.run(() => (kept.close(), freeze().then(land)));

    await tab.begin(() => tab.click("#opener"));
    expectNear(await tab.run(() => box("#menu")), { top: 700 });
    await tab.finish();
    // A press outside closes it.
    await tab.begin(() => tab.driver.clickAt(300, 100));
    expect(
      await tab.run(() =>
        [...document.querySelectorAll("#menu")].map((each) => each.matches(":popover-open")),
      ),
    ).toEqual([false, true]);
    expectNear((await tab.shot()).boxOf("#f00"), { top: 400, bottom: 700, left: 0, right: 500 });
    await tab.finish();
    expect(await tab.run(() => document.body.innerHTML)).toBe(html);
  });

  test("a closed dialog leaves once, although its wrapper is removed", async ({ tab }) => {
    const closeAndLook = async (props) => {
      const played = await tab.run(async (props) => {
        await settle("Framed", props);
        // As in a browser that sends no such event to a dialog.
        addEventListener("beforetoggle", (event) => event.stopPropagation(), true);
        app.setIsOpen(true);
        document.querySelector("dialog").showModal();
        await freeze();
        const played = animated().length;
        await land();
        render("Framed", props);
        await freeze();
        const dialog = document.querySelector("dialog");
        dialog.close();
        await freeze();
        await probe.until(() => !dialog.isConnected || dialog.closest("[inert]"));
        return played;
      }, props);
      const seen = (await tab.shot()).boxOf("#f00");
      await landAll(tab);
      return [played, seen];
    };
    // The dialog and its backdrop.
    expect(await closeAndLook({})).toEqual([2, { ...DIALOG }]);
    expect(await closeAndLook({ isInner: true })).toEqual([1, null]);
  });

  test("a modal route's sheet leaves although the address has changed", async ({ tab }) => {
    await tab.run(async () => {
      await settle("Wrapped", { on: true });
      history.replaceState(null, "", `${location.pathname}/closed`);
      await show("Wrapped", { on: false });
    });
    expectNear({ top: await topOf(tab) }, { top: 300 });
  });

  test("a sheet starts just beyond its edge, and a zoom on its tile, in any parent", async ({
    tab,
  }) => {
    const style = { position: "absolute", left: 100, top: 100, width: 80, height: 60 };
    const centred = { ...style, transform: "translate(-50%, -50%)" };
    for (const parent of [{ transform: "scale(0.5)" }, { zoom: 2 }]) {
      for (const [side, edge, place] of [
        ["bottom", "top", 700],
        ["top", "bottom", 0],
        ["left", "right", 0],
        ["right", "left", 500],
      ]) {
        const seen = await tab.run(
          async (props) => {
            await settle("Nested", props);
            app.setIsOpen(true);
            await freeze();
            // WebKitGTK measures in zoomed px.
            const zoom = "currentCSSZoom" in modal ? 1 : (props.parent.zoom ?? 1);
            const { left, top, right, bottom } = box("#modal");
            app.setIsOpen(false);
            return {
              left: left * zoom,
              top: top * zoom,
              right: right * zoom,
              bottom: bottom * zoom,
            };
          },
          { parent, style, side },
        );
        expectNear(seen, { [edge]: place });
      }
      await openModal(tab, "Nested", { parent, style: centred, tile: "tile" });
      const place = (await tab.shot()).boxOf("#f00");
      await toggle(tab, false);
      await seekTo(tab, 90);
      expectBetween(await tab.shot(), place, { hasBackdrop: false });
    }
  });

  test("a sheet follows the finger, and goes home or on from there", async ({ tab, hand }) => {
    await openModal(tab, "Sheet");
    const finger = await hand();
    await tab.scrollTo(500);
    // From the button, which is not to be clicked.
    await finger.drag([100, 330], [110, 520]);
    expectNear({ top: await topOf(tab) }, { top: 490 });
    await finger.up();
    await tab.arrive(".sheet");
    expect(await tab.run(() => [box(".sheet").top, app.clicks, app.dismissals, scrollY])).toEqual([
      300, 0, 0, 500,
    ]);

    await finger.drag([300, 310], [300, 340]);
    await finger.move(300, 390, 50);
    const start = await tab.run(() => probe.tracks.length);
    await finger.up(0);
    await tab.run(() => probe.until(() => !document.querySelector(".sheet")));
    expect(await dismissals(tab)).toBe(1);
    // The exit starts where the finger was, at its 1 px per ms.
    const tops = await tab.run((start) => {
      const [first, second] = probe.tracks[start].effect.getKeyframes();
      const { easing } = probe.tracks[start].effect.getTiming();
      const shares = [...easing.matchAll(/([\d.]+) [\d.]+%/g)].map(([, share]) => +share);
      const [from, to] = [first, second].map(({ transform }) => new DOMMatrix(transform).f);
      return shares.slice(0, 2).map((share) => from + (to - from) * share);
    }, start);
    expectNear({ from: tops[0], way: tops[1] - tops[0] }, { from: 80, way: 13 }, 3);
  });

  test("a sheet that is kept comes home, and waits for a slow app", async ({ tab, hand }) => {
    await openModal(tab, "Sheet");
    const finger = await hand();
    await tab.run(() => void (app.refuses = true));
    await finger.drag([300, 320], [300, 560]);
    await finger.up();
    await tab.arrive(".sheet");
    expect([await topOf(tab), await dismissals(tab)]).toEqual([300, 1]);

    for (const upset of [finger.second, finger.cancel]) {
      await finger.drag([300, 320], [300, 600]);
      await upset();
      await tab.arrive(".sheet");
      if (upset === finger.second || !finger.touches) await finger.up();
    }
    await tab.run(() => void (app.delay = new Promise((resolve) => (window.load = resolve))));
    await finger.drag([300, 320], [300, 600]);
    await finger.up();
    await tab.run(() => probe.until(() => box(".sheet").top >= 700).then(() => probe.frames(10)));
    expect([await topOf(tab), await dismissals(tab)]).toEqual([700, 2]);
    await tab.run(() => (load(), probe.until(() => !document.querySelector(".sheet"))));
  });

  test("a sheet is caught as it enters, and its scroller scrolls first", async ({ tab, hand }) => {
    await tab.run(() => settle("Sheet"));
    const finger = await hand();
    await toggle(tab, true);
    await seekTo(tab, 100);
    const top = await topOf(tab);
    await finger.drag([300, 650], [300, 600]);
    expectNear({ top: await topOf(tab) }, { top: top - 50 });
    await finger.up();
    await tab.arrive(".sheet");

    await tab.run(() => void (scroller.scrollTop = 30));
    await finger.drag([300, 400], [300, 500]);
    expect(await topOf(tab)).toBe(300);
    await finger.up();
    if (finger.touches) expect(await tab.run(() => scroller.scrollTop)).toBe(0);
    await tab.run(() => void (scroller.scrollTop = 0));
    await finger.drag([300, 400], [300, 500]);
    expectNear({ top: await topOf(tab) }, { top: 400 });
    // Removed under the finger, it leaves from there.
    await toggle(tab, false);
    expectNear({ top: await topOf(tab) }, { top: 400 });
    await finger.move(300, 690);
    await finger.up();
    await landAll(tab);
    expect(await dismissals(tab)).toBe(0);
  });

  test("a photo hangs on the finger, and a drawer goes sideways in a scaled parent", async ({
    tab,
    hand,
  }) => {
    await openModal(tab, "Photo");
    const finger = await hand();
    await finger.drag([350, 250], [300, 400]);
    const { left, top, width, height } = await tab.run(() => box("dialog"));
    expectNear({ x: left + width * 0.75, y: top + height * 0.75 }, { x: 300, y: 400 });
    expect(width).toBeLessThan(370);
    await finger.move(300, 560);
    await finger.up();
    await tab.run(() => probe.until(() => !document.querySelector("dialog")));

    await tab.run(() => void (document.dir = "rtl"));
    const style = { position: "absolute", insetInlineStart: 0, width: 600, height: 600 };
    const parent = { transform: "scale(0.5)", transformOrigin: "100% 0" };
    await openModal(tab, "Nested", { parent, style, side: "left" });
    await finger.drag([250, 100], [350, 100]);
    expectNear(await tab.run(() => box("#modal")), { left: 300 });
    await finger.move(450, 100);
    await finger.up();
    await tab.run(() => probe.until(() => !window.modal));
    expect(await dismissals(tab)).toBe(2);
  });

  test("each mistake is named", async ({ tab }) => {
    await tab.run(() => settle("Mistaken"));
    expect((await tab.errors()).sort()).toEqual(
      [
        "dragToDismiss()'s argument must be a function",
        'sheet() side must be "bottom" or "top" or "left" or "right"; got "under"',
        "transition() gesture must be dragToDismiss(onDismiss); got function",
        "zoom() tile must be the data-zoom-key of an element",
      ].map((text) => expect.stringContaining(text)),
    );
  });
});
