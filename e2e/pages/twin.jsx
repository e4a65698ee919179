import { Activity, Component, startTransition, useEffect, useLayoutEffect, useState } from "react";
import { createRoot } from "react-dom/client";
import * as ReactRouter from "react-router";
import { RouterProvider } from "react-router/dom";
import { Ssgoi as RootSsgoi } from "ssgoi-vt";
import { swipeBack } from "ssgoi-vt/gestures";
import { Ssgoi as RouterSsgoi } from "ssgoi-vt/react-router";
import * as effects from "ssgoi-vt/view-transitions";
import { animations, app, count, isOn, log, Named, note, own, pending, Plain } from "./twin-kit";
import { CSS, defineLate, PARTS, useMounts } from "./twin-parts";

// The app of e2e/harm/twin, at /<flavour>/twin/<page>. Pages `b` and `c` share a section.

const BASE = location.pathname.split("/", 3).join("/");
const NAMES = ["a", "b", "c"];
const nameInUrl = () => location.pathname.split("/")[3];

const config = {
  defaultTransition: effects[app.effect]({ spring: { stiffness: 1200, damping: 70 } }),
  gesture: app.swipes ? swipeBack() : undefined,
  onLeave: app.onLeave ? () => {} : undefined,
};
const sectionConfig = { defaultTransition: effects.slide() };
const Ssgoi = !isOn ? Plain : app.router === "react-router" ? RouterSsgoi : RootSsgoi;

let shown;
let moves = 0;

function Page({ name, go }) {
  const { parts, isNamed } = app.pages[NAMES.indexOf(name)];
  useMounts(`page ${name}`);
  useLayoutEffect(() => void (shown = name), [name]);
  const follow = (to) => (event) => {
    event.preventDefault();
    go(to);
  };
  const content = (
    <main data-page={name}>
      <nav className="part">
        {NAMES.filter((to) => to !== name).map((to) => (
          <a key={to} href={to} data-name={`to-${to}`} data-link onClick={follow(to)}>
            Page {to}
          </a>
        ))}
      </nav>
      {parts.map((kind) => {
        const Part = PARTS[kind];
        return <Part key={kind} page={name} />;
      })}
    </main>
  );
  return isNamed ? <Named id={`/named/${name}`}>{content}</Named> : content;
}

function Pages({ names, name, go }) {
  const [seen, setSeen] = useState([]);
  const kept = seen.includes(name) || !names.includes(name) ? seen : [...seen, name];
  if (kept !== seen) setSeen(kept);
  if (!app.keepsPages) return names.includes(name) && <Page key={name} name={name} go={go} />;
  return kept.map((each) => (
    <Activity key={each} mode={each === name ? "visible" : "hidden"}>
      <Page name={each} go={go} />
    </Activity>
  ));
}

function Shell({ name, go }) {
  const path = `/${name}`;
  const section = name !== "a" && (
    <section>
      <h2>Section</h2>
      <Ssgoi path={path} config={sectionConfig}>
        <Pages names={["b", "c"]} name={name} go={go} />
      </Ssgoi>
    </section>
  );
  const hear = ({ type, target, detail }) => {
    if (target.dataset.name) note(type, target.dataset.name, type === "click" ? detail : "");
  };
  const hearLater = ({ type, target }) => {
    // Chromium sends `load` to SVG elements, or does not, from one run to the next. And a sound
    // fails so late that its page may have gone.
    if (target instanceof HTMLElement && target.localName !== "audio")
      count(type, target.localName);
  };
  const handlers = Object.fromEntries(
    [
      ..."Click DoubleClick AuxClick ContextMenu Input".split(" ").map((type) => [type, hear]),
      ..."Invalid Close AnimationStart Load Error".split(" ").map((type) => [type, hearLater]),
    ].map(([type, handler]) => [`on${type}Capture`, handler]),
  );
  return (
    <div style={{ whiteSpace: app.whiteSpace }} {...handlers}>
      <Ssgoi path={path} config={config}>
        <Pages names={app.nests ? ["a"] : NAMES} name={name} go={go} />
        {app.nests && section}
      </Ssgoi>
    </div>
  );
}

const hasDraft = () =>
  [...document.querySelectorAll("textarea")].some(
    (each) => each.value !== each.defaultValue && each.checkVisibility(),
  );

function RoutedShell() {
  const navigate = ReactRouter.useNavigate();
  const blocker = ReactRouter.useBlocker(() => app.blocks && hasDraft());
  useEffect(() => {
    if (blocker.state !== "blocked") return;
    note("blocked", blocker.location.pathname);
    blocker.reset();
  }, [blocker]);
  return <Shell name={ReactRouter.useParams().name} go={(to) => navigate(`/${to}`)} />;
}

function OwnRouter() {
  const [name, setName] = useState(nameInUrl);
  const show = () => startTransition(() => setName(nameInUrl()));
  useEffect(() => addEventListener("popstate", show), []);
  const go = (to) => {
    history.pushState(app.router === "null-state" ? null : { index: moves++ }, "", to);
    show();
  };
  return <Shell name={name} go={go} />;
}

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    return this.state.error ? `Failed: ${this.state.error}` : this.props.children;
  }
}

const routes = [{ path: ":name", Component: RoutedShell, ErrorBoundary: () => "Failed" }];
const routed = () => (
  <RouterProvider router={ReactRouter.createBrowserRouter(routes, { basename: BASE })} />
);
document.head.appendChild(document.createElement("style")).textContent = CSS;
createRoot(document.getElementById("root")).render(
  <Boundary>{app.router === "react-router" ? routed() : <OwnRouter />}</Boundary>,
);

let lastMove = 0;
addEventListener("popstate", () => (lastMove = performance.now()));
addEventListener("contextmenu", (event) => event.preventDefault());
// A tab of its own would outlive the test.
addEventListener("auxclick", (event) => event.preventDefault());

window.twin = {
  step: 0,
  log,
  pending,
  animations,
  defineLate,
  wait: (ms) => new Promise((resolve) => own.setTimeout(resolve, ms)),
  /** A blocker undoes a move with another. */
  hasArrived: () => shown === nameInUrl() && performance.now() - lastMove > (app.blocks ? 80 : 0),
};
