import * as React from "react";
import { createPortal, flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import * as ssgoi from "ssgoi-vt";
import * as core from "ssgoi-vt/core";
import * as gestures from "ssgoi-vt/gestures";
import * as elements from "ssgoi-vt/transitions";
import * as effects from "ssgoi-vt/view-transitions";
import { Lightbox } from "docs:modals/lightbox.tsx";

// For tests that write their own small app: `mount` takes a function of the path and of a state.

const calls = (window.calls = []);
const note = (call) => (navigation) => void calls.push({ call, ...navigation });
const config = { defaultTransition: effects.drill(), onStart: note("start"), onEnd: note("end") };

class Boundary extends React.Component {
  state = {};
  static getDerivedStateFromError = () => ({ hasFailed: true });
  render() {
    return this.state.hasFailed ? <p id="failed" /> : this.props.children;
  }
}

function App({ render }) {
  const [path, setPath] = React.useState("/a");
  const [state, setState] = React.useState({});
  React.useLayoutEffect(() => {
    const show = (to) => React.startTransition(() => setPath(to));
    addEventListener("popstate", (event) => show(event.state ?? "/a"));
    window.router = { push: (to) => (history.pushState(to, ""), show(to)) };
    window.set = (next) => (flushSync(() => setState(next)), probe.frames(2));
  }, []);
  return render(path, state);
}

window.kit = {
  ...{ ...React, ...ssgoi, ...core, ...gestures, ...effects, elements },
  ...{ h: React.createElement, createPortal, Lightbox, config },
  /** A page of one colour, whose id is its path less the slash. */
  page: (path, ...children) =>
    React.createElement(
      "main",
      {
        key: path,
        id: path.slice(1),
        style: { display: "flow-root", height: 2000, background: path === "/a" ? "#00f" : "#f00" },
      },
      ...children,
    ),
  async mount(render) {
    createRoot(document.getElementById("root")).render(
      <Boundary>
        <App render={render} />
      </Boundary>,
    );
    await probe.frames(5);
  },
};
