import { useEffect, useLayoutEffect, useRef, useState } from "react";
import { createRoot } from "react-dom/client";
import { createBrowserRouter, Link, Outlet, useNavigate, useParams } from "react-router";
import { RouterProvider } from "react-router/dom";
import { useSsgoi } from "ssgoi-vt";
import { Ssgoi } from "ssgoi-vt/react-router";
import { drill, instagram, slide } from "ssgoi-vt/view-transitions";
import { addStyle } from "./scenes";

// Pages to come back to, at /<flavour>/returning/<variant>/<page>. Each is mounted anew, from what
// `data` holds by then. While `data.isLate`, a page shows a skeleton until `data.arrive()`.

const [, , , variant] = location.pathname.split("/");
const numbers = (count) => [...Array(count).keys()];
const data = (window.data = { rows: numbers(60), shelves: ["a", "b", "c"], banner: 0 });

addStyle(`
  * { scrollbar-width: none }
  h1, h2 { margin: 0; height: 60px; color: #000 }
  header { position: fixed; right: 0; z-index: 2 }
  header a, #back { display: block; width: 50px; height: 50px }
  [data-scroller] { height: 700px; overflow: auto }
  #boxed { display: flex; flex-direction: column; height: 700px }
  .list { flex: 1; overflow: auto }
  .row { display: flex; height: 100px }
  .row > *, .shelf > * { flex: none; width: 100px; height: 100px; padding: 0 }
  .row a { background: #f0f }
  .shelf { display: flex; overflow: auto }
  .long { height: 3000px }`);

const config = {
  defaultTransition: drill(),
  transitions: [{ from: "/boxed", to: "/item/*", transition: instagram() }],
  ...{ unfocused: { focus: false }, some: { scroll: { remember: ["/boxed"] } } }[variant],
};
const tabs = { defaultTransition: slide() };

function Late({ children }) {
  const [isLate, setLate] = useState(data.isLate);
  useEffect(() => void (data.arrive = () => setLate(false)), []);
  return isLate ? <p id="skeleton" /> : children;
}

function Rows() {
  const navigate = useNavigate();
  return data.rows.map((row) => (
    <div key={row} className="row" data-row={row}>
      <Link to={`/item/${row}`} data-instagram-gallery-key={row} />
      <button onClick={() => navigate(`/item/${row}`)}>Open</button>
      <span>Secret {row}</span>
    </div>
  ));
}

const Feed = () => (
  <article id="feed">
    <h1>Feed</h1>
    <div style={{ height: data.banner }} />
    <Late>
      <div>
        <Rows />
      </div>
    </Late>
  </article>
);

function Boxed() {
  const list = useRef();
  useLayoutEffect(() => data.onMount?.(list.current), []);
  return (
    <article id="boxed">
      <h1>Boxed</h1>
      <Late>
        <div className="list" ref={list}>
          <Rows />
        </div>
      </Late>
    </article>
  );
}

const Shelves = () => (
  <article id="shelves">
    {data.shelves.map((name, index) => (
      <div key={name} id={`shelf-${index}`} className="shelf" data-shelf={name}>
        {numbers(20).map((item) => (
          <Link key={item} to={`/item/${name}${item}`} />
        ))}
      </div>
    ))}
  </article>
);

function Item() {
  const { id } = useParams();
  const { back } = useSsgoi();
  return (
    <article id="item" className="long">
      <div data-instagram-detail-key={id} style={{ width: 400, height: 200, background: "#f0f" }} />
      <Late>
        <h2 id="heading">Item</h2>
      </Late>
      <button id="back" onClick={() => back("/feed")} />
      <h2 id="part" style={{ marginTop: 1000 }} />
    </article>
  );
}

function Focusing({ Effect }) {
  Effect(() => document.querySelector("#chosen").focus(), []);
  return (
    <article id="focusing">
      <h1>Focusing</h1>
      <button id="chosen" />
    </article>
  );
}

function Search() {
  const navigate = useNavigate();
  return (
    <article id="search">
      <h1>Search</h1>
      <input id="query" onKeyDown={({ key }) => key === "Enter" && navigate("/item/1")} />
    </article>
  );
}

const Modal = () => (
  <article id="modal">
    <h1>Modal</h1>
    <dialog ref={(dialog) => dialog?.showModal()}>
      <button id="chosen" />
    </dialog>
  </article>
);

const Section = () => (
  <section>
    <h1 id="outer">Section</h1>
    <Ssgoi config={tabs}>
      <Outlet />
    </Ssgoi>
  </section>
);

const tab = (name, other) => ({
  path: name,
  element: (
    <article key={name} id={name}>
      <h2 id={`${name}-heading`}>{name}</h2>
      <Link id="to-other" to={`/section/${other}`}>
        Other
      </Link>
    </article>
  ),
});

function Layout() {
  const { back } = useSsgoi();
  useEffect(() => void (window.back = back), [back]);
  return (
    <>
      <header>
        <Link id="to-item" to="/item/7" />
      </header>
      <main data-scroller={variant === "pane" ? "" : undefined}>
        <Ssgoi config={config}>
          <Outlet />
        </Ssgoi>
      </main>
    </>
  );
}

const children = [
  { path: "feed", Component: Feed },
  { path: "boxed", Component: Boxed },
  { path: "shelves", Component: Shelves },
  { path: "item/:id", Component: Item },
  { path: "search", Component: Search },
  { path: "modal", Component: Modal },
  { path: "bare", element: <article id="bare" className="long" /> },
  { path: "auto", element: <input id="chosen" autoFocus /> },
  { path: "layout-effect", element: <Focusing key={1} Effect={useLayoutEffect} /> },
  { path: "effect", element: <Focusing key={2} Effect={useEffect} /> },
  { path: "section", Component: Section, children: [tab("one", "two"), tab("two", "one")] },
];
if (variant === "older") Object.defineProperty(window, "navigation", { value: undefined });
const router = createBrowserRouter([{ Component: Layout, children }], {
  basename: location.pathname.split("/", 4).join("/"),
});
window.router = { push: (to, options) => void router.navigate(to, options) };
createRoot(document.getElementById("root")).render(<RouterProvider router={router} />);
