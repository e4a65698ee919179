import fc from "fast-check";
import { normalizeAppPath } from "next/dist/shared/lib/router/utils/app-paths.js";
import { getRouteRegex } from "next/dist/shared/lib/router/utils/route-regex.js";
import { matchRoutes } from "react-router";
import { expect, test } from "vitest";
import { fit } from "./match.js";
import { samePath } from "./paths.js";

const matches = (pattern, path) => !isNaN(fit(pattern, path));
const segments = fc.array(fc.string({ unit: "grapheme", minLength: 1 }), {
  minLength: 1,
  maxLength: 5,
});
const toPath = (parts) =>
  `/${parts.map((part) => encodeURIComponent(part).replaceAll("*", "%2A")).join("/")}`;

test.each([
  ["*", "/", true],
  ["*", "/a/b", true],
  ["/", "/", true],
  ["/", "/a", false],
  ["/*", "/", false],
  ["/posts/*", "/posts", false],
  ["/posts/*", "/posts/1/comments", true],
  ["/posts/:id", "/posts/1", true],
  ["/posts/[id]", "/posts/1/comments", false],
  ["/posts/[...rest]", "/posts/1/comments", true],
  ["/*/edit", "/a/edit", true],
  ["/*/edit", "/a/b/edit", false],
  ["/글 목록", "/%EA%B8%80%20%EB%AA%A9%EB%A1%9D", true],
  ["/a/b", "/a%2Fb", false],
  ["/100%", "/100%", true],
  ["/a.c", "/abc", false],
])("%s against %s is %s", (pattern, path, wanted) => {
  expect(matches(pattern, path)).toBe(wanted);
});

test("query, hash and a trailing slash make no difference", () => {
  fc.assert(
    fc.property(
      segments,
      fc.constantFrom("/", "?", "#", "/?"),
      fc.string(),
      (parts, mark, rest) => {
        const path = toPath(parts);
        const variant = path + mark + (mark === "/" ? "" : rest);
        expect(fit(path, variant)).toBe(fit(path, path));
        expect(samePath(path, variant)).toBe(true);
        expect(matches(path, `${path}/more`)).toBe(false);
      },
    ),
  );
});

test("a wildcard in place of a literal still matches, less closely", () => {
  fc.assert(
    fc.property(
      segments,
      fc.nat(),
      fc.constantFrom("*", ":id", "[id]"),
      (parts, index, wildcard) => {
        const path = toPath(parts);
        const pattern = path
          .split("/")
          .with(1 + (index % parts.length), wildcard)
          .join("/");
        expect(fit(pattern, path)).toBeLessThan(fit(path, path));
      },
    ),
  );
});

test("no text makes matching throw", () => {
  fc.assert(
    fc.property(fc.string({ unit: "binary" }), fc.string(), (pattern, path) => {
      expect(fit(pattern, path)).toBeTypeOf("number");
    }),
  );
});

test.each([
  ["/posts/**", "/posts /posts/1 /posts/1/comments", "/ /post /postscript"],
  ["/**", "/ /a /a/b", ""],
  ["/docs/[[...slug]]", "/docs /docs/a /docs/a/b", "/ /a/docs"],
  ["/docs/[...slug]", "/docs/a /docs/a/b", "/docs"],
  ["/docs/[...slug]/(print)", "/docs/a /docs/a/b", "/docs"],
  ["/(shop)/cart", "/cart /(shop)/cart", "/shop/cart /a/cart /"],
  ["/(shop)", "/ /(shop)", "/shop"],
  ["/[[lang]]/about", "/about /en/about", "/en /en/gb/about"],
  ["/[[lang=locale]]/about", "/about /en/about", "/en"],
  ["/posts/[id=integer]", "/posts/1", "/posts /posts/1/2"],
  ["/a/[...rest]/z", "/a/z /a/b/z /a/b/z/z", "/a /a/b /a/z/b"],
  ["/post-[id]", "/post-1", "/post- /page-1 /post-1/2"],
  ["/[id=integer].json", "/1.json", "/.json /1-json"],
  ["/:lang?/about", "/about /en/about", "/contact /en/contact /en/gb/about"],
  ["/posts/:id?", "/posts /posts/1", "/ /posts/1/2"],
  ["/en?/about", "/about /en/about", "/en /fr/about"],
  ["/posts/$id", "/posts/1", "/posts /posts/1/2"],
  ["/files/$", "/files /files/a /files/a/b", "/ /a"],
  ["/files/{$}", "/files /files/a/b", "/"],
  ["/{-$lang}/about", "/about /en/about", "/en"],
  ["/files/{$name}.txt", "/files/a.txt", "/files/a.md"],
  ["/$5", "/$5 /%245", "/$6 /about"],
  ["/report[1].pdf", "/report[1].pdf", "/report2.pdf"],
  ["/@user", "/@user", "/ /@other"],
  ["/_admin", "/_admin", "/"],
  ["/posts?x=1", "/posts /posts?y=2", "/ /posts/1"],
  ["/posts/?", "/posts", "/"],
  ["/posts#a?/b", "/posts", "/ /posts/b"],
  ["/login?next=/a?/b", "/login", "/ /login/b"],
  ["/posts/:id?x=1", "/posts/1", "/posts"],
  ["/posts/:id??x=1", "/posts /posts/1", "/"],
  ["/posts/%3Aid", "/posts/:id", "/posts/1"],
])("%s matches %s, and not %s", (pattern, hits, misses) => {
  const wanted = hits.split(" ");
  const paths = [...wanted, ...misses.split(" ").filter(Boolean)];
  expect(paths.filter((path) => matches(pattern, path))).toEqual(wanted);
});

test.each([
  ["/posts", "/posts /posts/** *"],
  ["/posts/1", "/posts/1 /posts/** /:a/:b/**"],
  ["/about", "/about /:lang?/about /:page"],
  ["/en/about", "/en?/about /:lang?/about /:lang/:page"],
  ["/post-1", "/post-1 /post-[id] /[slug]"],
  ["/$id", "/$id /$other"],
])("for %s, the order of closeness is %s", (path, patterns) => {
  const scores = patterns.split(" ").map((pattern) => fit(pattern, path));
  expect(scores.every(Number.isInteger)).toBe(true);
  expect(scores).toEqual([...new Set(scores)].sort((a, b) => b - a));
});

test("a group makes a pattern neither closer nor looser", () => {
  expect(fit("/(shop)/cart", "/cart")).toBe(fit("/cart", "/cart"));
});

/** Few words, so that a random path often matches a random pattern. */
const WORDS = ["a", "b", "c"];
const listOf = (items) => fc.array(fc.constantFrom(...items), { maxLength: 5 });
const join = (parts) => `/${parts.join("/")}`;
const wordPaths = listOf(WORDS).map(join);
/** Routers want each parameter to have a name of its own. */
const toRoute = (parts) => join(parts.map((part, index) => part.replace("name", `name${index}`)));
const THOROUGH = { numRuns: 5000 };

test("React Router's spellings match what it matches", () => {
  const routes = listOf([...WORDS, "a?", "b?", ":name", ":name?"]).map(toRoute);
  fc.assert(
    fc.property(routes, wordPaths, (route, path) => {
      expect(matches(route, path)).toBe(matchRoutes([{ path: route }], path) !== null);
      // Its splat takes in the page itself, as `**` does.
      const parent = route.replace(/\/$/, "");
      const splat = matchRoutes([{ path: `${parent}/*` }], path);
      expect(matches(`${parent}/**`, path)).toBe(splat !== null);
    }),
    THOROUGH,
  );
});

test("Next's spellings match what it matches", () => {
  const routes = fc
    .tuple(
      listOf([...WORDS, "[name]", "(group)"]),
      fc.constantFrom([], ["[...name]"], ["[[...name]]"]),
      fc.constantFrom([], ["(group)"]),
    )
    .map((parts) => toRoute(parts.flat()));
  fc.assert(
    fc.property(routes, wordPaths, (route, path) => {
      const { re } = getRouteRegex(normalizeAppPath(route));
      expect(matches(route, path)).toBe(re.test(path));
    }),
    THOROUGH,
  );
});

test("a pattern that fits a path segment by segment scores as in version 0.1", () => {
  const literals = ["a", "(shop)", "$id", "$", "$5", "@user", "{-$lang}", "**", "a-[id]"];
  const wildcards = ["*", ":id", "[id]", "[id=integer]", "[[lang]]", "[...rest]", "[[...slug]]"];
  const endings = fc.constantFrom("", "/", "?", "?x=1", "#top", "/?x=/a");
  fc.assert(
    fc.property(listOf([...literals, ...wildcards]), endings, (parts, ending) => {
      const path = join(parts.map((part) => (wildcards.includes(part) ? "x" : part)));
      const score = parts.reduce((sum, part) => sum + (wildcards.includes(part) ? -1 : 1000), 0);
      expect(fit(join(parts) + ending, path)).toBe(score);
    }),
    THOROUGH,
  );
});

test("optional parts are not tried in every combination", () => {
  const path = `${"/a".repeat(60)}/z/b`;
  for (const part of ["/a?", "/:x?", "/[[x]]", "/[...x]", "/**"]) {
    expect(matches(`${part.repeat(120)}/z`, path)).toBe(false);
    expect(matches(`${part.repeat(120)}/z/b`, path)).toBe(true);
  }
});
