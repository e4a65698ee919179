import { join } from "node:path";
import { withNext, withServer } from "../support/app";
import { sample } from "../support/docs";
import { withFiles } from "../support/files";
import { LINKS, markup, page, quickStart, TABS, transitions, viteApp, WAIT } from "./router-pages";

// One small app for each router, around the quick start in docs/routers.md.
// `link` and `back` are the engines that play where the API exists. For `isWhole`, see tour.ts.

const [html, linked] = [markup("a", "href"), markup("Link", "to")];

const spa = (main, files) =>
  viteApp(
    'export default { esbuild: { jsx: "automatic" }, logLevel: "error" };',
    `import { createRoot } from "react-dom/client";\n${main}
      createRoot(document.getElementById("root")).render(app);`,
    files,
  );

const OFFER_BACK = "const OfferBack = () => ((window.goBack = useSsgoi().back), null);";

const dataMode = (main, dom, props = "") => ({
  link: "native",
  isWhole: true,
  ...spa(
    `import { createBrowserRouter, Link, Outlet, redirect, ScrollRestoration } from "${main}";
      import { Ssgoi } from "ssgoi-vt/react-router";
      ${TABS}
      import { RouterProvider } from "${dom}";
      import { useSsgoi } from "ssgoi-vt";
      import Layout from "./layout";
      ${OFFER_BACK}
      const router = createBrowserRouter([{ element: <><Layout /><OfferBack /><ScrollRestoration /></>, children: [
        { path: "inbox", element: ${linked.inbox} },
        { path: "inbox/1", element: ${linked.item} },
        { path: "inbox/slow", element: ${linked.slow}, loader: () => ${WAIT} },
        { path: "inbox/old", loader: () => redirect("/inbox/1"), element: null },
        { path: "photo", element: ${linked.photo} },
        { path: "tabs", element: <section><nav /><Ssgoi config={tabs}><Outlet /></Ssgoi></section>, children: [
          { path: "1", element: ${linked.tab1} },
          { path: "2", element: ${linked.tab2} },
        ] },
      ] }]);
      router.getBlocker("blocked", ({ nextLocation }) => nextLocation.pathname.endsWith("blocked") && (window.refused = true));
      window.go = (path) => router.navigate(path);
      const app = <RouterProvider ${props} router={router} />;`,
    quickStart("layout.jsx"),
  ),
});

const version6 = (props) => dataMode("react-router-dom", "react-router-dom", props);

/** Version 6 renders a navigation as a React transition, which can play natively, only if asked. */
export const REACT_ROUTER_6_APPS = {
  "data mode": { ...version6(), link: "polyfill", back: "polyfill" },
  "data mode with v7_startTransition": version6("future={{ v7_startTransition: true }}"),
};

export const REACT_ROUTER_APPS = {
  "data mode": dataMode("react-router", "react-router/dom"),
  "declarative mode": {
    link: "native",
    ...spa(
      `import { lazy, Suspense } from "react";
      import { BrowserRouter, Link, Navigate, Route, Routes } from "react-router";
      import Layout from "./layout";
      const Slow = lazy(() => ${WAIT}.then(() => ({ default: () => ${linked.slow} })));
      const app = <BrowserRouter><Suspense><Routes><Route element={<Layout />}>
        <Route path="inbox" element={${linked.inbox}} />
        <Route path="inbox/1" element={${linked.item}} />
        <Route path="inbox/slow" element={<Slow />} />
        <Route path="inbox/old" element={<Navigate to="/inbox/1" replace />} />
        <Route path="photo" element={${linked.photo}} />
      </Route></Routes></Suspense></BrowserRouter>;`,
      quickStart("layout.jsx"),
    ),
  },
  "framework mode": {
    link: "native",
    files: {
      "vite.config.mjs": `import { reactRouter } from "@react-router/dev/vite";
        import SsgoiAutoKey from "ssgoi-vt/unplugin/vite";
        export default { plugins: [reactRouter(), SsgoiAutoKey()] };`,
      "app/transitions.js": transitions,
      "app/layout.jsx": sample("routers", "layout.jsx"),
      "app/root.jsx": page(
        "<html><head /><body><Layout /><ScrollRestoration /><Scripts /></body></html>",
        'import { Scripts, ScrollRestoration } from "react-router"; import Layout from "./layout";',
      ),
      "app/routes.js": `import { route } from "@react-router/dev/routes";
        export default [route("inbox", "inbox.jsx"), ${Object.entries(LINKS).map(([name, path]) => `route("${path}", "${name}.jsx")`)}];`,
      "app/inbox.jsx": page(linked.inbox, 'import { Link } from "react-router";'),
      "app/item.jsx": page(linked.item, 'import { Link } from "react-router";'),
      "app/slow.jsx": page(linked.slow, `export const loader = () => ${WAIT};`),
      "app/old.jsx": page(
        "null",
        'import { redirect } from "react-router"; export const loader = () => redirect("/inbox/1");',
      ),
      "app/photo.jsx": page(linked.photo, 'import { Link } from "react-router";'),
    },
    build: "react-router build",
    serve: (folder, action, node) =>
      withServer(
        folder,
        ["../node_modules/.bin/react-router-serve", "build/server/index.js"],
        action,
        node,
      ),
  },
};

const tanStack = (rootFile, options) =>
  spa(
    `import { createRootRoute, createRoute, createRouter, Link, Outlet, redirect, RouterProvider } from "@tanstack/react-router";
      import { Ssgoi } from "ssgoi-vt/tanstack-router";
      import { useSsgoi } from "ssgoi-vt";
      import { Root } from "./root";
      ${OFFER_BACK}
      ${TABS}
      const root = createRootRoute({ component: Root });
      const route = (path, element, more) => createRoute({ getParentRoute: () => root, path, component: () => element, ...more });
      const layout = route("/tabs", <section><nav /><Ssgoi config={tabs}><Outlet /></Ssgoi></section>);
      const inLayout = { getParentRoute: () => layout };
      const router = createRouter({ ${options} routeTree: root.addChildren([
        route("/inbox", ${linked.inbox}),
        route("/inbox/1", ${linked.item}),
        route("/inbox/slow", ${linked.slow}, { loader: () => ${WAIT} }),
        route("/inbox/old", null, { beforeLoad() { throw redirect({ to: "/inbox/1" }); } }),
        route("/photo", ${linked.photo}),
        layout.addChildren([route("1", ${linked.tab1}, inLayout), route("2", ${linked.tab2}, inLayout)]),
      ]) });
      router.history.block({ enableBeforeUnload: false, blockerFn: ({ nextLocation }) => nextLocation.pathname.endsWith("blocked") && (window.refused = true) });
      window.go = (to, keeps) => router.navigate({ to, resetScroll: !keeps });
      const app = <><RouterProvider router={router} /><OfferBack /></>;`,
    { "root.jsx": rootFile },
  );

const NEXT_LINK = 'import Link from "next/link";';
const next = markup("Link", "href");

const serveNext = (folder, action) =>
  withServer(folder, ["../node_modules/next/dist/bin/next", "start"], action);

export const OTHER_APPS = {
  "Next's App Router": {
    // Its config is made on the server. e2e/features and the manual's recipes have `early()`.
    isNeverEarly: true,
    link: "native",
    back: "native",
    isWhole: true,
    files: {
      "transitions.js": transitions,
      "app/layout.jsx": `import { Ssgoi } from "ssgoi-vt/next";
        import { tabStacks, titleBar } from "ssgoi-vt/features";
        import { config } from "../transitions";
        import { Go, WithFeatures } from "./go";
        const features = [tabStacks({ tabs: ["/inbox", "/photo"] }), titleBar()];
        export default function Layout({ children }) { return <html><body>
          <WithFeatures on={<Ssgoi config={{ ...config, features }}>{children}</Ssgoi>}><Ssgoi config={config}>{children}</Ssgoi></WithFeatures><Go />
        </body></html>; }`,
      "app/go.jsx": `"use client"; ${NEXT_LINK}
        import { useRouter } from "next/navigation";
        import { useSsgoi } from "ssgoi-vt";
        const isAsked = typeof window !== "undefined" && sessionStorage.getItem("features");
        export const WithFeatures = ({ on, children }) => (isAsked ? on : children);
        export function Go() {
          globalThis.goBack = useSsgoi().back;
          const router = useRouter();
          const offer = (link) => void (window.go = (path) => path.endsWith("blocked") ? link.click() : router.push(path));
          const refuse = (event) => { event.preventDefault(); window.refused = true; };
          return <Link ref={offer} href="/inbox/1" style={{ display: "none" }} onNavigate={refuse} />;
        }`,
      "app/inbox/page.jsx": page(next.inbox, NEXT_LINK),
      "app/inbox/1/page.jsx": page(next.item, NEXT_LINK),
      "app/inbox/slow/page.jsx": `export const dynamic = "force-dynamic";
        export default async function Page() { await ${WAIT}; return ${next.slow}; }`,
      "app/photo/page.jsx": page(next.photo, NEXT_LINK),
      "app/tabs/layout.jsx": `import { Ssgoi } from "ssgoi-vt/next"; ${TABS}
        export default function Tabs({ children }) { return <section><nav /><Ssgoi config={tabs}>{children}</Ssgoi></section>; }`,
      "app/tabs/1/page.jsx": page(next.tab1),
      "app/tabs/2/page.jsx": page(next.tab2),
      "next.config.mjs": `export default { redirects: async () => [{ source: "/inbox/old", destination: "/inbox/1", permanent: false }] };`,
    },
    build: "next build",
    serve: serveNext,
  },
  "TanStack Router": {
    link: "native",
    back: "native",
    isWhole: true,
    canKeepScroll: true,
    ...tanStack(sample("routers", "root.jsx"), ""),
  },
  "TanStack Router under the root Ssgoi, with its own scroll restoration": {
    isNeverEarly: true,
    link: "polyfill",
    back: "polyfill",
    ...tanStack(
      `import { Outlet, useMatches } from "@tanstack/react-router";
      import { Ssgoi } from "ssgoi-vt";
      import { config } from "./transitions";
      export function Root() {
        const path = useMatches({ select: (matches) => matches.at(-1).pathname });
        return <Ssgoi path={path} config={config}><Outlet /></Ssgoi>;
      }`,
      "scrollRestoration: true,",
    ),
  },
  "Next's Pages Router": {
    link: "native",
    files: {
      "transitions.js": transitions,
      ...quickStart("pages/_app.jsx"),
      "pages/inbox/index.jsx": page(next.inbox, NEXT_LINK),
      "pages/inbox/1.jsx": page(html.item),
      "pages/inbox/slow.jsx": page(
        html.slow,
        `export const getServerSideProps = () => ${WAIT}.then(() => ({ props: {} }));`,
      ),
      "pages/inbox/old.jsx": page(
        "null",
        'export const getServerSideProps = () => ({ redirect: { destination: "/inbox/1", permanent: false } });',
      ),
      "pages/photo.jsx": page(html.photo),
    },
    build: "next build",
    serve: serveNext,
  },
  "no framework": {
    link: "native",
    back: "native",
    slow: "polyfill",
    ...spa("", {
      ...quickStart("index.html"),
      "vite.config.mjs": 'export default { build: { target: "es2022" } };',
      "pages.js": `const pages = ${JSON.stringify({ "/inbox": html.inbox, "/inbox/slow": html.slow, "/photo": html.photo })};
        export const load = async (path) => (path.endsWith("slow") && await ${WAIT}, pages[path] ?? '${html.item}');`,
    }),
  },
};

export const GATSBY = {
  focusesOn: "gatsby-focus-wrapper",
  isNeverEarly: true,
  link: "polyfill",
  back: "polyfill",
  files: {
    "transitions.js": transitions,
    ...quickStart("gatsby-browser.js"),
    "gatsby-ssr.js": 'export { wrapPageElement } from "./gatsby-browser";',
    ...Object.fromEntries(
      Object.entries({
        "inbox/index": linked.inbox,
        "inbox/1": linked.item,
        "inbox/slow": linked.slow,
        "inbox/old":
          '(React.useEffect(() => void navigate("/inbox/1", { replace: true }), []), null)',
        photo: linked.photo,
      }).map(([name, jsx]) => [
        `src/pages/${name}.js`,
        page(jsx, 'import * as React from "react"; import { Link, navigate } from "gatsby";'),
      ]),
    ),
  },
  build: "gatsby build --no-uglify",
  serve: (folder, action) => withFiles(join(folder, "public"), "", action),
};

const wrapped = (id, jsx) => `<SsgoiTransition id="${id}">${jsx}</SsgoiTransition>`;
const WRAP = 'import Link from "next/link"; import { SsgoiTransition } from "@ssgoi/react";';

/** An app written for SSGOI: a phone frame, no path, named pages, nested tabs. */
export const SSGOI_APP = {
  isNeverEarly: true,
  link: "polyfill",
  back: "polyfill",
  files: {
    "app/layout.jsx": `import { Frame } from "./frame";
      export default function Layout({ children }) { return <html><body><Frame>{children}</Frame></body></html>; }`,
    "app/frame.jsx": `"use client";
      import { Ssgoi } from "@ssgoi/react";
      import { drill, instagram, pinterest } from "@ssgoi/react/view-transitions";
      const spring = { stiffness: 320, damping: 35, doubleSpring: 0.8 };
      const config = { transitions: [
        { from: "/inbox", to: "/inbox/*", transition: drill({ direction: "enter", spring }), symmetric: true },
        { from: "/photo", to: "/inbox", transition: pinterest(), symmetric: true },
        { from: "/tabs", to: "/photo", transition: instagram(), symmetric: true },
      ] };
      export const Frame = ({ children }) => <div style={{ height: "100vh", overflow: "hidden", borderRadius: 30 }}>
        <main data-scroller style={{ height: "100%", overflowY: "scroll", position: "relative" }}><Ssgoi config={config}>{children}</Ssgoi></main></div>;`,
    "app/inbox/page.jsx": page(wrapped("/inbox", next.inbox), WRAP),
    "app/inbox/1/page.jsx": page(wrapped("/inbox/1", next.item), WRAP),
    "app/inbox/slow/page.jsx": `${WRAP} export const dynamic = "force-dynamic";
      export default async function Page() { await ${WAIT}; return ${wrapped("/inbox/slow", next.slow)}; }`,
    "app/photo/page.jsx": page(
      wrapped("/photo", next.photo.replace("<div", '<div data-instagram-detail-key="a"')),
      WRAP,
    ),
    "app/tabs/layout.jsx": `"use client"; ${WRAP}
      import { Ssgoi } from "@ssgoi/react";
      import { slide } from "@ssgoi/react/view-transitions";
      const config = {
        middleware: (from, to) => from < to ? { from: "/left", to: "/right" } : { from: "/right", to: "/left" },
        transitions: [
          { from: "/left", to: "/right", transition: slide({ direction: "left" }) },
          { from: "/right", to: "/left", transition: slide({ direction: "right" }) },
        ],
      };
      export default function Tabs({ children }) { return <SsgoiTransition id="/tabs">
        <Link id="to-second" href="/tabs/2" /><Ssgoi config={config}>{children}</Ssgoi></SsgoiTransition>; }`,
    "app/tabs/1/page.jsx": page(wrapped("/tabs/1", "<article />"), WRAP),
    "app/tabs/2/page.jsx": page(
      wrapped(
        "/tabs/2",
        '<article><Link id="tile" href="/photo" data-instagram-gallery-key="a" /></article>',
      ),
      WRAP,
    ),
    "next.config.mjs": `import { withSsgoi } from "@ssgoi/react/next-plugin";
      export default withSsgoi({ redirects: async () => [{ source: "/inbox/old", destination: "/inbox/1", permanent: false }] });`,
  },
  build: "next build",
  serve: (folder, action) => withNext(folder, ["start"], action),
};
