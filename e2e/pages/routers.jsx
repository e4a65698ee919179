import { startTransition, useEffect, useState } from "react";
import { createRoot } from "react-dom/client";
import * as ReactRouter from "react-router";
import { RouterProvider } from "react-router/dom";
import { Ssgoi as RootSsgoi } from "ssgoi-vt";
import { createCoordinator } from "ssgoi-vt/core";
import { Ssgoi as RouterSsgoi } from "ssgoi-vt/react-router";
import { drill } from "ssgoi-vt/view-transitions";
import { Page, Shell } from "./sized-pages";

// One app under each kind of router, at /<flavour>/routers/<kind>/<shell>/<page>. Each gives tests
// `router.push`, `replace` and `go`. With `sessionStorage.withoutSsgoi`, the library is left out.

const [, , , kind, shell] = location.pathname.split("/");
const base = location.pathname.split("/", 5).join("/");
const isOn = !sessionStorage.withoutSsgoi;
const note = (call) => (navigation) => (window.calls ??= []).push({ call, ...navigation });
const config = {
  defaultTransition: drill({ spring: { stiffness: 3000, damping: 110 } }),
  onStart: note("start"),
  onEnd: note("end"),
};

function RouterLayout({ children }) {
  const navigate = ReactRouter.useNavigate();
  useEffect(() => {
    window.router = {
      push: (to, options) => void navigate(to, options),
      replace: (to) => void navigate(to, { replace: true }),
      go: (delta) => void navigate(delta),
    };
  });
  const outlet = <ReactRouter.Outlet />;
  return (
    <Shell shell={shell}>
      {isOn ? <RouterSsgoi config={config}>{outlet}</RouterSsgoi> : outlet}
      {children}
    </Shell>
  );
}

const RoutedPage = () => <Page name={ReactRouter.useParams().name} />;

function dataMode(create, options, { loader, extra } = {}) {
  const children = [{ path: ":name", Component: RoutedPage, loader }];
  const element = <RouterLayout>{extra}</RouterLayout>;
  const router = create([{ element, HydrateFallback: () => null, children }], options);
  return <RouterProvider router={router} />;
}

function declarativeMode(Router, props) {
  const { Routes, Route } = ReactRouter;
  return (
    <Router {...props}>
      <Routes>
        <Route element={<RouterLayout />}>
          <Route path=":name" Component={RoutedPage} />
        </Route>
      </Routes>
    </Router>
  );
}

/** The root `Ssgoi` under a router that it knows nothing of. `start` is given what shows a path. */
function OwnRouter({ first, start }) {
  const [path, setPath] = useState(first);
  useEffect(() => {
    window.router = { go: (delta) => history.go(delta), ...start(setPath) };
  }, [start]);
  const page = <Page name={path.slice(1)} />;
  return (
    <Shell shell={shell}>
      {isOn ? (
        <RootSsgoi path={path} config={config}>
          {page}
        </RootSsgoi>
      ) : (
        page
      )}
    </Shell>
  );
}

const pathInUrl = () => location.pathname.slice(base.length);
const pathInHash = () => `/${location.hash.split(/[#/]+/)[1]}`;

const onPushState = (stateOf) => (show) => {
  const visit = (method) => (path) => {
    history[method](stateOf(path), "", base + path);
    startTransition(() => show(pathInUrl()));
  };
  addEventListener("popstate", () => show(pathInUrl()));
  return { push: visit("pushState"), replace: visit("replaceState") };
};

function onIntercept(show) {
  navigation.addEventListener("navigate", (event) => {
    if (!event.canIntercept || event.navigationType === "reload") return;
    if (event.destination.url === location.href && event.navigationType === "replace") return;
    event.intercept({ handler: async () => show(pathInUrl()) });
  });
  const visit = (history) => (path) => void navigation.navigate(base + path, { history });
  return { push: visit("push"), replace: visit("replace") };
}

function onHashChange(show) {
  addEventListener("hashchange", () => show(pathInHash()));
  return {
    push: (path) => void (location.hash = path),
    replace: (path) => location.replace(`#${path}`),
  };
}

/** Renders with no transition of React's, inside the coordinator's `update`. */
function NoFramework() {
  useEffect(() => {
    const main = document.querySelector("main");
    const heights = { "/a": 3000, "/b": 6000, "/c": 4000, "/short": 200 };
    const render = (path) => {
      main.innerHTML = `<article data-page="${path.slice(1)}" style="height:${heights[path]}px"></article>`;
    };
    const coordinator = isOn && createCoordinator(main, config);
    let shown = pathInUrl();
    render(shown);
    function show(to) {
      const from = shown;
      shown = to;
      if (coordinator) coordinator.navigate({ from, to, update: () => render(to) });
      else render(to);
    }
    window.router = { go: (delta) => history.go(delta), ...onPushState(() => null)(show) };
  }, []);
  return <Shell shell={shell} />;
}

const slowly = () => new Promise((resolve) => setTimeout(resolve, 150, null));
const inMemory = { initialEntries: ["/c", "/a"], initialIndex: 1 };
const { createBrowserRouter, createHashRouter, createMemoryRouter } = ReactRouter;
const own = (first, start) => <OwnRouter first={first} start={start} />;

const APPS = {
  data: () => dataMode(createBrowserRouter, { basename: base }),
  restoring: () =>
    dataMode(createBrowserRouter, { basename: base }, { extra: <ReactRouter.ScrollRestoration /> }),
  declarative: () => declarativeMode(ReactRouter.BrowserRouter, { basename: base }),
  "hash-data": () => dataMode(createHashRouter, {}, { loader: slowly }),
  "hash-declarative": () => declarativeMode(ReactRouter.HashRouter),
  "memory-data": () => dataMode(createMemoryRouter, inMemory),
  "memory-declarative": () => declarativeMode(ReactRouter.MemoryRouter, inMemory),
  "memory-own": () => own("/a", (show) => ({ push: show, replace: show })),
  "hash-links": () => own(pathInHash(), onHashChange),
  "string-state": () =>
    own(
      pathInUrl(),
      onPushState((path) => `at ${path}`),
    ),
  "array-state": () =>
    own(
      pathInUrl(),
      onPushState((path) => [path, Math.random()]),
    ),
  intercept: () => own(pathInUrl(), onIntercept),
  "no-framework": () => <NoFramework />,
};

document.documentElement.style.scrollbarWidth = "none";
createRoot(document.getElementById("root")).render(APPS[kind]());
