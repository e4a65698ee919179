import { withServer } from "../support/app";
import { samplesOf, withoutTypes } from "../support/docs";
import { answer, slowDownFetch } from "../support/early";
import { createFinger } from "../support/finger";
import { expect } from "../support/test";
import { test } from "./installs";

// One Next app with each recipe of the manual in a section of its own. The modals are in real-app.

/** The code block of a page that holds some text. */
function recipe(page: string, text: string) {
  const found = samplesOf(page).find(({ code }) => code.includes(text));
  if (!found) throw new Error(`${page} has no sample with ${text}`);
  return withoutTypes(found.code);
}

const rootLayout = (imports: string, open: string, close: string) => `${imports}
  export default function Layout({ children }) { return <html><body>${open}{children}${close}</body></html>; }`;

const around = (code: string) => ({
  "transitions.jsx": code,
  "layout.jsx": rootLayout(
    'import { Transitions } from "./transitions";',
    "<Transitions>",
    "</Transitions>",
  ),
});

/** A Server Component passes the config. */
const given = (code: string, config = "config", name = config) => ({
  "config.js": code,
  "layout.jsx": rootLayout(
    `import { Ssgoi } from "ssgoi-vt/next"; import { ${name} } from "./config";`,
    `<Ssgoi config={${config}}>`,
    "</Ssgoi>",
  ),
});

const custom = (name: string) =>
  given(
    `"use client";\n${recipe("docs/custom-effects.md", `const ${name}`)}`,
    `{ defaultTransition: ${name} }`,
    name,
  );

const bare = rootLayout("", "", "");

/** Each has a link `from` one page `to` another, and the files around those. */
const SECTIONS = {
  readme: ["/readme", "/readme/1", { "layout.jsx": recipe("README.md", "function Layout") }],
  auto: ["/auto", "/auto/1", around(recipe("docs/auto.md", "const Transitions"))],
  steered: ["/steered", "/steered/1", given(recipe("docs/auto.md", "const config"))],
  rules: ["/home", "/search", given(recipe("docs/pages.md", "const config: "))],
  shop: [
    "/shop/prints",
    "/shop/posters",
    { "layout.jsx": bare, "shop/layout.jsx": recipe("docs/pages.md", "ShopLayout") },
  ],
  swipe: ["/inbox", "/inbox/1", around(recipe("docs/gesture.md", "const Transitions"))],
  tabs: ["/new", "/popular", given(recipe("docs/gesture.md", "swipeTabs({ tabs })"))],
  migrating: ["/posts", "/posts/1", around(recipe("docs/migrating.md", "const Transitions"))],
  rise: ["/rise", "/rise/1", custom("rise")],
  toss: ["/toss", "/toss/1", custom("toss")],
  curtain: ["/curtain", "/curtain/1", custom("curtain")],
};

const idOf = (path: string) => `page${path.replaceAll("/", "-")}`;

const page = (path: string, link: string, imports = "") => `import Link from "next/link"; ${imports}
  export default function Page() {
    return <main id="${idOf(path)}" style={{ height: 3000, paddingTop: 800 }}>${link}</main>;
  }`;

const FILES = Object.fromEntries([
  ...Object.entries(SECTIONS).flatMap(([name, [from, to, files]]) => [
    ...Object.entries(files).map(([file, code]) => [`app/(${name})/${file}`, code]),
    [`app/(${name})${from}/page.jsx`, page(from, `<Link href="${to}">On</Link>`)],
    [`app/(${name})${to}/page.jsx`, page(to, "")],
  ]),
  ["app/(early)/layout.jsx", recipe("docs/slow-routes.md", "function Layout")],
  ["app/(early)/spinner.jsx", recipe("docs/slow-routes.md", "const Progress")],
  [
    "app/(early)/notes/page.jsx",
    page(
      "/notes",
      '<Link href="/notes/1" prefetch={false}>On</Link><Progress />',
      'import { Progress } from "../spinner";',
    ),
  ],
  ["app/(early)/notes/1/page.jsx", page("/notes/1", "")],
  ["app/(stacks)/layout.jsx", recipe("docs/app-navigation.md", "function Layout")],
  ["app/(stacks)/bar.jsx", recipe("docs/app-navigation.md", "function Bar")],
  ...[
    ["/start", "../bar", '<Bar title="Start" /><Link href="/start/1">On</Link>'],
    ["/start/1", "../../bar", '<Bar title="One" parent="Start" />'],
    ["/find", "../bar", '<Bar title="Find" />'],
  ].map(([path, bar, content]) => [
    `app/(stacks)${path}/page.jsx`,
    page(path, content, `import { Bar } from "${bar}";`).replace("800", "0"),
  ]),
  ["app/(readme)/results/layout.jsx", recipe("docs/pages.md", "ResultsLayout")],
  ["app/(readme)/results/page.jsx", recipe("docs/pages.md", "function Results()")],
  ["app/(readme)/drafts/compose.jsx", recipe("docs/control.md", "const Compose")],
  [
    "app/(readme)/drafts/page.jsx",
    page("/drafts", "<Compose />", 'import { Compose } from "./compose";'),
  ],
  ["app/(readme)/compose/page.jsx", page("/compose", "")],
  ["app/(readme)/elements/list.jsx", recipe("docs/elements.md", "const List")],
  ["app/(readme)/elements/todos.jsx", recipe("docs/elements.md", "const Todos")],
  ["app/(readme)/elements/cover.jsx", recipe("docs/elements.md", "const Cover")],
  [
    "app/(readme)/elements/page.jsx",
    `"use client"; import { useEffect, useState } from "react";
    import { List } from "./list"; import { Todos } from "./todos"; import { Cover } from "./cover";
    export default function Page() {
      const [changed, change] = useState();
      useEffect(() => void (window.change = change), []);
      const itemsOf = (name) => (changed === name ? ["b"] : ["a", "b"]);
      return <main><Cover open={changed === "cover"} /><List items={itemsOf("list")} /><Todos todos={itemsOf("todos")} /></main>;
    }`,
  ],
]);

const appWith = (cacheComponents: boolean) => ({
  files: {
    ...FILES,
    "next.config.mjs": recipe("docs/auto-keys.md", "withSsgoi(").replace(
      "reactStrictMode",
      `cacheComponents: ${cacheComponents}, $&`,
    ),
  },
  build: "next build",
  serve: (folder, action) =>
    withServer(folder, ["../node_modules/next/dist/bin/next", "start"], action),
});

/** Twice, as the second time shows pages again that `cacheComponents` has kept. */
async function goThereAndBack(tab, origin: string, from: string, to: string) {
  await tab.goto(origin + from);
  await tab.scrollTo(700);
  for (let round = 0; round < 2; round++) {
    await tab.complete(() => tab.click("a"));
    expect((await tab.rectOf(`#${idOf(to)}`)).top, to).toBeGreaterThanOrEqual(0);
    await tab.complete(tab.back);
    expect(await tab.scrollTop(), from).toBe(700);
  }
  expect(await tab.errors(), from).toEqual([]);
}

export function testNextRecipes() {
  for (const cacheComponents of [false, true]) {
    const app = appWith(cacheComponents);
    test(`the manual's recipes for Next, with cacheComponents ${cacheComponents ? "on" : "off"}`, ({
      tab,
      serve,
    }) =>
      serve("node20", app, async (origin) => {
        for (const [from, to] of [...Object.values(SECTIONS), ["/drafts", "/compose"]]) {
          await test.step(from, () => goThereAndBack(tab, origin, from, to));
        }

        await tab.goto(`${origin}/notes`);
        await tab.scrollTo(700);
        await tab.run(slowDownFetch);
        await tab.begin(() => tab.click("a"));
        expect(await tab.rectOf("progress")).toBeTruthy();
        await answer(tab, `#${idOf("/notes/1")}`);
        await tab.finish();
        await tab.complete(tab.back);
        expect(await tab.errors()).toEqual([]);

        await tab.goto(`${origin}/start`);
        for (const [pressed, shown] of [
          ["main a", "/start/1"],
          ["nav [href='/find']", "/find"],
          ["nav [href='/start']", "/start/1"],
          ["[data-ssgoi-back]", "/start"],
        ]) {
          await test.step(pressed, () => tab.complete(() => tab.click(pressed)));
          expect(await tab.rectOf(`#${idOf(shown)}`), shown).toBeTruthy();
        }
        expect(await tab.errors()).toEqual([]);

        await tab.goto(`${origin}/results`);
        await tab.arrive("h1");
        for (const [navigate, side] of [
          [() => tab.click("[href='?page=2']"), 1],
          [() => tab.click("[href='?page=1']"), -1],
          [tab.back, 1],
        ]) {
          await tab.begin(navigate);
          expect(Math.sign((await tab.layers())[1].x)).toBe(side);
          await tab.finish();
        }

        await tab.goto(`${origin}/elements`);
        await tab.run(() => probe.until(() => window.change));
        for (const name of ["cover", "list", "todos"])
          await tab.complete(() => tab.run((name) => change(name), name));

        await tab.goto(`${origin}/new`);
        const finger = await createFinger(tab, false);
        await finger.drag([450, 400], [50, 400]);
        await finger.up();
        await tab.arrive(`#${idOf("/popular")}`);
      }));
  }
}
