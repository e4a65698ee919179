import { mkdirSync } from "node:fs";
import sharp from "sharp";
import { DEFINED, GALLERY, TOURS, openDemo } from "../support/demo";
import { advance, restartClock } from "../support/finger";
import { test } from "../support/swipes";

const MOMENTS = [0, 30, 60, 100, 160, 260];

async function saveSheet(frames, across, name) {
  const small = frames.map((frame) => frame.image().resize(240).png().toBuffer());
  const join = { across, shim: 6, background: "#444" };
  mkdirSync("films", { recursive: true });
  await sharp(await Promise.all(small), { join }).toFile(`films/${name}.png`);
}

// For looking at, not for asserting: one row forward and one row back, between the live pages.
for (const { effect, start, link, scroll = 600 } of [...TOURS, ...GALLERY, ...DEFINED]) {
  test(effect, async ({ tab }, { project }) => {
    await openDemo(tab, start);
    await tab.picturesLoaded();
    await tab.scrollTo(scroll);
    const frames = [];
    for (const navigate of [() => tab.click(link), tab.back]) {
      frames.push(await tab.shot());
      const { duration } = await tab.begin(navigate);
      const isTimed = ["rotate", "film", "blind", "jaemin"].includes(effect);
      for (const [index, ms] of MOMENTS.entries()) {
        await tab.seek(isTimed ? (duration * index) / MOMENTS.length : ms);
        frames.push(await tab.shot());
      }
      await tab.finish();
      frames.push(await tab.shot());
    }
    await saveSheet(frames, frames.length / 2, `${effect}-${project.name}`);
  });
}

test("elements", async ({ tab }, { project }) => {
  await openDemo(tab, "/pack");
  await tab.picturesLoaded();
  const frames = [];
  for (const button of [
    ".trip button:nth-child(3)",
    ".packing .button",
    "[aria-label='Remove Stove']",
  ]) {
    await tab.begin(() => tab.click(button));
    for (const ms of MOMENTS) {
      await tab.seek(ms);
      frames.push(await tab.shot());
    }
    await tab.finish();
  }
  await saveSheet(frames, MOMENTS.length, `elements-${project.name}`);
});

for (const { effect, start, link } of TOURS) {
  test(`swipe ${effect}`, async ({ tab, hand }, { project }) => {
    await openDemo(tab, start);
    const finger = await hand();
    await tab.picturesLoaded();
    await tab.scrollTo(600);
    await tab.complete(() => tab.click(link));
    const pulled = effect === "pinterest" || effect === "instagram";
    const along = (way: number) => (pulled ? [200 + way / 4, 200 + way] : [10 + way, 300]);
    const frames = [await tab.shot()];
    await finger.drag(along(0), along(40));
    for (const way of [60, 160, 280]) {
      await finger.move(...along(way));
      frames.push(await tab.shot());
    }
    await advance(tab, 0);
    await finger.up();
    for (const ms of [60, 80, 200]) {
      await advance(tab, ms);
      frames.push(await tab.shot());
    }
    await restartClock(tab);
    await tab.arrive(link);
    await saveSheet([...frames, await tab.shot()], 8, `swipe-${effect}-${project.name}`);
  });
}
