import sharp from "sharp";
import { DEFINED, GALLERY, TOURS, openDemo } from "../support/demo";
import { test } from "../support/swipes";

const FRAME = 33;
const PAUSE = 550;
const PHONE = { width: 390, height: 720 };

test.beforeEach(({ tab }) => tab.driver.page.setViewportSize(PHONE));

test("records the README's animation", async ({ tab }) => {
  test.setTimeout(300_000);
  const frames = [];
  const take = async (delay: number) =>
    frames.push({ delay, image: await (await tab.shot()).image().resize(260).png().toBuffer() });

  await openDemo(tab, "/posts");
  await tab.picturesLoaded();
  await take(PAUSE);
  for (const pressed of [
    ...["[href='/posts/1']", ".bar .action", ".handle", ".sheet .action", ".back"],
    ...[".tab-bar [href='/shop/prints']", "[href='/product/1']", ".back"],
    ...[".tab-bar [href='/board']", "[href='/board/1']", ".back"],
    ".tab-bar [href='/posts']",
  ]) {
    await tab.begin(() => tab.click(pressed));
    await tab.picturesLoaded();
    for (let ms = FRAME; ms < 350; ms += FRAME) {
      await tab.seek(ms);
      await take(FRAME);
    }
    await tab.land();
    await take(PAUSE);
  }
  const images = frames.map(({ image }) => image);
  await sharp(images, { join: { animated: true } })
    .webp({ quality: 55, effort: 6, delay: frames.map(({ delay }) => delay) })
    .toFile("docs/pictures/demo.webp");
});

const MOMENTS = [50, 90, 140, 220];
/** For the effects that have a pace of their own. */
const OWN_MOMENTS = {
  poses: [60, 140, 410, 470],
  depth: [40, 70, 140, 220],
  swap: [40, 70, 140, 220],
  snap: [20, 35, 70, 110],
  rotate: [150, 290, 420, 560],
  film: [170, 400, 600, 830],
  blind: [110, 200, 510, 600],
  jaemin: [230, 380, 520, 680],
};

async function saveStrip(name: string, images, shim = 6) {
  const parts = await Promise.all(images.map((image) => image.png().toBuffer()));
  await sharp(parts, { join: { across: parts.length, shim, background: "#888" } })
    .webp({ quality: 70, effort: 6 })
    .toFile(`docs/pictures/${name}.webp`);
}

const small = async (tab) => (await tab.shot()).image().resize(130);

const fade = { effect: "fade", start: "/effects", link: "[href='/effects/fade']", scroll: 600 };
for (const { effect, start, link, scroll = 600 } of [...TOURS, ...GALLERY, ...DEFINED, fade]) {
  test(effect, async ({ tab }) => {
    await openDemo(tab, start);
    await tab.picturesLoaded();
    // On a screen this narrow, the board's tile would be under the title bar.
    await tab.scrollTo(effect === "pinterest" ? 300 : scroll);
    const images = [await small(tab)];
    await tab.begin(() => tab.click(link));
    const moments = OWN_MOMENTS[effect] ?? MOMENTS;
    for (const ms of moments) images.push(await tab.seek(ms).then(() => small(tab)));
    await tab.finish();
    await saveStrip(effect, [...images, await small(tab)]);
  });
}

test("swipe", async ({ tab, hand }) => {
  await openDemo(tab, "/posts");
  const finger = await hand();
  await tab.complete(() => tab.click("[href='/posts/2']"));
  await tab.picturesLoaded();
  const images = [await small(tab)];
  await finger.drag([10, 300], [40, 300]);
  for (const x of [70, 150, 230, 310])
    images.push(await finger.move(x, 300).then(() => small(tab)));
  await finger.up();
  await tab.arrive("[href='/posts/2']");
  await saveStrip("swipe", [...images, await small(tab)]);
});

/** Pictures a screen, the motion that `start` sets off there, and where that ends. */
async function saveMotion(name: string, tab, start: () => Promise<unknown>) {
  const images = [await small(tab)];
  await tab.begin(start);
  for (const ms of MOMENTS) images.push(await tab.seek(ms).then(() => small(tab)));
  await tab.land();
  await saveStrip(name, [...images, await small(tab)]);
}

test("zoom", async ({ tab }) => {
  await openDemo(tab, "/album");
  await tab.picturesLoaded();
  await saveMotion("zoom", tab, () => tab.click("[href='/album/photo/2']"));
});

test("element-sheet", async ({ tab }) => {
  await openDemo(tab, "/posts/1");
  await tab.picturesLoaded();
  await saveMotion("element-sheet", tab, () => tab.click(".bar .action"));
});

test("reflow", async ({ tab }) => {
  await openDemo(tab, "/pack");
  await tab.picturesLoaded();
  await saveMotion("reflow", tab, () => tab.click("[aria-label='Remove Map']"));
});

test("tabs", async ({ tab, hand }) => {
  await openDemo(tab, "/shop/posters");
  const finger = await hand();
  await tab.picturesLoaded();
  await tab.complete(() => tab.click(".shop-tabs [href='/shop/prints']"));
  await tab.picturesLoaded();
  const images = [await small(tab)];
  await finger.drag([370, 300], [340, 300]);
  for (const x of [310, 230, 150, 70])
    images.push(await finger.move(x, 300).then(() => small(tab)));
  await finger.up();
  await tab.arrive(".posters");
  await saveStrip("tabs", [...images, await small(tab)]);
});

test("elements", async ({ tab, open }) => {
  await open("react-19/swatches");
  await tab.run(() => probe.frames(5));
  const column = async (left: number) =>
    (await tab.shot()).image().extract({ left, top: 0, width: 100, height: 560 });
  const images = [await column(0)];
  await tab.begin(() => tab.run(() => show(true)));
  for (const ms of MOMENTS) images.push(await tab.seek(ms).then(() => column(100)));
  await tab.finish();
  await saveStrip("elements", [...images, await column(100)], 1);
});

for (const [name, start, link] of [
  ["early", "/posts", "[href='/posts/1']"],
  ["early-tile", "/board", "[href='/board/1']"],
]) {
  test(name, async ({ tab }) => {
    await openDemo(tab, start, { delay: 2000, early: true });
    await tab.driver.page.waitForLoadState("networkidle");
    const images = [await small(tab)];
    const { duration } = await tab.begin(() => tab.click(link));
    for (const ms of [60, 140, duration]) images.push(await tab.seek(ms).then(() => small(tab)));
    await tab.run(() => probe.until(() => document.querySelector(".back")));
    await tab.picturesLoaded();
    await tab.seek(70);
    await tab.run((duration) => {
      for (const track of probe.tracks) {
        if (track.effect.getTiming().duration === duration) track.currentTime = duration;
      }
      return probe.frames(2);
    }, duration);
    images.push(await small(tab));
    await tab.finish();
    await saveStrip(name, [...images, await small(tab)]);
  });
}

test("title-bar", async ({ tab, open }) => {
  await open("react-19/market/own/feed");
  await tab.arrive("article");
  const top = async () =>
    (await tab.shot())
      .image()
      .extract({ left: 0, top: 0, width: PHONE.width, height: 170 })
      .resize(200);
  const images = [await top()];
  await tab.begin(() => tab.push("/item/1"));
  for (const ms of [60, 110, 170]) images.push(await tab.seek(ms).then(top));
  await tab.finish();
  await saveStrip("title-bar", [...images, await top()]);
});
