import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { swipeBack } from "../gestures/back/swipe-back.js";
import { audit, auditShape } from "./audit.js";
import { choose } from "./choose.js";
import { decide } from "./decide.js";
import { drill, slide } from "../effects/index.js";

const effect = (name) => ({ name, plan: null, options: {} });
const rule = (from, to, name, more = {}) => ({ from, to, transition: effect(name), ...more });
function chosen(config, from, to, direction = "forward", step = undefined) {
  const choice = choose(
    Array.isArray(config) ? { transitions: config } : config,
    { from, to, direction },
    { step },
  );
  return choice && choice.effect.name + (choice.reversed ? " reversed" : "");
}

describe("among rules", () => {
  test("most literals win, in whatever order they are written", () => {
    const rules = [
      rule("*", "*", "any"),
      rule("/a", "*", "one"),
      rule("/a", "/b/*", "two"),
      rule("/a", "/b/c", "three"),
    ];
    fc.assert(
      fc.property(fc.shuffledSubarray(rules, { minLength: 1 }), (some) => {
        expect(chosen(some, "/a", "/b/c")).toBe(
          rules.findLast((each) => some.includes(each)).transition.name,
        );
      }),
    );
  });

  test("then fewer wildcards, then a written rule, then the earlier", () => {
    expect(chosen([rule("/a", "/:x/:y", "two"), rule("/a", "/*", "one")], "/a", "/b/c")).toBe(
      "one",
    );
    const symmetric = rule("/b", "/a", "symmetric", { symmetric: true });
    expect(chosen([symmetric], "/a", "/b")).toBe("symmetric reversed");
    expect(chosen([symmetric, rule("/a", "*", "wider")], "/a", "/b")).toBe("symmetric reversed");
    expect(
      chosen([symmetric, rule("/a", "/b", "first"), rule("/a", "/b", "second")], "/a", "/b"),
    ).toBe("first");
  });

  test("`when` takes a rule out, and `skip` everything", () => {
    const transitions = [
      rule("/a", "/b", "close", { when: ({ to }) => to !== "/b" }),
      rule("*", "*", "wide"),
    ];
    expect(chosen(transitions, "/a", "/b")).toBe("wide");
    const info = { from: "/a", to: "/b", direction: "forward" };
    expect(decide({ transitions, skip: () => true }, info)).toEqual({ refusal: "skip" });
  });

  test("middleware changes what is matched, and the default takes the rest", () => {
    const config = {
      transitions: [rule("/left", "/right", "slide", { symmetric: true })],
      middleware: (from, to) => (from === "/2" ? { from: "/right", to: "/left" } : { from, to }),
    };
    expect(chosen(config, "/2", "/1")).toBe("slide reversed");
    expect(chosen(config, "/x", "/y")).toBeUndefined();
    expect(chosen({ ...config, defaultTransition: effect("fade") }, "/x", "/y")).toBe("fade");
  });
});

describe("the short forms", () => {
  const form = (name, fields) => ({ ...fields, transition: effect(name) });
  const posts = form("drill", { on: "/posts/**", except: "/posts" });
  const tabs = form("slide", { ordered: ["/home", "/search", "/me/**"] });

  test.each([
    ["/posts", "/posts/1", "drill"],
    ["/home", "/posts/1/comments", "drill"],
    ["/posts/1", "/posts/2", "drill"],
    ["/posts/1", "/posts", "drill reversed"],
    ["/home", "/posts", undefined],
    ["/home", "/me/settings", "slide"],
    ["/me", "/search", "slide reversed"],
    ["/me", "/me/settings", undefined],
    ["/home", "/elsewhere", undefined],
  ])("%s to %s plays %s, and Back undoes that", (from, to, played) => {
    expect(chosen([posts, tabs], from, to)).toBe(played);
    const undone = played?.endsWith("reversed")
      ? played.split(" ")[0]
      : played && `${played} reversed`;
    expect(chosen([posts, tabs], to, from, "back", { from, to })).toBe(undone);
  });

  test("a narrower family wins inside a wider one, and entering wins over leaving", () => {
    const rules = [
      posts,
      form("sheet", { on: "/posts/*/edit" }),
      form("zoom", { on: "/photos/**" }),
    ];
    expect(chosen(rules, "/posts/1", "/posts/1/edit")).toBe("sheet");
    expect(chosen(rules, "/posts/1/edit", "/posts/1")).toBe("sheet reversed");
    expect(chosen(rules, "/posts/1", "/photos/1")).toBe("zoom");
  });

  test("a page has the place of its closest pattern", () => {
    const rules = [form("slide", { ordered: ["/shop/**", "/cart", "/shop/sale"] })];
    expect(chosen(rules, "/cart", "/shop/sale")).toBe("slide");
    expect(chosen(rules, "/cart", "/shop/hats")).toBe("slide reversed");
  });

  test("an array of patterns is any of them, and as close as its closest", () => {
    const rules = [rule("/saved", "*", "one"), rule(["*", "/saved"], ["/photo/:id"], "many")];
    expect(chosen(rules, "/saved", "/photo/1")).toBe("many");
    expect(chosen([rule([], "*", "never")], "/a", "/b")).toBeUndefined();
  });

  test("priority comes before closeness, also that of a rule for the way back", () => {
    const rules = [
      rule("/a", "/b", "close"),
      rule("/b", "/a", "back"),
      rule("*", "*", "first", { priority: 1 }),
    ];
    expect(chosen(rules, "/a", "/b")).toBe("first");
    expect(chosen(rules, "/b", "/a", "back", { from: "/a", to: "/b" })).toBe("first reversed");
    expect(
      chosen([rule("/a", "/b", "last", { priority: -1 }), rule("*", "*", "any")], "/a", "/b"),
    ).toBe("any");
  });
});

describe("through history", () => {
  const step = { from: "/posts/1", to: "/posts/2" };
  const posts = rule("/posts/*", "/posts/*", "drill");

  test("Back reverses its step, even an unseen one, and Forward replays it", () => {
    expect(chosen([posts], "/posts/2", "/posts/1", "back", step)).toBe("drill reversed");
    expect(chosen([posts], "/posts/2", "/posts/1", "back")).toBe("drill reversed");
    expect(chosen([posts], "/posts/2", "/home", "back", step)).toBe("drill reversed");
    expect(chosen([posts], "/home", "/posts/2", "forward", step)).toBe("drill");
  });

  test("a rule for the way back alone wins", () => {
    const back = rule("/posts/2", "/posts/1", "back");
    expect(chosen([posts, back], "/posts/2", "/posts/1", "back", step)).toBe("back");
  });
});

test("an audit reports every mistake at once, and keeps the sound rules", () => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  const sound = { from: "/a", to: "/b", transition: drill() };
  const config = {
    transitions: [null, { from: "/a", to: "/c", transition: drill }, sound],
    defaultTransition: slide({ direction: "up" }),
  };
  audit(config);
  expect(logged.mock.calls.map(([error]) => error.message.split(" must")[0])).toEqual([
    "[ssgoi] transitions[0].from",
    "[ssgoi] transitions[1].transition",
    "[ssgoi] slide() direction",
  ]);
  expect(auditShape(config).transitions).toMatchObject([{ transition: { name: "none" } }, sound]);
});

test("a gesture that was not called is named, and left out", () => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  expect(auditShape({ gesture: swipeBack }).gesture).toBeUndefined();
  expect(String(logged.mock.lastCall)).toContain("a called gesture, as in swipeBack()");
});
