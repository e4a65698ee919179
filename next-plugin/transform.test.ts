// @vitest-environment node
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parse } from "@babel/parser";
import * as t from "@babel/types";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { transformSync } from "esbuild";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { MAY_USE_TRANSITION } from "./library.js";
import { addKeys } from "./transform.js";

vi.mock("@babel/parser", { spy: true });

const IMPORT = 'import { transition } from "ssgoi-vt";\n';
const keyed = (code, file = "/app/a.tsx", root = "/app") => addKeys(code, file, root)?.code;

/** Runs a file after the transform, and returns the key that each call of the library got. */
function keysOf(source) {
  const keys = [];
  const library = { transition: (given) => void keys.push(given?.key) };
  const require = (name) =>
    /^(ssgoi-vt|@ssgoi\/react)$/.test(name) ? library : { transition() {} };
  const options = { loader: "tsx", format: "cjs", jsxFactory: "h", jsxFragment: "h" };
  const { code } = transformSync(keyed(source) ?? source, options);
  new Function("require", "h", "fade", code)(
    require,
    () => {},
    (given) => ({ ...given }),
  );
  return keys;
}

test("a call gets file:line:column", () => {
  expect(keyed(`${IMPORT}  transition(fade());`, "/app/app/page.tsx")).toContain(
    'transition({ key: "app/page.tsx:2:3", ...fade() })',
  );
});

describe("the enclosing JSX key", () => {
  const suffixes = (body) =>
    keysOf(`${IMPORT}let n = 0; [{ id: "a" }, { id: 7 }].map((item) => ${body})`).map(
      (key) => key.split(":")[3],
    );
  const call = "ref={transition(fade())}";
  test.each([
    `<li key={item.id} ${call} />`,
    `<li ${call} key={item.id} />`,
    `<li key={item?.id as string}><p><b ${call} /></p></li>`,
    `<h key={String(item.id)}>{n || <b ${call} />}</h>`,
    `<ul key="outer"><li key={\`\${item.id}\`} ${call} /></ul>`,
    `<li key={item.id}>{[<b ${call} />]}</li>`,
  ])("is appended: %s", (body) => expect(suffixes(body)).toEqual(["a", "7"]));

  test.each([
    `<ul key={item.id}>{[0].map(() => <b ${call} />)}</ul>`,
    `<li key={n++} ${call} />`,
    `<li key={Math.random()} ${call} />`,
    `<li key={item.id}>{((item) => <b ${call} />)(0)}</li>`,
  ])("is left out where it cannot be evaluated again: %s", (body) =>
    expect(suffixes(body)).toEqual([undefined, undefined]),
  );
});

test.each([
  'import { transition as t } from "ssgoi-vt"; t(fade())',
  'import { "transition" as t } from "@ssgoi/react"; t?.(fade())',
  'import * as s from "ssgoi-vt"; s.transition(fade())',
  'import * as s from "ssgoi-vt"; (s["transition"] as any)(fade())',
  'import * as s from "ssgoi-vt"; const { transition: t } = s; t(fade())',
  `${IMPORT}const t = transition; t<HTMLElement>(fade()!)`,
])("follows the binding: %s", (code) =>
  expect(keysOf(code)).toEqual([expect.stringMatching(/^a\.tsx:\d+:\d+$/)]),
);

test.each([
  `${IMPORT}function f(transition) { transition(fade()) }`,
  `${IMPORT}other.transition(fade())`,
  'import { Hero as transition } from "ssgoi-vt"; transition(fade())',
  'import { Hero } from "ssgoi-vt"; import { transition } from "d3"; transition(fade())',
  `${IMPORT}transition(); transition(...args)`,
  `${IMPORT}transition(fade(); // cannot be parsed`,
  `${IMPORT}let a; let a; transition(fade())`,
])("leaves alone: %s", (code) => expect(keyed(code)).toBeUndefined());

test("knows the package under any name that it is installed as", () => {
  const root = mkdtempSync(join(tmpdir(), "ssgoi-"));
  for (const [folder, name] of [
    ["@my/motion", "ssgoi-vt"],
    ["other", "other"],
  ]) {
    mkdirSync(join(root, "node_modules", folder), { recursive: true });
    writeFileSync(join(root, "node_modules", folder, "package.json"), JSON.stringify({ name }));
  }
  const from = (name) =>
    keyed(`import { transition } from "${name}"; transition(a)`, join(root, "src/a.js"), root);
  expect([from("@my/motion"), from("other")]).toEqual([
    expect.stringContaining("src/a.js"),
    undefined,
  ]);
  rmSync(root, { recursive: true });
});

test.each([
  '{ key: "mine", ...fade() }',
  '{ ...fade(), key: "mine" }',
  '{ ...fade(), "key": "mine" } as const',
  '{ ["k" + "ey"]: "mine" }',
  'fade({ key: "mine" })',
  '{ ...fade({ key: "mine" }), scope: "local" }',
  "stored",
  "stored ? stored : fade()",
])("the user's key wins: %s", (argument) =>
  expect(keysOf(`${IMPORT}const stored = { key: "mine" }; transition(${argument})`)).toEqual([
    "mine",
  ]),
);

test("keys are the same on every system, and hold no absolute path", () => {
  const code = `import { transition } from "ssgoi-vt"; transition(a);\n\ntransition(b);`;
  const keys = (...args) => keyed(...args).match(/key: ".*?"/g);
  const wanted = ['key: "src/é.tsx:1:40"', 'key: "src/é.tsx:3:1"'];
  expect(keys(code, "/home/x/src/é.tsx", "/home/x")).toEqual(wanted);
  expect(keys(code, "/Users/x/src/e\u0301.tsx", "/Users/x/")).toEqual(wanted);
  expect(keys(`\uFEFF${code.replaceAll("\n", "\r\n")}`, "C:\\x\\src\\é.tsx", "c:\\x")).toEqual(
    wanted,
  );
  expect(keys(code, "C:/x/src/é.tsx", "C:\\x")).toEqual(wanted);
});

test("a file that does not import the library is not parsed", () => {
  vi.mocked(parse).mockClear();
  keyed('import { transition } from "d3"; transition(a)');
  keyed('import { Ssgoi } from "ssgoi-vt";');
  expect(parse).not.toHaveBeenCalled();
  keyed(`${IMPORT}transition(a)`);
  expect(parse).toHaveBeenCalledOnce();
});

test("a file over 5 MB passes through, with one warning that names it", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const code = `${IMPORT}transition(a); // ${"x".repeat(5 * 1024 * 1024)}`;
  expect([keyed(code, "/app/big.js"), keyed(code, "/app/big.js")]).toEqual([undefined, undefined]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining("big.js is over 5 MB")]]);
});

test("the source map leads back to the original", () => {
  const { code, map } = addKeys(`${IMPORT}\ntransition(fade()); marker();`, "/app/a.tsx", "/app");
  const column = code.split("\n")[2].indexOf("marker");
  expect(originalPositionFor(new TraceMap(map), { line: 3, column })).toMatchObject({
    line: 3,
    column: 20,
  });
});

describe("on generated programs", () => {
  const gap = fc.constantFrom(" ", "\n", "\r\n", " /* note */ ", " // note\n", "\n\n\t");
  const fill = (...parts) =>
    fc
      .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
      .map((all) => all.join(""));
  const { statement } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("a", "0x1F", "1_000n", "'한글\\u00e9'", "/[/]\\d/gu", "`a\n${b}`", "a?.b!"),
      fill("transition(", gap, tie("value"), gap, ")"),
      fill("transition({", gap, "...", tie("value"), ",", gap, "scope: 'local' })"),
      fill("(", gap, tie("value"), ",", gap, "b)"),
      fill("(", tie("value"), " satisfies T<U>)"),
      fill("(async <T,>(x: T) =>", gap, "(", tie("value"), "))"),
      fill("(a ?", gap, tie("value"), gap, ": -(-b))"),
      fill(
        "<li key={a.id}",
        gap,
        "title='&amp;\"' ref={",
        tie("value"),
        "}> x&nbsp;\n y{",
        tie("value"),
        "}</li>",
      ),
    ),
    statement: fc.oneof(
      fill("x = ", tie("value"), ";"),
      fill(
        "function* f() { 'use memo'; yield ",
        tie("value"),
        "; return (",
        gap,
        tie("value"),
        ") }",
      ),
      fill("{ @d class A<T> extends B { declare z: T; static #p = ", tie("value"), " } }"),
      fc.constantFrom(
        "{ enum E { A = 1 } }",
        "type K = { [P in keyof T]?: T[P] };",
        "/** @jsx h */",
      ),
    ),
  }));
  const program = fc
    .array(fill(statement, gap), { minLength: 1, maxLength: 4 })
    .map(
      (body) =>
        `"use client";\n${IMPORT}${body.map((each) => `{${each}}`).join("\n")}\ntransition(z);`,
    );

  /** The syntax tree less positions and generated keys, and the comments. */
  function outline(code) {
    const plugins = ["typescript", "jsx", "decorators-legacy"];
    const ast = parse(code, { sourceType: "module", plugins });
    t.traverseFast(ast, (node) => {
      if (node.callee?.name !== "transition") return;
      const { properties } = node.arguments[0];
      if (properties?.[0].key?.name !== "key") return;
      properties.shift();
      if (properties.length === 1) node.arguments[0] = properties[0].argument;
    });
    const text = JSON.stringify(ast.program, (name, value) =>
      /^(start|end|loc|extra|\w+Comments)$/.test(name)
        ? undefined
        : typeof value === "bigint"
          ? `${value}`
          : value,
    );
    return [text, ast.comments.map(({ value }) => value)];
  }

  test("nothing changes but the keys, and a second run changes nothing", () =>
    fc.assert(
      fc.property(program, (source) => {
        const once = keyed(source);
        expect(outline(once)).toEqual(outline(source));
        expect(once.match(/"a\.tsx:\d+:\d+/g)).toHaveLength(source.match(/transition\(/g).length);
        expect(keyed(once)).toBeUndefined();
      }),
      { numRuns: 400 },
    ));
});

test("Tailwind's class does not send a file to the loader, and any use of the function does", () => {
  const classes = [
    '<a className="rounded transition hover:underline">{label}</a>',
    '<a className={cn("transition duration-200", className)} href={href} />',
    "<a className={`${isOn ? 'transition' : ''} from-blue-500`} />",
    'const look = cva("transition", { variants: { size: { small: "h-8" } } });',
  ];
  const uses = [
    'import { Ssgoi, transition as t, /* { x } */ other } from "ssgoi-vt"',
    "import {\n  transition, // keyed {always}\n} /* c */ from 'ssgoi-vt'",
    "const { transition }: typeof library = library",
    "library?.transition(fade())",
    'library["transition"](fade())',
  ];
  expect([...classes, ...uses].filter((code) => MAY_USE_TRANSITION.test(code))).toEqual(uses);
});
