import { createContext, useContext, useEffect, useState } from "react";
import { createRoot } from "react-dom/client";
import { createBrowserRouter, Link, Outlet, redirect, useLocation, useMatches } from "react-router";
import { RouterProvider } from "react-router/dom";
import { useSsgoi } from "ssgoi-vt";
import { early, tabStacks, titleBar } from "ssgoi-vt/features";
import { swipeBack, swipeTabs } from "ssgoi-vt/gestures";
import { Ssgoi } from "ssgoi-vt/react-router";
import { drill, slide } from "ssgoi-vt/view-transitions";
import { addStyle } from "./scenes";

// A tabbed app with a title bar, at /<flavour>/market/<words, joined by "-">/<page>. Each page renders
// its own bar, unless the words have "layout", or "effect" for a title that the page sets in one.

const words = location.pathname.split("/")[3].split("-");
const has = (word) => words.includes(word);
const TABS = ["/feed", "/search", "/me"];
const app = (window.app = { calls: [], options: { tabs: TABS } });

if (has("rtl")) document.dir = "rtl";
if (has("older")) Object.defineProperty(window, "navigation", { value: undefined });
addStyle(`
  * { scrollbar-width: none; outline: 0 }
  html { overscroll-behavior-x: none; color-scheme: ${has("dark") ? "dark" : "light"} }
  body { font: 17px sans-serif; background: Canvas }
  a, button { color: #0a7aff; text-decoration: none; font: inherit; border: 0; background: none; padding: 0 }
  [data-ssgoi-bar] { position: sticky; top: 0; z-index: 2; display: grid; grid-template-columns: 1fr auto 1fr; align-items: center; height: 48px; padding: 0 10px; box-shadow: 0 1px #8886;
    background: ${has("dark") ? "#1c1c1e" : "#f7f7f7"}${has("glass") ? "b0; backdrop-filter: blur(12px)" : ""} }
  [data-ssgoi-bar] h1 { grid-column: 2; margin: 0; font: bold 17px sans-serif; color: CanvasText }
  [data-ssgoi-back] { display: flex; align-items: center; gap: 4px; justify-self: start }
  [data-ssgoi-back] svg { width: 12px; height: 20px; fill: none; stroke: currentColor; stroke-width: 2.5; scale: ${has("rtl") ? -1 : 1} 1 }
  ${has("font") ? '[data-ssgoi-back] svg { display: none } [data-ssgoi-back]::before { content: "■" }' : ""}
  #menu { position: absolute; top: 100%; right: 0; width: 150px; height: 200px; background: #0c0 }
  #share { grid-column: 3; justify-self: end }
  article { user-select: none; -webkit-user-select: none; min-height: 3000px; background: Canvas }
  article > a { display: block; height: 59px; padding: 0 16px; line-height: 59px; color: CanvasText; border-bottom: 1px solid #8884 }
  article > a:nth-of-type(3n) { background: #f804 }
  nav { position: fixed; inset: auto 0 0; z-index: 2; display: flex; background: Canvas; box-shadow: 0 -1px #8886 }
  nav a { flex: 1; line-height: 50px; text-align: center }`);

const config = {
  defaultTransition: drill(),
  transitions: [{ ordered: TABS, transition: slide() }],
  features: [tabStacks(app.options), titleBar(), ...(has("early") ? [early()] : [])],
  gesture: [swipeBack(), swipeTabs({ tabs: TABS, enabled: () => app.swipesTabs ?? true })],
  onStart: (navigation) => app.calls.push(navigation),
};

const capital = (word) => word[0].toUpperCase() + word.slice(1);
const titleOf = (path) => capital(path.slice(1).replaceAll("/", " "));

function Bar({ path }) {
  const { back } = useSsgoi();
  const item = /item\/(\d+)/.exec(path)?.[1];
  return (
    <header data-ssgoi-bar>
      {item && (
        <button data-ssgoi-back onClick={() => back()}>
          <svg viewBox="0 0 12 20">
            <path d="M11 1 2 10l9 9" />
          </svg>
          {item > 1 ? `Item ${item - 1}` : "Feed"}
        </button>
      )}
      <h1 data-ssgoi-title>{titleOf(path)}</h1>
      <button id="share" onClick={() => (app.isShared = true)}>
        Share
      </button>
      {has("menu") && !item && <div id="menu" />}
    </header>
  );
}

const SetPath = createContext();

function Page({ path }) {
  const setPath = useContext(SetPath);
  useEffect(() => {
    const frame = requestAnimationFrame(() => setPath(path));
    return () => cancelAnimationFrame(frame);
  }, [setPath, path]);
  const hasBar = !has("layout") && !has("effect") && path !== "/bare";
  return (
    <article data-page={path}>
      {hasBar && <Bar path={path} />}
      {has("paged") && (
        <Link id="first" style={{ position: "fixed", top: 300 }} to={path}>
          Page 1
        </Link>
      )}
      {Array.from({ length: 40 }, (_, index) => (
        <Link key={index} draggable={false} to={`/item/${index + 1}`}>
          Item {index + 1}, from {titleOf(path)}
        </Link>
      ))}
    </article>
  );
}

function Route() {
  const { pathname } = useLocation();
  return <Page key={pathname} path={pathname} />;
}

function Layout() {
  const { pathname } = useMatches().at(-1);
  const [told, setTold] = useState(pathname);
  const { back, controls } = useSsgoi();
  useEffect(() => void Object.assign(window, { back, controls }), [back, controls]);
  return (
    <SetPath value={setTold}>
      {has("layout") && <Bar path={pathname} />}
      {has("effect") && <Bar path={told} />}
      <Ssgoi config={config}>
        <Outlet />
      </Ssgoi>
      <nav>
        {TABS.map((tab) => (
          <Link key={tab} id={tab.slice(1)} to={tab} onClick={(event) => app.onTab?.(event)}>
            {titleOf(tab)}
          </Link>
        ))}
      </nav>
    </SetPath>
  );
}

async function loader({ params }) {
  await app.loading;
  return params["*"] === app.moved ? redirect(app.movedTo ?? "/login") : null;
}

const router = createBrowserRouter(
  [
    {
      Component: Layout,
      HydrateFallback: () => null,
      children: [{ path: "*", loader, Component: Route }],
    },
  ],
  { basename: location.pathname.split("/", 4).join("/") },
);
window.router = { push: (to, options) => void router.navigate(to, options) };
createRoot(document.getElementById("root")).render(<RouterProvider router={router} />);
