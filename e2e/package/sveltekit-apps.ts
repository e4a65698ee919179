import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { withServer } from "../support/app";
import { sample } from "../support/docs";
import { withFiles } from "../support/files";
import { markup, TABS, transitions, WAIT } from "./router-pages";

const ADAPTER = 'import adapter from "@sveltejs/adapter-static";';
const PLUGIN = 'import { sveltekit } from "@sveltejs/kit/vite";';
// The packages are installed one folder up, which `vite dev` would refuse to serve.
const SERVER = 'server: { fs: { allow: [".."] } }';

const kitOptions = (more) =>
  `{ adapter: adapter({ fallback: "index.html", strict: false }), ${more} }`;

const serveDev = (folder, action, node) =>
  withServer(folder, ["../node_modules/vite/bin/vite.js", "dev"], action, node);

/** As in a monorepo. SvelteKit warns of the History API only to code outside node_modules. */
function linkAndServeDev(folder, action, node) {
  const workspace = join(folder, "packages/ssgoi-vt");
  cpSync(join(folder, "../node_modules/ssgoi-vt"), workspace, { recursive: true });
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(workspace, join(folder, "node_modules/ssgoi-vt"));
  return serveDev(folder, action, node);
}

function routes(linkPrefix) {
  const html = markup("a", "href", linkPrefix);
  return {
    "src/routes/+layout.svelte": sample("routers", "src/routes/+layout.svelte").replace(
      "</script>",
      "globalThis.goBack = ssgoi.back;$&",
    ),
    "src/routes/photo/+page.svelte": html.photo,
    "src/routes/inbox/+page.svelte": html.inbox,
    "src/routes/inbox/1/+page.svelte": html.item,
    "src/routes/inbox/slow/+page.svelte": html.slow,
    "src/routes/inbox/slow/+page.js": `export const load = () => ${WAIT}.then(() => ({}));`,
    "src/routes/inbox/old/+page.js": `import { redirect } from "@sveltejs/kit";
      export const load = () => redirect(307, "${linkPrefix}/inbox/1");`,
    "src/routes/inbox/old/+page.svelte": "",
    "src/routes/inbox/blocked/+page.svelte": "",
    "src/routes/inbox/+layout.svelte": `<script>
      import { beforeNavigate } from "$app/navigation";
      let { children } = $props();
      beforeNavigate(({ to, cancel }) => to?.url.pathname.endsWith("blocked") && (cancel(), window.refused = true));
    </script>{@render children()}`,
    "src/routes/tabs/+layout.svelte": `<script>
      import { onDestroy } from "svelte";
      import { onNavigate } from "$app/navigation";
      import { createSsgoi } from "ssgoi-vt/sveltekit";
      ${TABS}
      let { children } = $props();
      let holder;
      const ssgoi = createSsgoi(tabs, { element: () => holder });
      onNavigate(ssgoi.onNavigate);
      onDestroy(ssgoi.destroy);
    </script><section><nav></nav><div bind:this={holder}>{@render children()}</div></section>`,
    "src/routes/tabs/1/+page.svelte": html.tab1,
    "src/routes/tabs/2/+page.svelte": html.tab2,
  };
}

/** The apps of one major version, which has its own config files and its own shallow routing. */
function appsOf(configFiles, pushShallow) {
  const app = ({ options = "", base = "", linkPrefix = base, files }) => ({
    link: "native",
    back: "native",
    isWhole: true,
    busy: "main[aria-busy=true]",
    files: {
      ...configFiles(kitOptions(options)),
      "src/app.html":
        '<!doctype html><head>%sveltekit.head%</head><body><div style="display:contents">%sveltekit.body%</div></body>',
      "src/hooks.client.js": `import { goto, pushState } from "$app/navigation";
        window.go = (path) => goto(path).catch(() => {});
        window.pushShallow = ${pushShallow};`,
      "src/transitions.js": transitions.replaceAll(/(from|to): "/g, `$&${base}`),
      ...routes(linkPrefix),
      ...files,
    },
    build: "vite build",
    serve: (folder, action) => withFiles(join(folder, "build"), base, action),
  });
  return {
    // One page is rendered on the server too, at the build.
    plain: app({ files: { "src/routes/photo/+page.js": "export const prerender = true;" } }),
    hash: app({ options: 'router: { type: "hash" }', linkPrefix: "#" }),
    base: app({ options: 'paths: { base: "/base" }', base: "/base" }),
    dev: {
      installed: { files: app({}).files, serve: serveDev },
      linked: { files: app({}).files, serve: linkAndServeDev },
    },
  };
}

export const KIT_2 = {
  name: "SvelteKit 2",
  install: "node20",
  keepScroll: ["data-sveltekit-noscroll", ""],
  apps: appsOf(
    (options) => ({
      "svelte.config.js": `${ADAPTER} export default { kit: ${options} };`,
      "vite.config.js": `${PLUGIN} export default { plugins: [sveltekit()], ${SERVER} };`,
    }),
    "(url) => pushState(url, {})",
  ),
};

export const KIT_3 = {
  name: "SvelteKit 3",
  install: "node22",
  keepScroll: ["data-sveltekit-reset", "false"],
  apps: appsOf(
    (options) => ({
      "vite.config.js": `${ADAPTER} ${PLUGIN}
        export default { plugins: [sveltekit(${options})], ${SERVER} };`,
    }),
    "(url) => goto(url, { shallow: true })",
  ),
};
