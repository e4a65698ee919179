import type { Tab } from "./tab";
import { test as base, expect } from "./test";

/** Where e2e/pages/routers.jsx serves a page under a kind of router. */
export const addressOf = (kind: string, shell: string, page = "/a") =>
  `react-19/routers/${kind}/${shell}${kind.startsWith("hash") ? "#" : ""}${page}`;

export const pageNamed = (name: string) => `[data-page="${name}"]`;

/** Adds `openUnder`, which opens that app with the probe in it. */
export const test = base.extend({
  openUnder: ({ tab, open }, provide) =>
    provide(async (kind, shell = "window", page = "/a") => {
      await open(addressOf(kind, shell, page));
      await tab.arrive(pageNamed(page.slice(1)));
    }),
});

export const goBy = (tab: Tab, delta: number) => () => tab.run((delta) => router.go(delta), delta);

/** Plays a drill, and expects its direction, and the offset both at its start and after it. */
export async function expectDrill(tab: Tab, navigate, direction: string, offset: number) {
  await tab.begin(navigate);
  const [, arriving] = await tab.layers();
  const atStart = await tab.scrollTop();
  await tab.finish();
  expect({
    direction: (await tab.calls()).at(-1).direction,
    comesFrom: arriving.x > 0 ? "the right" : "the left",
    offsets: [atStart, await tab.scrollTop()],
  }).toEqual({
    direction,
    comesFrom: direction === "back" ? "the left" : "the right",
    offsets: [offset, offset],
  });
}
