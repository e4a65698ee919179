import { expectDrill } from "../support/routers";
import { expect } from "../support/test";
import { unusualAngular } from "./angular-app";
import { test } from "./installs";
import { openStyled } from "./tour";

const push = (tab, path) => () => tab.push(path);

async function expectThereAndBack(tab) {
  await tab.scrollTo(700);
  await expectDrill(tab, push(tab, "/item"), "forward", 0);
  await tab.scrollTo(300);
  await expectDrill(tab, tab.back, "back", 700);
  await expectDrill(tab, tab.forward, "forward", 300);
}

async function expectToStepAside(tab) {
  expect(await tab.countLayers(push(tab, "/item"), "#item")).toBe(0);
  await tab.countLayers(push(tab, "/shell/tabs/1"), "#tab1");
  expect(await tab.run(() => warnings)).toEqual([expect.stringContaining("plays nothing")]);
}

const CASES = {
  async "a remembered offset outlasts withInMemoryScrolling"(tab) {
    await expectThereAndBack(tab);
    await expectDrill(tab, push(tab, "/inbox"), "forward", 700);
    await tab.run(() => probe.frames(10));
    expect(await tab.scrollTop()).toBe(700);
  },
  async "a link is forward after Back out of an outlet or of a matrix parameter"(tab) {
    for (const path of ["/inbox(modal:x)", "/inbox;page=2"]) {
      await tab.countLayers(push(tab, path), "#inbox");
      await tab.back();
      await tab.run(() => probe.until(() => location.pathname === "/inbox"));
      await tab.arrive("#inbox");
      await expectDrill(tab, push(tab, "/item"), "forward", 0);
      await tab.complete(tab.back);
    }
  },
  async "a scope under a shell route moves its own outlet alone"(tab) {
    await tab.countLayers(push(tab, "/shell/tabs/1"), "#tab1");
    await tab.begin(push(tab, "/shell/tabs/2"));
    expect((await tab.run(() => probe.boxes())).map(({ top }) => top)).toEqual([100, 100]);
    await tab.finish();
  },
  async "a page that sets its query as it is made starts from the old page"(tab) {
    const before = await tab.shot();
    await tab.begin(push(tab, "/photo"));
    expect((await tab.shot()).differenceFrom(before)).toBeLessThan(0.001);
    await tab.finish();
    expect(await tab.run(() => [location.search, calls.length])).toEqual(["?zoom=1", 1]);
  },
};

export function testAngular(version: number, install) {
  const app = unusualAngular(version);
  const run = (name, action, variant = "usual") =>
    test(`Angular ${version}: ${name}`, ({ tab, serve }) =>
      serve(install, app, async (origin) => {
        await tab.driver.goto(`${origin}/inbox`);
        await tab.run((variant) => void (sessionStorage[variant] = "yes"), variant);
        await openStyled(tab, `${origin}/inbox`, "#inbox", { ready: variant !== "unknown" });
        await action(tab);
      }));
  for (const [name, action] of Object.entries(CASES)) run(name, action);
  if (version < 22) return;
  run("Back is Back on the Navigation API", expectThereAndBack, "platform");
  run("a router that the adapter does not know gets one warning", expectToStepAside, "unknown");
}
