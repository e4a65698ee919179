import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { newerNode } from "../../scripts/newer-node.js";
import { exact, pack, scratchFolder, shell, writeFiles } from "../support/app";
import { test as base } from "../support/test";

const react = ["react", "react-dom"].map(exact);
const reactRouter = (version) => [
  `react-router@${version}`,
  ...["dev", "node", "serve"].map((name) => `@react-router/${name}@${version}`),
  "isbot@5",
];

/**
 * What is installed beside this package's tarball. Apps share an install where their versions
 * allow, each in a folder of its own, unless the install is `forOneApp`.
 */
const INSTALLS = {
  node20: {
    packages: [
      ...react,
      ...["next", "vite"].map(exact),
      ...reactRouter("7.18.7"),
      ...["@tanstack/react-router@1.171.0", "@sveltejs/kit@2.70.4", "svelte@5.61.1"],
      ...["@sveltejs/vite-plugin-svelte@6.2.3", "@sveltejs/adapter-static@3.0.11"],
      ...["solid-js@1.9.21", "@solidjs/router@1.0.3", "vite-plugin-solid@2.11.17"],
    ],
  },
  node22: {
    findNode: newerNode,
    packages: [
      ...react,
      ...reactRouter("8.5.5"),
      ...["vite@8.4.5", "@sveltejs/kit@3.5.3", "svelte@5.63.0"],
      ...["@sveltejs/vite-plugin-svelte@7.4.0", "@sveltejs/adapter-static@4.0.1"],
    ],
  },
  frameworks: {
    findNode: newerNode,
    packages: [
      ...["vite@8.4.5", "astro@7.5.1", "svelte@5.63.0", "@sveltejs/vite-plugin-svelte@7.4.0"],
      ...["vue@3.5.48", "vue-router@5.7.6", "@vitejs/plugin-vue@6.1.2", "nuxt@4.7.1"],
      ...[
        "solid-js@2.0.5",
        "@solidjs/web@2.0.4",
        "@solidjs/router@2.0.1",
        "@solidjs/vite-plugin@3.0.1",
      ],
      ...["core", "common", "compiler", "compiler-cli", "router", "platform-browser"].map(
        (name) => `@angular/${name}@22.3.4`,
      ),
      ...["@angular/build@22.3.1", "@angular/cli@22.3.1", "typescript@6.0.3", "rxjs@7", "tslib@2"],
    ],
  },
  angular19: {
    packages: [
      ...[
        "core",
        "common",
        "compiler",
        "compiler-cli",
        "router",
        "platform-browser",
        "build",
        "cli",
      ].map((name) => `@angular/${name}@19.2`),
      ...["typescript@5.8", "rxjs@7", "tslib@2"],
    ],
  },
  reactRouter6: { packages: [...react, exact("vite"), "react-router-dom@6.30.6"] },
  gatsby: { forOneApp: true, packages: ["gatsby@5.16.1", "react@18.3.1", "react-dom@18.3.1"] },
  vitepress: { forOneApp: true, packages: ["vitepress@1.6.4"] },
  docusaurus: {
    forOneApp: true,
    packages: [...react, "@docusaurus/core@3.10.2", "@docusaurus/preset-classic@3.10.2"],
  },
  ssgoiAlias: { forOneApp: true, alias: "@ssgoi/react", packages: [...react, exact("next")] },
};

function install(root, { packages, alias = "ssgoi-vt", findNode, forOneApp }) {
  const node = findNode?.() ?? process.execPath;
  writeFiles(root, { "package.json": "{}" });
  shell(
    `npm install --prefer-offline --no-audit --ignore-scripts "${alias}@file:${pack(root)}" ${packages.join(" ")}`,
    root,
    node,
  );
  return { root, node, forOneApp, built: new Map() };
}

function build(app, { root, node, forOneApp, built }) {
  const folder = forOneApp ? root : join(root, `app-${built.size}`);
  if (!forOneApp) {
    const { dependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
    writeFiles(folder, { "package.json": JSON.stringify({ type: "module", dependencies }) });
  }
  writeFiles(folder, app.files);
  if (app.build) shell(`npx ${app.build}`, folder, node);
  return folder;
}

export const test = base.extend({
  /** Serves an app for as long as `action` takes. A worker makes each install and build once. */
  serve: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern.
    async ({}, provide) => {
      const scratch = scratchFolder();
      const installed = {};
      await provide((name: keyof typeof INSTALLS, app, action) => {
        const place = (installed[name] ??= install(join(scratch, name), INSTALLS[name]));
        if (!place.built.has(app)) place.built.set(app, build(app, place));
        return app.serve(place.built.get(app), action, place.node);
      });
      rmSync(scratch, { recursive: true });
    },
    { scope: "worker", timeout: 120_000 },
  ],
});
