import { expect, test } from "vitest";
import { chooseEngine } from "./choose-engine.js";

const plain = { hasApi: true, canHold: true, captures: 0, canTakeOver: false };

test("a plain page that can be held plays natively", () => {
  expect(chooseEngine(plain)).toEqual({ engine: "native" });
  expect(chooseEngine({ ...plain, asked: "auto", captures: 3 })).toEqual({ engine: "native" });
});

test.each([
  ["asked", { asked: "polyfill", hasApi: false }],
  ["no api", { hasApi: false, canHold: false }],
  ["interrupts", { canTakeOver: true, canHold: false }],
  ["popup", { obstacle: "popup", canHold: false }],
  ["not held", { canHold: false }],
  ["not held", { captures: 4 }],
])("the polyfill engine plays for the most lasting reason: %s", (reason, facts) => {
  expect(chooseEngine({ ...plain, ...facts })).toEqual({ engine: "polyfill", reason });
});
