import { VIEWPORT } from "../browsers/driver";
import { judge, letPicturesFollow } from "./first-and-last";
import { buildApp, shrink } from "./ordinary-pages";

/** Runs in the page. Lets the app do what it does by itself. Resolves with whether it did any. */
async function settle() {
  const isOwn = (animation) =>
    animation.animationName &&
    animation.playState === "running" &&
    animation.timeline === document.timeline &&
    !animation.effect.pseudoElement;
  const hasChanged = visitor.goOn() || !!document.querySelector("[data-scroll]");
  await probe.frames(2);
  await probe.until(() => !document.getAnimations().some(isOwn));
  await Promise.allSettled([...document.images].map((image) => image.decode()));
  return hasChanged;
}

async function leave(tab, page, navigate) {
  await tab.run((page) => (visitor.prepare(page), probe.frames(2)), page);
  const hasGone = (page) => probe.until(() => visitor.page() !== page);
  return judge(
    tab,
    () => navigate().then(() => tab.run(hasGone, page)),
    async () => (await tab.run(settle)) && tab.run(letPicturesFollow),
    { isDrawn: true },
  );
}

export async function loadApp(tab, app) {
  const built = buildApp(app);
  const { page } = tab.driver;
  if (page && page.viewportSize().width !== built.width) {
    await page.setViewportSize({ ...VIEWPORT, width: built.width });
  }
  await tab.run((built) => {
    probe.tracks.length = 0;
    return visitor.load(built);
  }, built);
  await tab.run(settle);
}

/** Follows a link in an app, and goes Back. Returns the engines that played, and the first fault. */
export async function tryApp(tab, app) {
  await loadApp(tab, app);
  const link = await leave(tab, "first", () => tab.run(() => visitor.follow()));
  if (link.fault)
    return { ...link, engines: [link.engine], fault: `link, ${link.engine}: ${link.fault}` };
  const back = await leave(tab, "second", tab.back);
  const fault = back.fault && `Back, ${back.engine}: ${back.fault}`;
  return { ...back, engines: [link.engine, back.engine], fault };
}

/** A smaller app that fails too, with its fault. With FRAMES set, its frames are the ones kept. */
export async function smallestFailure(tab, app) {
  const smallest = await shrink(app, async (smaller) => (await tryApp(tab, smaller)).fault);
  return { app: smallest, fault: (await tryApp(tab, smallest)).fault };
}
