import { expect, test } from "vitest";
import { slide } from "../effects/slide.js";
import { NOWHERE, rect } from "../motion/rect.js";
import { planMotion, planStoryboard } from "./storyboard.js";

const screen = rect(0, 0, 400, 700);
const [header, footer, sideBar] = ["header", "footer", "aside"].map((name) =>
  document.createElement(name),
);

function neighbour(element, box, fields = {}) {
  return { element, kind: "flow", box, seen: box, boxWithShadow: box, coveredBy: [], ...fields };
}

function snapshot(box, ...neighbours) {
  const clip = { open: screen, frame: screen, radii: [0] };
  return {
    box,
    boxWithShadow: box,
    screen,
    clip,
    room: clip,
    neighbours,
    surfaces: [],
    backing: [],
  };
}

const page = rect(0, 50, 400, 650);

test("a bar that is on both screens stays, above the pages", () => {
  const bar = neighbour(header, rect(0, 0, 400, 60), { kind: "fixed", isOnTop: true });
  const planned = planStoryboard(snapshot(page, bar), snapshot(page, bar));
  expect(planned).toMatchObject({ box: screen, still: [header], moving: new Set() });
});

test("a bar that only one page has moves with it", () => {
  const bar = neighbour(header, rect(0, 0, 400, 50), { kind: "fixed", isOnTop: true });
  const planned = planStoryboard(snapshot(page, bar), snapshot(page));
  expect(planned).toMatchObject({ box: screen, still: [], moving: new Set([header]) });
});

test("a footer that the new page pushes down moves too", () => {
  const footerAt = (top) => neighbour(footer, rect(0, top, 400, 100));
  const old = snapshot(rect(0, 0, 400, 200), footerAt(200));
  const planned = planStoryboard(old, snapshot(rect(0, 0, 400, 500), footerAt(500)));
  expect(planned).toMatchObject({ box: screen, moving: new Set([footer]) });
});

test("the box leaves a side bar alone, and reaches down to a footer that stays", () => {
  const around = [
    neighbour(sideBar, rect(0, 0, 100, 600)),
    neighbour(footer, rect(0, 600, 400, 100)),
  ];
  const short = snapshot(rect(100, 0, 300, 200), ...around);
  expect(planStoryboard(short, short).box).toEqual(rect(100, 0, 300, 600));
  expect(planStoryboard(short, short, undefined, () => true).box).toEqual(screen);
});

const fading = (old, next) =>
  planStoryboard(old, next, (box) =>
    planMotion({ effect: slide(), reversed: false }, box, old, next),
  );

test("a spinner that goes from over a bar fades, and the bar stays", () => {
  const spinner = neighbour(document.createElement("i"), rect(370, 10, 20, 20), {
    kind: "fixed",
    isOnTop: true,
  });
  const bar = neighbour(header, rect(0, 0, 400, 50), { kind: "fixed", isOnTop: true });
  const planned = fading(
    snapshot(page, { ...bar, coveredBy: [spinner.element] }, spinner),
    snapshot(page, bar),
  );
  expect(planned).toMatchObject({ still: [header], fading: [spinner.element], moving: new Set() });
});

test("a backdrop that hides a bar takes that along", () => {
  const shade = neighbour(document.createElement("div"), screen, { kind: "fixed", isOnTop: true });
  const bar = neighbour(header, rect(0, 0, 400, 50));
  const planned = fading(snapshot(page, bar, shade), snapshot(page, bar));
  expect(planned).toMatchObject({ fading: [], moving: new Set([shade.element, header]) });
});

test("the box reaches over the margins of a column, and up to a header", () => {
  const column = snapshot(rect(16, 70, 368, 630), neighbour(header, rect(0, 0, 400, 50)));
  expect(planStoryboard(column, column).box).toEqual(page);
});

test("the box does not reach under a header or a side bar that floats", () => {
  const floating = { kind: "lifted", isOnTop: true };
  const bars = [
    neighbour(header, rect(0, 0, 400, 50), floating),
    neighbour(sideBar, rect(0, 50, 100, 200), floating),
  ];
  const column = snapshot(rect(116, 70, 268, 630), ...bars);
  expect(planStoryboard(column, column).box).toEqual(rect(100, 50, 300, 650));
});

test("a neighbour that the page overlaps a little stays", () => {
  const overlapping = snapshot(rect(16, 120, 368, 580), neighbour(header, rect(0, 0, 400, 160)));
  expect(planStoryboard(overlapping, overlapping)).toMatchObject({
    box: overlapping.box,
    moving: new Set(),
  });
});

test("two empty pages have no storyboard", () => {
  expect(planStoryboard(snapshot(NOWHERE), snapshot(NOWHERE))).toBeUndefined();
});

test.each([
  [false, false, -400],
  [true, false, 400],
  [false, true, 400],
])("an effect is sampled across the box: reversed %s, right to left %s", (reversed, isRtl, end) => {
  const both = { ...snapshot(page), isRtl };
  const motionFor = (box) => planMotion({ effect: slide(), reversed }, box, both, both);
  const [keyframes] = planStoryboard(both, both, motionFor).layers.old.moving;
  expect(keyframes.at(-1)).toEqual({ transform: `translateX(${end}px)`, offset: 1 });
});

test("with no motion the old page stands in front, and nothing is to play", () => {
  const { layers } = planStoryboard(snapshot(page), snapshot(page));
  expect(layers.old).toMatchObject({ front: true, moving: [] });
  expect(layers.old.duration).toBeUndefined();
});
