import { test as base } from "./test";

/** Adds `lab`, which opens a development build of the lab, and `lines`, which takes what it has logged. */
export const test = base.extend({
  lab: ({ tab, open }, provide) =>
    provide(async (render) => {
      await open("react-19-strict/lab");
      await tab.run(async () => {
        window.lines = [];
        // To open one address again keeps its state.
        history.replaceState({}, "");
        console.log = (line) => lines.push(line);
        document.querySelector("link").sheet.insertRule("article { height: 2000px }");
        await probe.until(() => window.lab);
      });
      await tab.driver.evaluate(`lab.setUp(((render) => (path) => render(path, lab))(${render}))`);
    }),
  lines: ({ tab }, provide) =>
    provide(() => tab.run(() => probe.until(() => lines.length).then(() => lines.splice(0)))),
});

/** What `lab` takes, for plain pages under `debug` and a config. */
export const withConfig = (config) =>
  `(path, lab) => lab.h(lab.Ssgoi, { path, config: { debug: true, ...lab.calls, ...(${config})(lab) } },
    lab.h("article", { key: path, id: path.slice(1) }, path))`;
