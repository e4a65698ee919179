import { expect, test } from "vitest";
import { chooseStop } from "./choose-stop.js";

test.each([
  ["at rest, the nearest", 330, 0, 240],
  ["slowly, still the nearest", 260, 0.1, 240],
  ["a fling, the next on its way", 260, 0.3, 600],
  ["a fling back, although another is nearer", 580, -0.3, 240],
  ["a hard fling, past the next", 560, -3, 0],
  ["a fling beyond the last, that", 600, 2, 600],
])("%s", (_, place, speed, stop) => {
  expect(chooseStop([0, 240, 600], place, speed)).toBe(stop);
});
