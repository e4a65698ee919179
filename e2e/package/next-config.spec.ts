// @wide
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { shell, writeFiles } from "../support/app";
import { expect, test } from "../support/test";

const KEY = "page.jsx:3:37";
const HOOK = "webpack: (config) => config";
const APP = {
  "pages/index.jsx": 'export { default } from "../page.jsx";',
  "page.jsx": `import { transition } from "ssgoi-vt";
const phase = () => ({});
export default () => <p title={"" + transition({ in: phase }).key} />;`,
};

/**
 * Warnings, errors and the list of experiments. Left out are the lines that give a time,
 * and the advice on caching that Next adds wherever `CI` is set.
 */
const noticesIn = (log: string) =>
  stripVTControlCharacters(log)
    .split("\n")
    .filter((line) => /[⚠⨯✓]|error:/i.test(line) && !/\d(ms|s|min)\b/.test(line))
    .filter((line) => !line.includes("No build cache found"))
    .map((line) => line.trim());

/** Builds an app inside the checkout, from where `next` and `ssgoi-vt` need no install. */
function build(plugin: string, config: string, flags: string) {
  const app = test.info().outputPath(plugin);
  writeFiles(app, {
    ...APP,
    "next.config.mjs": `import { withSsgoi } from "ssgoi-vt/next-plugin";
      const without = (config) => config;
      export default ${config.replace("plugin", plugin)};`,
  });
  const read = (file: string) => {
    const path = join(app, ".next", file);
    return existsSync(path) ? readFileSync(path, "utf8") : "";
  };
  let log: string;
  let built = true;
  try {
    log = shell(`npx next build "${app}" ${flags} 2>&1`, ".");
  } catch (error) {
    log = error.cause.stdout;
    built = false;
  }
  const outcome = {
    built,
    inWorker: /"useBuildWorker": "true"/.test(read("diagnostics/build-diagnostics.json")),
    notices: noticesIn(log),
  };
  return { outcome, html: read("server/pages/index.html") };
}

const CASES = {
  "webpack, with options that need the build worker": {
    config: `plugin({
      experimental: { parallelServerCompiles: true, parallelServerBuildTraces: true },
    })`,
    flags: "--webpack",
    wanted: { built: true, inWorker: true },
    listed: "✓ webpackBuildWorker",
  },
  "webpack, in the compile mode, which needs it too": {
    config: "plugin({})",
    flags: "--webpack --experimental-build-mode compile",
    wanted: { built: true, inWorker: true },
  },
  "webpack, where a hook around the plugin rules those options out": {
    config: `{ ...plugin({ experimental: { parallelServerCompiles: true } }), ${HOOK} }`,
    flags: "--webpack",
    wanted: { built: false, notices: expect.arrayContaining([expect.stringMatching(/workers/)]) },
  },
  "Turbopack, with an option that a hook would rule out": {
    config: "plugin({ experimental: { parallelServerCompiles: true } })",
    flags: "",
    wanted: { built: true },
  },
  "Turbopack by default, with a hook that it would ignore": {
    config: `plugin({ ${HOOK} })`,
    flags: "",
    wanted: { built: false, notices: [expect.stringContaining("no `turbopack` config")] },
  },
};

for (const [name, { config, flags, wanted, listed }] of Object.entries(CASES)) {
  test(`a config builds and warns as it does without withSsgoi: ${name}`, () => {
    const plain = build("without", config, flags);
    expect(plain.outcome).toMatchObject(wanted);
    const keyed = build("withSsgoi", config, flags);
    const notices = keyed.outcome.notices.filter((line) => line !== listed);
    expect({ ...keyed.outcome, notices }).toEqual(plain.outcome);
    if (!wanted.built || flags.includes("compile")) return;
    expect(plain.html).toContain('title="undefined"');
    expect(keyed.html).toContain(`${KEY}"`);
  });
}
