import { useState } from "react";
import { createRoot } from "react-dom/client";
import {
  createBrowserRouter,
  Link,
  Outlet,
  useBlocker,
  useLocation,
  useParams,
} from "react-router";
import { RouterProvider } from "react-router/dom";
import { Ssgoi as PlainSsgoi } from "ssgoi-vt";
import { Ssgoi } from "ssgoi-vt/react-router";
import { config } from "docs:gesture/tabs-config.ts";
import { addStyle } from "./scenes";

// Three tabs under a sticky header, on the manual's config. With `?plain`, the scope knows no router.

addStyle(`
  html { scrollbar-width: none }
  header { position: sticky; top: 0; z-index: 1; display: flex; height: 50px; background: #000 }
  header a { flex: 1 }
  .tab { position: relative; height: 3000px }
  .tab > * { position: absolute; left: 100px; width: 300px; height: 40px; padding: 0; border: 0 }
  #new { background: #f00 } #popular { background: #0f0 } #saved { background: #00f }
`);

const app = (window.app = { blocks: false, loading: null, calls: [], clicks: [] });
app.options = config.gesture[0].options;
config.onStart = ({ to }) => app.calls.push(to);
const isPlain = location.search === "?plain";

function Page() {
  const { name } = useParams();
  const [count, setCount] = useState(0);
  const onClick = () => {
    app.clicks.push(name);
    setCount(count + 1);
  };
  return (
    <div id={name} className="tab" data-count={count}>
      <button id="button" style={{ top: 0, background: "#fff" }} onClick={onClick} />
      <input id="field" style={{ top: 50 }} />
      <div id="carousel" style={{ top: 100, overflowX: "auto", scrollbarWidth: "none" }}>
        <div style={{ width: 2000, height: 10 }} />
      </div>
      <div id="scripted" style={{ top: 150, touchAction: "pan-y" }} />
      <div id="track" style={{ top: 200, overflow: "hidden" }}>
        <div style={{ display: "flex" }}>
          <div style={{ flex: "0 0 300%", height: 40 }} />
        </div>
      </div>
      <div style={{ top: 750, background: "#0ff" }} />
    </div>
  );
}

function Shell() {
  const { pathname } = useLocation();
  const Scope = isPlain ? PlainSsgoi : Ssgoi;
  useBlocker(() => app.blocks);
  return (
    <>
      <header>
        {app.options.tabs.map?.((tab) => (
          <Link key={tab} to={tab} />
        ))}
      </header>
      <Scope config={config} path={pathname}>
        <Outlet key={pathname} />
      </Scope>
    </>
  );
}

const routes = [{ path: ":name", Component: Page, loader: () => app.loading }];
app.router = createBrowserRouter(
  [{ Component: Shell, HydrateFallback: () => null, children: routes }],
  {
    basename: location.pathname.split("/", 3).join("/"),
  },
);
createRoot(document.getElementById("root")).render(<RouterProvider router={app.router} />);
