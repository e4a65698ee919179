import { expect, test } from "vitest";
import { chooseKind } from "./choose-kind.js";

const own = { isByOwnLink: true };

test.each([
  ["/posts", "/posts/7", {}, "push"],
  ["/posts/7", "/posts/8", {}, "push"],
  ["/posts/7", "/about", {}, "push in reverse"],
  ["/posts", "/about", {}, "other"],
  ["/me", "/feed", { alongTabs: "back", isToTabRoot: true }, "tabs in reverse"],
  ["/posts", "/about", own, "push"],
  ["/posts/7", "/about", own, "push"],
  ["/posts/7/edit", "/posts", own, "push in reverse"],
  ["/posts/7", "/", own, "push in reverse"],
  ["/me", "/feed/7", { ...own, alongTabs: "back" }, "push"],
  ["/me", "/feed", { ...own, alongTabs: "back", isToTabRoot: true }, "tabs in reverse"],
  ["/about", "/feed", { ...own, isToTabRoot: true }, "other"],
  ["/posts", "/about", { ...own, hasOther: true }, "other"],
  ["/posts/7", "/about", { ...own, hasOther: true }, "push"],
])("from %s to %s with %j is %s", (from, to, facts, wanted) => {
  const { option, reversed } = chooseKind({ route: { from, to }, ...facts });
  expect(option + (reversed ? " in reverse" : "")).toBe(wanted);
});
