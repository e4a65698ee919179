// @wide
import { DEFINED, openDemo } from "../support/demo";
import { go, openLabWith } from "../support/lab";
import { expect, expectNear, keepFrames, test, turnOf } from "../support/test";

for (const [index, { effect, start, link, scroll }] of DEFINED.entries()) {
  test(
    `${effect} is seamless, alike on both engines, and turns round`,
    { tag: ["@once", turnOf(index)] },
    async ({ tab }) => {
      await openDemo(tab, start);
      await tab.scrollTo(scroll);
      await tab.picturesLoaded();
      const live = await tab.shot();
      const shotAt = (ms) => tab.seek(ms).then(tab.shot);
      const expectAlike = async (a, b, bound, what) => {
        if (a.differenceFrom(b) > bound) await keepFrames({ [`${what} a`]: a, [`${what} b`]: b });
        expect.soft(a.differenceFrom(b), what).toBeLessThan(bound);
      };

      const middles = [];
      for (const engine of ["native", "polyfill"]) {
        const { duration, ...started } = await tab.begin(() => tab.click(link));
        expect(started.engine).toBe(engine);
        await expectAlike(await tab.shot(), live, 0.001, `the first frame, ${engine}`);
        await tab.picturesLoaded();
        const middle = await shotAt(duration * 0.3);
        expect(middle.differenceFrom(live), "it moves").toBeGreaterThan(0.01);
        middles.push(middle);

        if (engine === "native") {
          // WebKitGTK paints a layer only once it has come near the screen.
          await tab.seek(duration * 0.7);
          const last = await shotAt(duration);
          await tab.finish();
          await expectAlike(last, await tab.shot(), 0.001, "the last frame");
          await tab.run(() => void (document.startViewTransition = undefined));
          await tab.complete(tab.back);
        }
      }
      await expectAlike(...middles, 0.01, "the two engines");

      await tab.run(async () => {
        const [first] = probe.tracks.filter(({ playState }) => playState === "paused");
        history.back();
        await probe.until(() => first.playState === "idle");
      });
      const { duration } = await tab.run(() => probe.started());
      await expectAlike(await shotAt(0), middles[1], 0.002, "the turn");
      await expectAlike(await shotAt(duration), live, 0.001, "the end of the turn");
      await tab.finish();
    },
  );
}

test("the parts of an effect lie over the pages and under a bar, and run no script", async ({
  tab,
  engine,
}) => {
  await openLabWith(tab, ({ defineTransition }) => ({
    defaultTransition: defineTransition({
      old: () => ({}),
      new: (progress) => ({ opacity: progress }),
      parts: [
        (progress) => ({
          width: "100px",
          background: "#0f0",
          transform: `translateX(${400 * progress}px)`,
        }),
      ],
      spring: { duration: 400, easing: "linear" },
    }),
  }));
  await tab.run(() => void document.body.append(document.createElement("nav")));
  const expectPartAt = async (left) => {
    await tab.seek(100);
    expectNear((await tab.shot()).boxOf("#0f0"), { left, right: left + 100, top: 0, bottom: 650 });
  };
  expect((await tab.begin(go(tab, "/b"))).engine).toBe(engine);
  await expectPartAt(100);
  await tab.finish();
  await tab.begin(tab.back);
  await expectPartAt(300);

  const frames = await tab.run(async () => {
    let count = 0;
    const original = requestAnimationFrame;
    window.requestAnimationFrame = (call) => (count++, original(call));
    const paused = probe.tracks.filter(({ playState }) => playState === "paused");
    await Promise.allSettled(paused.map((animation) => (animation.play(), animation.finished)));
    return count;
  });
  expect(frames).toBe(0);
  await tab.run(() => probe.idle());
});
