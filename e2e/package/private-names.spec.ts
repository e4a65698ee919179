// @wide
import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { findPrivateNames } from "../../scripts/find-private-names.js";

test("the build shortens no name that an app, a router, a browser or a stored format knows", () => {
  const shortened = JSON.parse(readFileSync("scripts/private-names.json", "utf8"));
  const known = findPrivateNames();
  expect(
    shortened.filter((name) => !known.includes(name)),
    "Run node scripts/find-private-names.js",
  ).toEqual([]);
  for (const name of [
    "onStart",
    "memoizedProps",
    "isOnTop",
    "managed",
    "extras",
    "waitUntil",
    "timeline",
  ]) {
    expect(known).not.toContain(name);
  }
});
