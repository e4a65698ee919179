// @wide @chromium
import { findMovedBar, findSteadyBars } from "../support/middle";
import { readScreen } from "../support/read-screen";
import { screencast } from "../support/screencast";
import { expect, keepFrames, test } from "../support/test";
import { loadApp } from "../support/try-app";

// A paused transition hides faults that come from timing. Here every presented frame is looked at.

const scrolled = { "first length": "long", "first offset": "middle" };
const painted = { "first shape": "painted", "second shape": "painted" };

const APPS = {
  "a docs site with a skip link": {
    shell: "fixed side bar",
    header: "fixed",
    extra: "skip link",
    ...scrolled,
  },
  "a spinner that goes": {
    header: "sticky",
    footer: "tab bar",
    spinner: "until the commit",
    ...painted,
  },
  "a panel whose new page has glass": {
    shell: "inset panel",
    header: "in the flow",
    "second top bar": "glass",
  },
  "a skeleton under a flight": { effect: "hero", header: "fixed", "second arrival": "skeleton" },
};

for (const [name, app] of Object.entries(APPS)) {
  test(`no presented frame moves a bar or loses a flight in ${name}`, async ({ tab, open }) => {
    await open("react-19/ordinary");
    await loadApp(tab, app);
    await tab.run(() => (visitor.prepare("first"), probe.frames(3)));
    const look = async () => ({ pixels: await tab.shot(), ...(await tab.run(readScreen)) });
    const old = await look();
    const frames = await screencast(tab.driver.page, () =>
      tab.run(async () => {
        // Slower, so that a busy machine still presents frames in between.
        probe.rate = 0.3;
        visitor.follow();
        await probe.started();
        await probe.frames(4);
        visitor.goOn();
        await probe.idle();
      }),
    );
    const next = await look();
    const bars = findSteadyBars(old, next);
    expect(bars.length).toBeGreaterThan(0);
    const isBetween = ({ pixels }) =>
      [old, next].every((live) => pixels.differenceFrom(live.pixels));
    expect(frames.some(isBetween)).toBe(true);
    const faults = frames.map(({ pixels }) => {
      const hasLostFlight = old.flyer && !pixels.boxOf("#00f", 50);
      return hasLostFlight ? "the picture that flies has gone" : findMovedBar(pixels, bars, old);
    });
    await keepFrames(
      Object.fromEntries(
        frames.map(({ pixels }, index) => [`${index} ${faults[index] ?? ""}`, pixels]),
      ),
    );
    expect(faults.filter(Boolean)).toEqual([]);
  });
}
