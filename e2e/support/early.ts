import { test as base } from "./swipes";
import type { Tab } from "./tab";
import { expect, keepFrames } from "./test";

export const [LIST, PAGE, PLACEHOLDER, PICTURE] = ["#00f", "#f00", "#0f0", "#f0f"];

/** Adds `openList`, which opens the list of e2e/pages/early.jsx, scrolled, on a slow network. */
export const test = base.extend({
  openList: ({ tab, open }, provide) =>
    provide(async (variant = "plain", query = "") => {
      await open(`react-19/early/${variant}/list${query}`);
      await tab.arrive("#list");
      await tab.scrollTo(650);
      await tab.run(() => void (network.isSlow = true));
    }),
});

/** Runs in a page of Next's. Gives it the same `network`, which holds up all but prefetches. */
export function slowDownFetch() {
  const { fetch } = window;
  const waiting = [];
  window.network = {
    isSlow: true,
    answer: (outcome) => waiting.splice(0).forEach((resolve) => resolve(outcome)),
  };
  window.fetch = async (address, options) => {
    const isHeld = network.isSlow && !new Headers(options?.headers).has("next-router-prefetch");
    const outcome = isHeld && (await new Promise((resolve) => waiting.push(resolve)));
    if (outcome === "offline") throw new TypeError("Failed to fetch");
    return fetch(address, options);
  };
}

/** Has the server answer, and waits until what it has sent is in the DOM. */
export const answer = (tab: Tab, shown: string, outcome?: string) =>
  tab.run(
    async (shown, outcome) => {
      network.isSlow = false;
      network.answer(outcome);
      await probe.until(() => document.querySelector(shown));
      await probe.frames(2);
    },
    shown,
    outcome,
  );

/** Plays the motion to its end, where it waits for the page. */
export const playOut = (tab: Tab) =>
  tab.run(() => {
    for (const track of probe.tracks) if (track.playState !== "idle") track.finish();
    return probe.frames(3);
  });

export const callsOf = async (tab: Tab) => (await tab.calls()).map(({ call }) => call).join(" ");

/** What the app has been told is pending, and by which link. */
export const pendingOf = (tab: Tab) =>
  tab.run(() => [
    document.querySelector("#pending").title,
    ...[...document.querySelectorAll("[data-ssgoi-pending]")].map(({ id }) => id),
  ]);

/** All of the app that a navigation which never came must leave as it was. */
export const stateOf = (tab: Tab) =>
  tab.run(() => ({
    html: document.body.innerHTML,
    scrollY,
    address: location.href,
    entries: history.length,
    focus: document.activeElement.id,
  }));

export async function expectLike(tab: Tab, picture) {
  const shot = await tab.shot();
  await keepFrames({ shot, wanted: picture });
  expect(shot.differenceFrom(picture)).toBeLessThan(0.001);
}
