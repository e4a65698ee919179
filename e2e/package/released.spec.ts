// @wide
import { readdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { renderToStaticMarkup } from "react-dom/server";
import { namesIn } from "../support/names-in";
import { expect, test } from "../support/test";
import { compile, typeErrors } from "../support/type-check";

const FOLDER = "e2e/package/released";
const FILES = readdirSync(FOLDER, { recursive: true })
  .filter((name) => /\.tsx?$/.test(name))
  .map((name) => `${FOLDER}/${name}`);

/** On a server nothing is read of an element but that it is one. */
const ELEMENT = { nodeType: 1 };

/** Runs a file of the program. Playwright's own compiler would not turn its JSX into React's. */
async function run(name: string) {
  const outfile = test.info().outputPath(`${name}.mjs`);
  const options = { bundle: true, packages: "external", format: "esm", jsx: "automatic" } as const;
  await build({ ...options, entryPoints: [`${FOLDER}/${name}`], outfile });
  return import(pathToFileURL(outfile).href);
}

test.describe("a program written for each release", () => {
  test("type-checks strictly, and uses all that it imports", () => {
    const stricter = { noUnusedLocals: true, exactOptionalPropertyTypes: true };
    expect(typeErrors(FILES, stricter)).toEqual([]);
  });

  test("names every entry, export and member that a release had", () => {
    const surface = [FOLDER, `${FOLDER}/second`].flatMap((folder) =>
      Object.entries(JSON.parse(readFileSync(`${folder}/surface.json`, "utf8"))),
    );
    // A mistake proves nothing about what works.
    const names = namesIn(compile(FILES.filter((file) => !file.includes("mistakes"))));
    const missing = [];
    for (const [entry, exports] of surface) {
      if (!names.hasModule(entry)) missing.push(entry);
      for (const [name, members] of Object.entries(exports)) {
        if (!names.hasExport(entry, name)) missing.push(`${entry}: ${name}`);
        const unused = members.filter((member) => !names.hasMember(entry, name, member));
        missing.push(...unused.map((member) => `${entry}: ${name}.${member}`));
      }
    }
    expect(missing).toEqual([]);
  });

  test("gets the same springs and interpolations", async () => {
    const { springs, easing, numbers, texts, mixed } = await run("motion.ts");
    expect(springs).toEqual({
      unset: [702, 0.375],
      default: [702, 0.375],
      gentle: [943, 0.362],
      wobbly: [1137, 0.545],
      stiff: [714, 0.513],
      slow: [1374, 0.338],
      molasses: [2911, 0.196],
      physics: [868, 0.394],
      aliases: [943, 0.362],
      clamped: [170, 0.545],
      doubled: [995, 0.044],
      chased: [2032, 0.022],
      timed: [400, 0.378],
      eased: [400, 0.063],
    });
    expect(easing).toMatch(/^linear\(0[ ,].*\b1( 100%)?\)$/);
    expect(numbers).toEqual([20, 20, 10, 2]);
    expect(texts).toEqual(["4px 15%", "rgba(255, 255, 255, 1)"]);
    expect(mixed).toBe(2);
  });

  test("gets the same page effects and gesture", async () => {
    const { names } = await run("page-effects.ts");
    expect(names.join(" ")).toBe(
      "axis custom drill fade hero instagram none pinterest poses scroll sheet slide",
    );
    expect((await run("config.ts")).gestureName).toBe("swipeBack");
  });

  test("gets the same element effects and keys", async () => {
    const { styles, leaving, keys } = await run("element-effects.ts");
    const halfWay = Object.entries(styles).map(([name, read]) => [name, read(ELEMENT)]);
    expect(Object.fromEntries(halfWay)).toEqual({
      blur: ["0.5 blur(5px)", "0.5 blur(2px)", "0.5 blur(1em)"],
      bounce: ["0.5 translateY(-10px)", "0.5 translateY(-4px)", "0.5 translateY(-1em)"],
      fade: ["0.5", "0.75"],
      fly: ["0.5 translate(0px,-50px)", "0.75 translate(4px,25%)", "0.5 translate(1em,4px)"],
      mask: ["circle(35.5%)", "circle(35.5%)", "ellipse(35.5% 35.5%)", "inset(25%)"],
      none: ["", ""],
      rotate: ["0.5 rotate(-180deg)", "0.5 rotate(-45deg)"],
      scale: ["0.5 scale(0.5)", "0.5 scale(0.75)"],
      slide: [
        "0.5 translateX(-50px)",
        "0.5 translateX(-4px)",
        "0.5 translateX(25%)",
        "0.5 translateY(-50px)",
        "0.5 translateY(50px)",
      ],
    });
    expect(leaving(ELEMENT)).toMatchObject({ spring: "stiff", delay: 50 });
    expect(keys).toEqual([7, undefined, "shared", "spread"]);
  });

  test("renders the same markup on a server, and logs nothing", async () => {
    const { trees } = await run("components.tsx");
    const { error, warn } = console;
    const logged = [];
    console.error = console.warn = (...args) => logged.push(args);
    try {
      const markup = Object.entries(trees).map(([name, tree]) => [
        name,
        renderToStaticMarkup(tree),
      ]);
      expect(Object.fromEntries(markup)).toEqual({
        root: "<button>idle at 1</button>",
        bare: "",
        configs: "0123456",
        next: "<button>idle at 1</button>",
        reactRouter: "<button>idle at 1</button>",
        pages: '<main class="page" style="color:red">Posts</main><div></div>',
        link: '<a href="/new">New</a>',
        heroes: "<b>Cover</b><i>false</i>",
        elements: "<output></output><svg></svg>",
        tags: '<p data-pinterest-gallery-key="a" data-instagram-gallery-key="a"></p><p data-pinterest-detail-key="a" data-instagram-detail-key="a"></p><p data-hero-key="a" data-ssgoi-no-swipe="" style="view-transition-name:a"></p>',
      });
    } finally {
      Object.assign(console, { error, warn });
    }
    expect(logged).toEqual([]);
  });

  test("has its pages changed at once by a coordinator on a server", async () => {
    const { withNoFramework, withSvelteKit } = await run("coordinators.ts");
    expect(await withNoFramework(ELEMENT)).toEqual([null, "push", "back", "forward", 1]);
    expect(await withSvelteKit(ELEMENT)).toEqual([null, 1, null, 1, null, 1, null, 1]);
  });

  test("gets the same from what the second release added", async () => {
    const { pageEffects, keys, gestureNames } = await run("second/config.ts");
    expect(pageEffects.map(({ name }) => name).join(" ")).toBe(
      "auto auto blind custom depth film instagram jaemin pinterest rotate sheet snap strip swap",
    );
    expect([keys, gestureNames]).toEqual([
      ["drawer", "photo", "zoom a"],
      ["swipeTabs", "dragToDismiss"],
    ]);
    expect((await run("second/on-a-server.ts")).vueMarkup).toContain("<p>null at 1</p>");
  });

  test("gets working plugins", async () => {
    const plugins = await run("plugins.ts");
    const { nextObject, nextDefault, nextFunction, nextAsync } = plugins;
    expect(nextObject.basePath).toBe("/app");
    expect(nextFunction("build").env).toEqual({ phase: "build" });
    expect((await nextAsync()).basePath).toBe("/app");
    expect(Object.keys(nextDefault.turbopack.rules)).toHaveLength(1);
    const [rule] = nextObject.webpack({ module: { rules: [] } }, {}).module.rules;
    const files = ["/a.ts", "/a.tsx", "/a.jsx", "/a.test.ts", "/node_modules/a.ts"];
    expect(files.filter(rule.test)).toEqual(["/a.ts", "/a.tsx"]);

    const source = 'import { transition } from "ssgoi-vt";\ntransition({ in: () => ({}) });';
    const file = `${process.cwd()}/list.tsx`;
    for (const { transform } of [...plugins.rollup, ...plugins.vite]) {
      expect((await transform.handler(source, file)).code).toContain('key: "list.tsx:2:1"');
    }
    for (const plugin of plugins.esbuild) expect(plugin.name).toBe("ssgoi-auto-key");
    for (const plugin of plugins.webpack) expect(plugin.apply).toBeInstanceOf(Function);
  });
});
