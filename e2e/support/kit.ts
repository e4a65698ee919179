import { test as base } from "./test";

let runs = 0;

export const test = base.extend({
  /**
   * Opens e2e/pages/kit.jsx with an app: a function of `kit`, which runs in the page and returns
   * what renders a path. Its `file(name)` is an address whose requests are logged.
   */
  mount: ({ tab, open, pages }, provide) =>
    provide(async (app) => {
      await open("react-19/kit");
      await fetch(`${pages}/logged`);
      await tab.driver.evaluate(
        `kit.mount((${app})({ ...kit, file: (name) => "/logged/${runs++}/" + name }))`,
      );
    }),
  /** The requests since it was last called, once the page has had time to make them. */
  requests: ({ tab, pages }, provide) =>
    provide(async () => {
      await tab.run(() =>
        probe
          .frames(10)
          .then(() => fetch("/page.css"))
          .then(() => {}),
      );
      return (await (await fetch(`${pages}/logged`)).json()).sort();
    }),
});

export async function countNodes(tab) {
  const devtools = await tab.driver.page.context().newCDPSession(tab.driver.page);
  await tab.run(() => void (probe.tracks.length = 0));
  for (let pass = 0; pass < 3; pass++) await devtools.send("HeapProfiler.collectGarbage");
  const { nodes } = await devtools.send("Memory.getDOMCounters");
  await devtools.detach();
  return nodes;
}

export const CHROMIUM_ONLY = "@not-firefox @not-webkit";
