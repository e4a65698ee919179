import { useEffect, useState } from "react";
import { createRoot } from "react-dom/client";
import { createBrowserRouter, Outlet, useBlocker, useParams } from "react-router";
import { RouterProvider } from "react-router/dom";
import { Ssgoi as PlainSsgoi, SsgoiTransition } from "ssgoi-vt";
import { swipeBack } from "ssgoi-vt/gestures";
import { Ssgoi } from "ssgoi-vt/react-router";
import { drill, hero, sheet, slide } from "ssgoi-vt/view-transitions";

// React Router with the gesture on. A page's path names the effect that leads to it.

const app = (window.app = { options: {}, blocks: false, loading: null, renders: 0, calls: [] });
const effects = {
  slide: slide(),
  right: slide({ direction: "right" }),
  exit: drill({ direction: "exit" }),
  sheet: sheet(),
  hero: hero(),
};
const config = {
  gesture: swipeBack(app.options),
  onStart: ({ direction }) => app.calls.push(direction),
  defaultTransition: drill(),
  transitions: Object.entries(effects).map(([name, transition]) => ({
    from: "*",
    to: `/${name}`,
    transition,
  })),
};

const row = (top, style) => ({
  position: "absolute",
  left: 0,
  top,
  width: 300,
  height: 30,
  margin: 0,
  padding: 0,
  border: 0,
  boxSizing: "border-box",
  ...style,
});

function Start() {
  return (
    <div id="start" style={{ height: 3000, background: "#00f" }}>
      <div data-hero-key="mark" style={row(800, { left: 150, width: 60, background: "#0ff" })} />
    </div>
  );
}

/** A scope of its own, whose changes make no history entry. */
function Widget() {
  const [step, setStep] = useState(0);
  useEffect(() => void (app.advanceWidget = () => setStep(step + 1)));
  return (
    <div style={row(500)}>
      <PlainSsgoi config={config}>
        <SsgoiTransition id={`step-${step}`} style={{ height: 30 }} />
      </PlainSsgoi>
    </div>
  );
}

function Page() {
  const { name } = useParams();
  const [count, setCount] = useState(0);
  useEffect(() => void app.renders++);
  return (
    <div id="page" style={{ position: "relative", height: 3000, background: "#f00" }}>
      <input id="field" style={row(0)} />
      <button id="counter" style={row(40)} onClick={() => setCount(count + 1)}>
        <span style={{ pointerEvents: "none" }}>{count}</span>
      </button>
      <input id="slider" type="range" defaultValue={0} style={row(80)} />
      <div id="carousel" style={row(120, { overflowX: "auto" })}>
        <div style={{ width: 2000, height: 10 }} />
      </div>
      <div id="scripted" style={row(160, { touchAction: "pan-y" })} />
      <div id="opted" data-ssgoi-no-swipe="" style={row(200)} />
      <p id="text" style={row(240)}>
        Words that a reader may want to select.
      </p>
      <div data-hero-key="mark" style={row(280, { left: 200, width: 60, background: "#0ff" })} />
      <video id="film" muted style={row(320, { left: 400, width: 10 })} />
      {name === "widget" && <Widget />}
    </div>
  );
}

function Shell() {
  const { name } = useParams();
  useBlocker(() => app.blocks);
  return (
    <Ssgoi config={config}>
      <Outlet key={name} />
    </Ssgoi>
  );
}

const routes = [
  { index: true, Component: Start, loader: () => app.loading },
  { path: ":name", Component: Page },
];
app.router = createBrowserRouter(
  [{ Component: Shell, HydrateFallback: () => null, children: routes }],
  {
    basename: location.pathname.split("/", 3).join("/"),
  },
);
// Scrollbars that fade would differ from one picture to the next.
document.documentElement.style.scrollbarWidth = "none";
createRoot(document.getElementById("root")).render(<RouterProvider router={app.router} />);
