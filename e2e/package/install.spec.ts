// @wide
import { cpSync, existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { exact, pack, scratchFolder, shell, withNext, writeFiles } from "../support/app";
import { expect, test } from "../support/test";

const root = process.cwd();
const [, layout] = /```tsx\n(.*?)```/s.exec(readFileSync("README.md", "utf8"));
const page = (content) => `import Link from "next/link";
export default function Page() { return <main style={{ height: 2000 }}>${content}</main>; }`;

let folder;
test.beforeEach(() => void (folder = scratchFolder()));
test.afterEach(() => rmSync(folder, { recursive: true }));

/** The checkout's files as they stand, as a repository of their own. */
function copyAsRepository() {
  const repository = join(folder, "repository");
  for (const file of shell("git ls-files -co --exclude-standard -z", root).split("\0")) {
    if (file && existsSync(file)) cpSync(file, join(repository, file));
  }
  const identity = "-c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false";
  shell(`git init -q && git add -A && git ${identity} commit -qm test`, repository);
  return repository;
}

const sources = {
  "a tarball": () => pack(folder),
  "a git URL": () => `git+${pathToFileURL(copyAsRepository())}`,
};

for (const [name, source] of Object.entries(sources)) {
  test(`the README's layout builds and animates, installed from ${name}`, async ({ tab }) => {
    const app = join(folder, "app");
    writeFiles(app, {
      "package.json": "{}",
      "app/layout.tsx": layout,
      "app/inbox/page.tsx": page('<Link href="/inbox/1">Open</Link>'),
      "app/inbox/[id]/page.tsx": page("Message"),
    });
    const others = ["next", "react", "react-dom", "typescript", "@types/react", "@types/node"];
    const said = shell(
      `npm install --prefer-offline "${source()}" ${others.map(exact).join(" ")} 2>&1`,
      app,
    );
    expect(said).not.toMatch(/warn.*ssgoi-vt/);
    shell("npx next build", app);

    await withNext(app, ["start"], async (origin) => {
      await tab.goto(`${origin}/inbox`);
      expect((await tab.begin(() => tab.click("a"))).engine).toBe("native");
      expect((await tab.layers())[1].x).toBeGreaterThan(400);
      await tab.finish();
      await tab.run(() => void (document.startViewTransition = undefined));
      expect((await tab.complete(tab.back)).engine).toBe("polyfill");
    });
  });
}

test("publint and Are the Types Wrong find nothing", () => {
  const tarball = pack(folder);
  expect(shell(`npx publint --strict "${tarball}"`, root)).toContain("All good");
  // The classic script is a file to copy, not a module.
  const options = "--profile esm-only --exclude-entrypoints multi-page.js";
  expect(shell(`npx attw "${tarball}" ${options}`, root)).toContain("ssgoi-vt/multi-page");
});
