import { withServer } from "../support/app";
import { markup, quickStart, TABS, transitions, viteApp, WAIT } from "./router-pages";

const component = (template, script = "") =>
  `${script && `<script setup>${script}</script>`}<template>${template}</template>`;

const tabsLayout = (outlet) =>
  component(
    `<section><nav /><Ssgoi :config="tabs">${outlet}</Ssgoi></section>`,
    `import { Ssgoi } from "ssgoi-vt/vue"; ${TABS}`,
  );

/** The guard that refuses is added after the scope's own. */
const GO = `window.goBack = useSsgoi().back;
window.go = (path, keeps) => {
  if (path.endsWith("blocked")) router.beforeResolve((to) => !(to.path === path && (window.refused = true)));
  return router.push(keeps ? { path, query: { keep: 1 } } : path);
};`;

const linked = markup("RouterLink", "to");

export const VUE = {
  link: "native",
  back: "native",
  busy: "main[aria-busy=true]",
  isWhole: true,
  canKeepScroll: true,
  ...viteApp(
    'import vue from "@vitejs/plugin-vue"; export default { plugins: [vue()] };',
    `import { createApp } from "vue";
    import { createRouter, createWebHistory } from "vue-router";
    import { useSsgoi } from "ssgoi-vt/vue";
    import App from "./App.vue";
    const page = (name) => () => import(\`./pages/\${name}.vue\`);
    const router = createRouter({
      history: createWebHistory(),
      scrollBehavior: (to, from, saved) => saved ?? (!to.query.keep && { top: 0 }),
      routes: [
        { path: "/inbox", component: page("inbox") },
        { path: "/inbox/1", component: page("item") },
        { path: "/inbox/slow", component: page("slow"), beforeEnter: () => ${WAIT}.then(() => true) },
        { path: "/inbox/old", redirect: "/inbox/1" },
        { path: "/inbox/blocked", component: page("slow") },
        { path: "/photo", component: page("photo") },
        { path: "/tabs", component: page("tabs"), children: [
          { path: "1", component: page("tab1") },
          { path: "2", component: page("tab2") },
        ] },
      ],
    });
    ${GO}
    createApp(App).use(router).mount("#root");`,
    {
      ...quickStart("App.vue"),
      ...Object.fromEntries(
        Object.entries(linked).map(([name, html]) => [`pages/${name}.vue`, component(html)]),
      ),
      "pages/tabs.vue": tabsLayout("<RouterView />"),
    },
  ),
};

const nuxt = markup("NuxtLink", "to");

export const NUXT = {
  link: "native",
  back: "native",
  slow: "polyfill",
  isWhole: true,
  files: {
    // Hydration warnings are left out of a production build unless they are asked for.
    "nuxt.config.js": `export default { telemetry: false, devtools: { enabled: false }, debug: { hydration: true },
      sourcemap: false, nitro: { externals: { trace: false } } };`,
    ...quickStart("app/app.vue"),
    "app/transitions.js": transitions,
    "app/plugins/go.client.js": `import { useSsgoi } from "ssgoi-vt/vue";
    export default defineNuxtPlugin(() => {
      window.next = useSsgoi().next;
      for (const level of ["warn", "error"]) console[level] = (...args) => (window.early ??= []).push(args.join(" "));
      const router = useRouter();
      ${GO}
    });`,
    "app/pages/inbox/index.vue": component(nuxt.inbox),
    "app/pages/inbox/1.vue": component(nuxt.item),
    "app/pages/inbox/slow.vue": component(nuxt.slow, `await ${WAIT};`),
    "app/pages/inbox/old.vue": component(
      "<p />",
      'await navigateTo("/inbox/1", { replace: true });',
    ),
    "app/pages/inbox/blocked.vue": component("<p />"),
    "app/pages/photo.vue": component(nuxt.photo),
    "app/pages/tabs.vue": tabsLayout("<NuxtPage />"),
    "app/pages/tabs/1.vue": component(nuxt.tab1),
    "app/pages/tabs/2.vue": component(nuxt.tab2),
  },
  build: "nuxt build",
  serve: (folder, action, node) => withServer(folder, [".output/server/index.mjs"], action, node),
};
