import { afterEach, expect, test, vi } from "vitest";
import { sheet as elementSheet } from "../elements/effects/sheet.js";
import { swipeBack } from "../gestures/back/swipe-back.js";
import * as effects from "../view-transitions.js";
import { audit } from "../rules/audit.js";

const { auto, blind, defineTransition, drill, fade, film, poses, sheet } = effects;

afterEach(() => vi.restoreAllMocks());

function messagesOf(config) {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  audit(config);
  return logged.mock.calls.map(([error]) => error.message);
}

const withRule = (rule) => ({ transitions: [{ transition: drill(), ...rule }] });
const withEffect = (defaultTransition) => ({ defaultTransition });
const still = () => ({});

test.each([
  [
    'The config has no "defaulttransition". Did you mean "defaultTransition"?',
    { defaulttransition: 1 },
  ],
  ['The config has no "preserveScroll". Did you mean "scroll"?', { preserveScroll: true }],
  [
    'transitions[0] has no "symetric". Did you mean "symmetric"?',
    withRule({ from: "*", to: "*", symetric: 1 }),
  ],
  ['transitions[0] has no "exclude". Did you mean "except"?', withRule({ on: "*", exclude: "/a" })],
  ['blind() has no "blindColor". Did you mean "color"?', withEffect(blind({ blindColor: "red" }))],
  ['fade() has no "physics". Did you mean "spring"?', withEffect(fade({ physics: {} }))],
  [
    'drill()\'s spring has no "stifness". Did you mean "stiffness"?',
    withEffect(drill({ spring: { stifness: 1 } })),
  ],
  ['sheet() has no "blurr". Did you mean "blur"?', withEffect(auto({ push: sheet({ blurr: 1 }) }))],
  [
    'poses() enter has no "opacty". Did you mean "opacity"?',
    withEffect(poses({ enter: { opacty: 0 } })),
  ],
  ['swipeBack() has no "egde". Did you mean "edge"?', { gesture: [swipeBack({ egde: 1 })] }],
  ['transitions[0] mixes "from" with "on"', withRule({ from: "*", to: "*", on: "*" })],
  ['transitions[0] mixes "except" with "ordered"', withRule({ except: "*", ordered: [] })],
  ["transitions[0].on must be a pattern", withRule({ except: "/a" })],
  ["transitions[0].to must be a pattern", withRule({ from: "/a", to: ["/b", 1] })],
  ["transitions[0].ordered must be an array of patterns", withRule({ ordered: "/a" })],
  ["transitions[0].priority must be a finite number", withRule({ on: "*", priority: "high" })],
  ["transitions[0].media must be a query", withRule({ on: "*", media: 900 })],
  ['scroll must be true, false, "remember" or', { scroll: "keep" }],
  ["auto() tabs must be a called effect", withEffect(auto({ tabs: drill }))],
  ["auto() push must be another effect than auto()", withEffect(auto({ push: auto() }))],
  ["blind() count must be a whole number from 1 to 100", withEffect(blind({ count: 0 }))],
  ["film() borderColor must be a CSS colour", withEffect(film({ borderColor: 1 }))],
  ["sheet() blur must be a number of pixels", withEffect(sheet({ blur: -1 }))],
  [
    "defineTransition()'s parts[0] must be a function",
    withEffect(defineTransition({ old: still, new: still, parts: [1] })),
  ],
])("%s", (message, config) => {
  expect(messagesOf(config)).toEqual([expect.stringContaining(`[ssgoi] ${message}`)]);
});

test("a config that uses every name is not reported", () => {
  const options = {
    auto: { push: drill(), tabs: drill(), other: drill() },
    axis: { axis: "y" },
    blind: { direction: "vertical", count: 3, color: "red" },
    defineTransition: { old: still, new: still, front: "old", parts: [still] },
    depth: { direction: "exit" },
    drill: { direction: "exit", opacity: true },
    film: { borderColor: "red" },
    instagram: { blur: 1 },
    pinterest: { blur: 1 },
    poses: { enter: { delay: 1 }, usual: {}, leave: { spring: "stiff" }, mode: "immediate" },
    scroll: { direction: "down" },
    sheet: { direction: "exit", blur: 1 },
    slide: { direction: "right" },
    snap: { direction: "right" },
  };
  const transitions = Object.entries(effects).map(([name, make]) => ({
    on: ["/a"],
    except: "/b",
    priority: 1,
    media: "(min-width: 1px)",
    transition: make({ ...options[name], spring: { stiffness: 100 } }),
  }));
  const config = {
    transitions,
    debug: true,
    scroll: "remember",
    gesture: [swipeBack({ edge: 1 })],
  };
  expect(messagesOf(config)).toEqual([]);
});

test("a query in a pattern gets a warning, and an optional segment none", () => {
  const warned = vi.spyOn(console, "warn").mockImplementation(() => {});
  expect(messagesOf(withRule({ from: "/search?page=1", to: "/posts/:id?" }))).toEqual([]);
  expect(warned.mock.calls).toEqual([
    [expect.stringContaining('[ssgoi] transitions[0].from is "/search?page=1"')],
  ]);
});

test("an element effect in a rule is told where the page effect is", () => {
  expect(messagesOf(withEffect(elementSheet()))).toEqual([
    expect.stringContaining('a page effect from "ssgoi-vt/view-transitions"'),
  ]);
});
