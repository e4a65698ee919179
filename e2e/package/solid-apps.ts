import { markup, quickStart, TABS, viteApp, WAIT } from "./router-pages";

const html = markup("a", "href");

/** What both versions share: the routes, and the layout with the means to navigate from code. */
const routes = (slow) => `import { useBeforeLeave, useNavigate } from "@solidjs/router";
  import { lazy } from "solid-js";
  import { Ssgoi, useSsgoi } from "ssgoi-vt/solid-router";
  import { Layout } from "./solid-layout";
  ${TABS}
  const Slow = lazy(() => ${WAIT}.then(() => ({ default: () => ${html.slow} })));
  export const routes = [
    { path: "/inbox", component: () => ${html.inbox} },
    { path: "/inbox/1", component: () => ${html.item} },
    { path: "/inbox/slow", component: Slow },
    { path: "/inbox/old", component: () => void useNavigate()("/inbox/1", { replace: true }) },
    { path: "/photo", component: () => ${html.photo} },
    { path: "/tabs", component: (props) => <section><nav /><Ssgoi config={tabs}>{props.children}</Ssgoi></section>, children: [
      { path: "/1", component: () => ${html.tab1} },
      { path: "/2", component: () => ${html.tab2} },
    ] },
  ];
  export function Root(props) {
    const navigate = useNavigate();
    globalThis.goBack = useSsgoi().back;
    globalThis.go = (path, keeps) => navigate(path, { scroll: !keeps });
    useBeforeLeave((event) => String(event.to).endsWith("blocked") && (event.preventDefault(), window.refused = true));
    return <Layout>${slow}</Layout>;
  }`;

const solid = (plugin, main, files) => ({
  busy: "main[aria-busy=true]",
  isWhole: true,
  canKeepScroll: true,
  ...viteApp(
    `import solid from "${plugin}"; export default { plugins: [solid()] };`,
    `import { Root, routes } from "./routes";\n${main}`,
    { ...quickStart("solid-layout.jsx"), ...files },
  ),
});

export const SOLID_1 = {
  link: "polyfill",
  back: "polyfill",
  ...solid(
    "vite-plugin-solid",
    `import { Router } from "@solidjs/router";
    import { render } from "solid-js/web";
    render(() => <Router root={Root}>{routes}</Router>, document.getElementById("root"));`,
    {
      "routes.jsx": `import { Suspense } from "solid-js"; ${routes("<Suspense>{props.children}</Suspense>")}`,
    },
  ),
};

export const SOLID_2 = {
  link: "native",
  back: "native",
  slow: "polyfill",
  ...solid(
    "@solidjs/vite-plugin",
    `import { createRouter } from "@solidjs/router";
    import { render } from "@solidjs/web";
    const Router = createRouter({ routes });
    render(() => <Router>{Root}</Router>, document.getElementById("root"));`,
    { "routes.jsx": routes("{props.children}") },
  ),
};
