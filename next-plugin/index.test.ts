// @vitest-environment node
import { afterEach, describe, expect, test, vi } from "vitest";
import { withSsgoi } from "./index.js";
import { checkOptions, covers } from "./options.js";

const loadersOf = (config) => config.webpack({ module: { rules: [] } }, {}).module.rules;

test("takes an object, a function, an async function or a promise", async () => {
  const made = [
    withSsgoi({ basePath: "/x" }),
    withSsgoi((basePath) => ({ basePath }))("/x"),
    await withSsgoi(async (basePath) => ({ basePath }))("/x"),
    await withSsgoi(Promise.resolve({ basePath: "/x" })),
  ];
  for (const config of made) {
    expect(config.basePath).toBe("/x");
    expect(Object.keys(config.turbopack.rules)).toHaveLength(1);
    expect(loadersOf(config)).toMatchObject([{ enforce: "pre" }]);
  }
});

test("keeps the user's webpack hook and Turbopack rules, and changes nothing of theirs", () => {
  const rules = Object.freeze({ "*.tsx": { loaders: ["theirs"] } });
  const config = withSsgoi(
    Object.freeze({
      turbopack: Object.freeze({ root: "/r", rules }),
      webpack: () => ({ module: { rules: ["theirs"] } }),
    }),
  );
  expect(config.turbopack).toMatchObject({ root: "/r", rules });
  expect(withSsgoi({ experimental: { turbo: { rules } } }).turbopack).toMatchObject({ rules });
  expect(loadersOf(config)).toMatchObject(["theirs", { enforce: "pre" }]);
});

test("include and exclude pick the files, also after a trip through JSON", () => {
  const picked = (options) =>
    ["/a/x.tsx", "/a/x.ts", "/a/node_modules/x.js", "C:\\a\\old\\x.jsx", "/a/x.TEST.tsx"].filter(
      (file) => covers(JSON.parse(JSON.stringify(checkOptions(options))), file),
    );
  expect(picked()).toEqual(["/a/x.tsx", "C:\\a\\old\\x.jsx", "/a/x.TEST.tsx"]);
  expect(picked({ include: ["ts"] })).toEqual(["/a/x.ts"]);
  expect(picked({ exclude: ["a/old", /\.test\./gi] })).toEqual([
    "/a/x.tsx",
    "/a/node_modules/x.js",
  ]);
});

test.each([
  [[{}, { include: ".tsx" }], /option include must be an array.*got "\.tsx"/],
  [[{}, { include: ["**/*.tsx"] }], /option include\[0\] must be an extension/],
  [[{}, { exclude: [3] }], /option exclude\[0\] must be a part of a path/],
  [[{}, { exlude: [] }], /"include" or "exclude"; got "exlude"/],
  [[{}, null], /options must be an object/],
  [["next.config"], /first argument must be Next's config/],
])("bad arguments get a clear error: %j", (args, message) =>
  expect(() => withSsgoi(...args)).toThrow(message),
);

afterEach(() => vi.unstubAllEnvs());

const hook = (config) => config;
/** Another plugin, which adds a hook as most do. */
const withHook = (config) => ({
  ...config,
  webpack: (...args) => config.webpack?.(...args) ?? args[0],
});

describe("under webpack", () => {
  const workerOf = async (config) => (await config).experimental?.webpackBuildWorker;

  test("the build worker stays on, and is not listed as an experiment", async () => {
    const config = await withSsgoi({ experimental: { inlineCss: true } });
    expect(config.experimental.webpackBuildWorker).toBe(true);
    expect(Object.keys(config.experimental)).toEqual(["inlineCss"]);
    expect(config).not.toHaveProperty("then");
  });

  test.each(["parallelServerCompiles", "parallelServerBuildTraces"])(
    "%s has the build worker, also in a copy of the finished config",
    async (option) => {
      const { experimental } = await withSsgoi({ experimental: { [option]: true } });
      expect({ ...experimental }).toEqual({ [option]: true, webpackBuildWorker: true });
    },
  );

  test("the user's setting or hook, or another plugin's, decides on the build worker", async () => {
    expect(await workerOf(withSsgoi({ experimental: { webpackBuildWorker: false } }))).toBe(false);
    expect(await workerOf(withSsgoi({ webpack: hook }))).toBeUndefined();
    expect(await workerOf(withHook(withSsgoi()))).toBeUndefined();
    expect(await workerOf({ ...withSsgoi(), experimental: {} })).toBe(true);
  });

  test("the user's hook may be async, and may read the config from this", async () => {
    const config = withSsgoi({
      basePath: "/x",
      async webpack() {
        return { module: { rules: [this.basePath] } };
      },
    });
    expect((await config.webpack({}, {})).module.rules).toMatchObject(["/x", { enforce: "pre" }]);
  });
});

describe.each(["auto", "1"])("with TURBOPACK=%s", (value) => {
  test("no hook is added, and the user's is left as it is", async () => {
    vi.stubEnv("TURBOPACK", value);
    expect(Object.keys(await withSsgoi())).toEqual(["turbopack"]);
    expect((await withSsgoi({ webpack: hook })).webpack).toBe(hook);
  });

  test("the rule is hidden from Next's check for an ignored hook, and there once loaded", async () => {
    vi.stubEnv("TURBOPACK", value);
    for (const config of [
      withSsgoi({ webpack: hook }),
      withSsgoi(() => ({ webpack: hook }))(),
      withHook(withSsgoi()),
    ]) {
      expect(config.turbopack).toBeUndefined();
      expect(Object.keys((await config).turbopack.rules)).toHaveLength(1);
    }
  });

  test("the rule joins those that a plugin around it adds", async () => {
    vi.stubEnv("TURBOPACK", value);
    const config = await { ...withSsgoi(), turbopack: { rules: { "*.mdx": ["theirs"] } } };
    expect(Object.keys(config.turbopack.rules)).toEqual(["{*.tsx,*.jsx,*.js}", "*.mdx"]);
  });

  test("a plugin around it may still switch to Rspack", async () => {
    vi.stubEnv("TURBOPACK", value);
    const config = withSsgoi();
    vi.stubEnv("NEXT_RSPACK", "true");
    expect(loadersOf(await config)).toMatchObject([{ enforce: "pre" }]);
  });
});
