// @main @chromium
import { go, openLabWith } from "../support/lab";
import { expect, test } from "../support/test";

const mistakes = {
  'transitions[0].to must be a pattern such as "/posts/*"; got undefined': ({ drill }) => ({
    transitions: [{ from: "/a", transition: drill() }],
  }),
  "transitions[0].transition must be a called effect, as in drill(); got function": ({
    drill,
  }) => ({
    transitions: [{ from: "*", to: "*", transition: drill }],
  }),
  'slide() direction must be "left" or "right"; got "up"': ({ slide }) => ({
    defaultTransition: slide({ direction: "up" }),
  }),
  "spring.mass must be a finite number > 0; got 0": ({ drill }) => ({
    defaultTransition: drill({ spring: { mass: 0 } }),
  }),
  'spring.easing must be a CSS easing or a function; got "bouncy"': ({ drill }) => ({
    defaultTransition: drill({ spring: { duration: 200, easing: "bouncy" } }),
  }),
  "my own mistake": ({ drill }) => ({
    defaultTransition: drill(),
    middleware() {
      throw new Error("my own mistake");
    },
  }),
};

for (const [message, config] of Object.entries(mistakes)) {
  test(`is reported once, and the page shows: ${message}`, async ({ tab }) => {
    await openLabWith(tab, config);
    expect(await tab.countLayers(go(tab, "/b"), "#b")).toBe(0);
    expect(await tab.countLayers(go(tab, "/c"), "#c")).toBe(0);
    expect(await tab.errors()).toEqual([expect.stringContaining(message)]);
    expect(await tab.calls()).toEqual([]);
  });
}

test("an onStart that throws stops nothing", async ({ tab }) => {
  await openLabWith(tab, ({ drill }) => ({
    defaultTransition: drill(),
    onStart() {
      throw new Error("in onStart");
    },
  }));
  await tab.complete(go(tab, "/b"));
  expect(await tab.errors()).toEqual(["Error: in onStart"]);
  expect(await tab.calls()).toMatchObject([{ call: "end" }]);
});

test("an uncalled effect in a Server Component costs only its own rule", async ({ tab }) => {
  await tab.goto("/mistaken/a");
  expect(await tab.countLayers(() => tab.push("/mistaken/b"), "#b")).toBe(0);
  expect(await tab.countLayers(() => tab.push("/mistaken/c"), "#c")).toBeGreaterThan(0);
});
