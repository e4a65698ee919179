import type { Tab } from "./tab";
import { DEMO } from "./test";

/**
 * Opens a page of the demo as a new visitor would, but for the panel's `settings`. `early()` is off
 * unless they say otherwise: with it, the speed of the machine would decide which engine plays.
 */
export async function openDemo(tab: Tab, path: string, settings: object = {}) {
  await tab.driver.goto(`${DEMO}/icon/192`);
  await tab.run((settings) => {
    sessionStorage.clear();
    sessionStorage["demo-settings"] = JSON.stringify({ early: false, ...settings });
  }, settings);
  await tab.goto(DEMO + path);
  await tab.run(() => probe.idle());
}

/** For each effect: a page of the demo, and a link that is on screen 600 px down it. */
export const TOURS = [
  { effect: "drill", start: "/posts", link: "[href='/posts/6']" },
  { effect: "slide", start: "/shop/prints", link: "[href='/shop/posters']" },
  { effect: "hero", start: "/shop/prints", link: "[href='/product/7']" },
  { effect: "pinterest", start: "/board", link: "[href='/board/2']" },
  { effect: "instagram", start: "/profile", link: "[href='/profile/11']" },
];

/** The other effects, in the demo's gallery. */
export const GALLERY = Object.entries({
  sheet: 200,
  scroll: 200,
  "axis-x": 200,
  "axis-z": 500,
  poses: 500,
  custom: 600,
}).map(([effect, scroll]) => ({
  effect,
  start: "/effects",
  link: `[href='/effects/${effect}']`,
  scroll,
}));

/** The effects that are written as a `defineTransition`, and those with `blur`, two to a row. */
export const DEFINED = [
  ...["depth", "swap", "snap", "rotate", "strip", "film", "blind", "jaemin"],
  ...["sheet-blur", "pinterest-blur", "instagram-blur"],
].map((effect, index) => ({
  effect,
  start: "/effects",
  link: `[href='/effects/${effect}']`,
  scroll: 850 + 150 * Math.floor(index / 2),
}));
