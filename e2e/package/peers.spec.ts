// @wide
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { exact, pack, scratchFolder, shell, writeFiles } from "../support/app";
import { expect, test } from "../support/test";

// npm refuses to install beside an optional peer that is out of range, even for an app that never
// imports its adapter. The only range that admits every prerelease is a bare "*".

const react = (version) => [`react@${version}`, `react-dom@${version}`];
const currentReact = ["react", "react-dom"].map(exact);

const APPS = {
  "no framework": [],
  "React Router 8": [...currentReact, "react-router@8.5.5"],
  "React Router 6": [...currentReact, "react-router-dom@6.30.6"],
  "React Router 5": [...currentReact, "react-router-dom@5.3.4"],
  "Vue 2": ["vue@2.7.16", "vue-router@3.6.5"],
  "React 17": react("17.0.2"),
  "a canary of React": react("19.3.0-canary-ff8f88fc-20260915"),
  "Next 14": [...react("18.3.1"), "next@14.2.35"],
  "a canary of Next": [...currentReact, "next@16.5.0-canary.38"],
};

const peers = Object.keys(JSON.parse(readFileSync("package.json", "utf8")).peerDependencies);

let folder, tarball;
test.beforeAll(() => void (tarball = pack((folder = scratchFolder()))));
test.afterAll(() => rmSync(folder, { recursive: true }));

/** Adds packages to an app's lock file, and returns every copy of a peer that it then has. */
function add(app, packages) {
  const flags = "--package-lock-only --prefer-offline --no-audit --save-exact --strict-peer-deps";
  shell(`npm install ${flags} --no-legacy-peer-deps ${packages.join(" ")}`, app);
  const lock = JSON.parse(readFileSync(join(app, "package-lock.json"), "utf8"));
  return Object.entries(lock.packages)
    .filter(([path]) => peers.some((peer) => path.endsWith(`node_modules/${peer}`)))
    .map(([path, { version }]) => `${path}@${version}`);
}

for (const [name, packages] of Object.entries(APPS)) {
  test(`installs in an app with ${name}, and adds or changes no peer`, () => {
    const app = join(folder, name.replace(/\W/g, ""));
    writeFiles(app, { "package.json": "{}" });
    const before = add(app, packages);
    expect(add(app, [`"${tarball}"`])).toEqual(before);
  });
}
