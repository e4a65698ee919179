import { useState } from "react";
import { createRoot } from "react-dom/client";
import { createBrowserRouter, Link, Outlet, redirect } from "react-router";
import { RouterProvider } from "react-router/dom";
import { useSsgoi } from "ssgoi-vt";
import { early } from "ssgoi-vt/features";
import { swipeBack } from "ssgoi-vt/gestures";
import { Ssgoi } from "ssgoi-vt/react-router";
import { auto, drill, hero, instagram, slide } from "ssgoi-vt/view-transitions";

// A blue list, red pages and a green placeholder, at /<flavour>/early/<variant>/list. While
// `network.isSlow`, a loader waits until the test calls `network.answer`.

const [, , , variant] = location.pathname.split("/");
const waiting = [];
const network = (window.network = {
  isSlow: false,
  /** With no outcome the page comes. */
  answer: (outcome) => waiting.splice(0).forEach((resolve) => resolve(outcome)),
});

async function loader() {
  const outcome = network.isSlow && (await new Promise((resolve) => waiting.push(resolve)));
  if (outcome === "error") throw new Response(null, { status: 500 });
  return outcome ? redirect(outcome) : null;
}

const calls = (window.calls = []);
const note = (call) => (navigation) => void calls.push({ call, ...navigation });
const transitions = [
  { from: "/list", to: "/photo", transition: instagram() },
  { from: "/list", to: "/hero", transition: hero() },
  { from: "/list", to: "/tab", transition: slide() },
];
const options = (window.options = { after: { patient: 60_000, never: false }[variant] });
const config = {
  ...(variant === "auto"
    ? { defaultTransition: auto() }
    : { defaultTransition: drill(), transitions }),
  features: variant === "without" ? [] : [early(options)],
  gesture: variant === "swipe" ? swipeBack() : undefined,
  onStart: note("start"),
  onEnd: note("end"),
};

const CSS = `
  * { scrollbar-width: none; outline: 0; caret-color: transparent }
  html { overscroll-behavior-x: none }
  header { position: sticky; top: 0; z-index: 2; display: flex; height: 50px; background: #000 }
  header > * { width: 100px; border: 0; background: none }
  footer { height: 100px; background: #888 }
  article { display: flow-root; height: 3000px; background: #f00 }
  #list { padding-top: 700px; background: #00f }
  #list > * { display: block; width: 100px; height: 100px; border: 0; padding: 0; background: #00f }
  #list [data-instagram-gallery-key], #list [data-hero-key], .picture { background: #f0f }
  .picture { width: 300px; height: 200px; margin: 250px 0 0 150px }
  .placeholder { background: #0f0 }
  .slot { width: 400px; height: 300px; margin: 20px 50px; background: #0ff }`;

function Status() {
  const { pending } = useSsgoi();
  return <output id="pending" title={pending ? `${pending.direction} ${pending.to}` : ""} />;
}

const Layout = () => (
  <>
    <style>{CSS}</style>
    <header>
      <Link id="to-tab" to="/tab" />
      <Link id="to-list" to="/list" />
      <button id="bell" onClick={() => (window.rung = true)} />
      <Status />
    </header>
    <Ssgoi config={config}>
      <Outlet />
    </Ssgoi>
    <footer />
    <div hidden data-ssgoi-placeholder="/item/*" style={{ background: "#ff0" }} />
    <div hidden data-ssgoi-placeholder="/item/1" className="placeholder" />
    <div hidden data-ssgoi-placeholder="/hero" className="placeholder">
      <div className="slot" data-hero-key="any" />
    </div>
  </>
);

function List() {
  const [count, setCount] = useState(0);
  return (
    <article id="list">
      <Link id="to-item" to="/item/1" />
      <Link id="to-photo" to="/photo" data-instagram-gallery-key="a" />
      <Link id="to-plain" to="/plain" />
      <button id="counter" value={count} onClick={() => setCount(count + 1)} />
      <Link id="to-nowhere" to="/item/1" onClick={(event) => event.preventDefault()} />
      <Link id="to-blocked" to="/blocked" />
    </article>
  );
}

const HeroList = () => (
  <article id="list">
    <Link id="to-hero" to="/hero" data-hero-key="a" />
  </article>
);

const page = (id, child) => ({
  loader,
  element: <article id={id}>{child}</article>,
  errorElement: <article id="error" />,
});
const children = [
  { path: "list", loader, Component: location.search === "?hero" ? HeroList : List },
  { path: "item/:id", ...page("item") },
  { path: "plain", ...page("plain") },
  { path: "tab", ...page("tab") },
  { path: "blocked", ...page("blocked") },
  { path: "photo", ...page("photo", <div className="picture" data-instagram-detail-key="a" />) },
  { path: "hero", ...page("hero", <div className="picture" data-hero-key="a" />) },
];
const router = createBrowserRouter([{ Component: Layout, HydrateFallback: () => null, children }], {
  basename: location.pathname.split("/", 4).join("/"),
});
router.getBlocker("guard", ({ nextLocation }) => nextLocation.pathname.endsWith("blocked"));
window.router = { push: (to) => void router.navigate(to) };
createRoot(document.getElementById("root")).render(<RouterProvider router={router} />);
