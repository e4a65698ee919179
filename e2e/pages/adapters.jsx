import * as SolidRouter from "@solidjs/router";
import * as TanStack from "@tanstack/react-router";
import { useEffect } from "react";
import { createRoot } from "react-dom/client";
import * as ReactRouter from "react-router";
import { createComponent } from "solid-js";
import { render as renderSolid } from "solid-js/web";
import { swipeTabs } from "ssgoi-vt/gestures";
import { Ssgoi as RouterSsgoi } from "ssgoi-vt/react-router";
import { Ssgoi as SolidSsgoi } from "ssgoi-vt/solid-router";
import { Ssgoi as TanStackSsgoi } from "ssgoi-vt/tanstack-router";
import { drill } from "ssgoi-vt/view-transitions";
import { Ssgoi as VueSsgoi } from "ssgoi-vt/vue";
import { createApp, h } from "vue";
import * as VueRouter from "vue-router";
import { addStyle } from "./scenes";

// The less usual set-ups of each router, at /<flavour>/adapters/<router>/<variant>/<page>.

const [, , , kind, variant] = location.pathname.split("/");
const base = location.pathname.split("/", 5).join("/");
const root = document.getElementById("root");
const note = (call) => (navigation) => (window.calls ??= []).push({ call, ...navigation });
const config = { defaultTransition: drill(), onStart: note("start"), onEnd: note("end") };
if (variant === "remember") config.scroll = "remember";
const NAMES = ["a", "b", "c"];

addStyle(`html{scrollbar-width:none}article{height:3000px;background:#f00}#end{position:absolute;top:2000px}
  [data-scroller]{height:700px;overflow:auto}`);

function startVue() {
  const page = (name) => ({ render: () => h("article", { "data-page": name }) });
  const scoped = (slot) => h(VueSsgoi, { config }, slot);
  const view = () => h(VueRouter.RouterView);
  const Layout = { render: () => h("section", scoped(view)) };
  const pages = NAMES.map((name) => ({ path: `/${name}`, component: page(name) }));
  const sections = [pages.slice(0, 1), pages.slice(1)].map((children, index) => ({
    path: `/section-${index}`,
    component: Layout,
    children,
  }));
  const later = (answer) => () => new Promise((resolve) => setTimeout(resolve, 30, answer));
  const router = VueRouter.createRouter({
    history:
      variant === "memory" ? VueRouter.createMemoryHistory() : VueRouter.createWebHistory(base),
    routes: variant === "layout" ? sections : pages,
    scrollBehavior: {
      keeps: async () => false,
      "keeps-late": later(false),
      remember: later({ top: 0 }),
      prompt: async (_to, _from, saved) => saved ?? { top: 0 },
    }[variant],
  });
  if (variant === "memory") router.options.history.replace("/a");
  const inSlot = () =>
    h(VueRouter.RouterView, ({ Component }) => scoped(() => Component && h(Component)));
  const render = { layout: view, slot: inSlot }[variant] ?? (() => scoped(view));
  createApp({ render }).use(router).mount(root);
  window.router = { push: (to) => void router.push(to), go: router.go };
}

function startTanStack() {
  const scoped = (
    <TanStackSsgoi config={config}>
      <TanStack.Outlet />
    </TanStackSsgoi>
  );
  const top = TanStack.createRootRoute({
    component: () => (variant === "keyed" ? <main data-scroller>{scoped}</main> : scoped),
    notFoundComponent: () => <article data-page="missing" />,
  });
  const route = (path, name) =>
    TanStack.createRoute({
      getParentRoute: () => top,
      path,
      component: () => (
        <article data-page={name}>
          <p id="end" />
        </article>
      ),
    });
  const router = TanStack.createRouter({
    routeTree: top.addChildren([route("/", "home"), ...NAMES.map((name) => route(name, name))]),
    ...(variant === "memory"
      ? { history: TanStack.createMemoryHistory({ initialEntries: ["/a"] }) }
      : { basepath: base }),
    scrollRestoration: variant === "keyed",
    getScrollRestorationKey: variant === "keyed" ? ({ pathname }) => pathname : undefined,
  });
  createRoot(root).render(<TanStack.RouterProvider router={router} />);
  window.router = {
    push: (to, options) => void router.navigate({ to, ...options }),
    go: (delta) => router.history.go(delta),
    seesState: () => router.history.canGoBack(),
  };
}

function startSolid() {
  if (variant === "tabs")
    config.gesture = swipeTabs({ tabs: NAMES.map((name) => `${base}/${name}`) });
  const page = (name) => () => {
    const article = document.createElement("article");
    article.dataset.page = name;
    return article;
  };
  const history = SolidRouter.createMemoryHistory();
  history.set({ value: "/a", replace: true });
  function Layout(props) {
    const navigate = SolidRouter.useNavigate();
    const location = SolidRouter.useLocation();
    const go = variant === "memory" ? history.go : navigate;
    Object.assign(window, { router: { push: navigate, go, seesState: () => !!location.state } });
    return createComponent(SolidSsgoi, {
      config,
      get children() {
        return props.children;
      },
    });
  }
  const children = NAMES.map((name) => ({ path: `/${name}`, component: page(name) }));
  const [Router, props] =
    variant === "memory" ? [SolidRouter.MemoryRouter, { history }] : [SolidRouter.Router, { base }];
  renderSolid(() => createComponent(Router, { ...props, root: Layout, children }), root);
}

const { Routes, Route, useLocation, useNavigate, useParams } = ReactRouter;
const NamedPage = () => (
  <article data-page={useParams().name}>
    <button dangerouslySetInnerHTML={RIPPLE} />
  </article>
);
const RIPPLE = { __html: "<i></i>" };

function useOffer() {
  const navigate = useNavigate();
  useEffect(() => {
    window.router = {
      push: (to, options) => void navigate(to, options),
      go: (delta) => void navigate(delta),
    };
  });
}

function useBackground() {
  const location = useLocation();
  const { background } = location.state ?? {};
  const routes = (
    <Routes location={background ?? location}>
      <Route path=":name" Component={NamedPage} />
    </Routes>
  );
  return {
    routes,
    modal: background && <div id="modal" style={{ position: "fixed", inset: 50 }} />,
  };
}

function AllRoutes() {
  const { routes, modal } = useBackground();
  return (
    <>
      {routes}
      {modal}
    </>
  );
}

function WithModal() {
  useOffer();
  const { routes, modal } = useBackground();
  return variant === "direct" ? (
    <RouterSsgoi config={config}>
      {routes}
      {modal}
    </RouterSsgoi>
  ) : (
    <RouterSsgoi config={config}>
      <AllRoutes />
    </RouterSsgoi>
  );
}

/** Tabs under a locale that `middleware` takes off. The last one is a pattern. */
const localised = {
  ...config,
  gesture: swipeTabs({ tabs: ["/a", "/b", "/c/:id"] }),
  middleware: (from, to) => ({ from: from.slice(3), to: to.slice(3) }),
};

function Localised() {
  useOffer();
  return (
    <RouterSsgoi config={localised}>
      <Routes>
        <Route path="en/:name/*" Component={NamedPage} />
      </Routes>
    </RouterSsgoi>
  );
}

function Blocking() {
  useOffer();
  ReactRouter.useBlocker(() => (window.blocked = !!window.draft));
  return (
    <RouterSsgoi config={config}>
      <ReactRouter.Outlet />
    </RouterSsgoi>
  );
}

function startReactRouter() {
  const routes = [{ Component: Blocking, children: [{ path: ":name", Component: NamedPage }] }];
  createRoot(root).render(
    variant === "blocked" ? (
      <ReactRouter.RouterProvider
        router={ReactRouter.createBrowserRouter(routes, { basename: base })}
      />
    ) : (
      <ReactRouter.BrowserRouter basename={base}>
        {variant === "tabs" ? <Localised /> : <WithModal />}
      </ReactRouter.BrowserRouter>
    ),
  );
}

({ vue: startVue, tanstack: startTanStack, solid: startSolid, "react-router": startReactRouter })[
  kind
]();
