import { Component, startTransition, StrictMode, Suspense, useEffect, useState } from "react";
import { createRoot } from "react-dom/client";
import { Ssgoi } from "ssgoi-vt";
import { drill } from "ssgoi-vt/view-transitions";

// The root `Ssgoi` under a router of a few lines, whose pages can be slow or broken.

const calls = (window.calls = []);
const waits = new Map();
let failing;
const note = (call) => (navigation) => {
  calls.push({ call, ...navigation });
  if (failing === call) throw new Error(`on purpose in ${call}`);
};
const config = {
  defaultTransition: drill({ spring: { stiffness: 1500, damping: 75 } }),
  onStart: note("start"),
  onEnd: note("end"),
  middleware(from, to) {
    if (failing === "middleware") throw new Error("on purpose in middleware");
    return { from, to };
  },
};

function Page({ path }) {
  if (waits.has(path)) throw waits.get(path);
  if (path === "/broken") throw new Error("on purpose in a page");
  const background = `hsl(${path.charCodeAt(1) * 70} 100% 50%)`;
  return (
    <article data-path={path} style={{ height: 2000, background }}>
      <h1 style={{ margin: 0, padding: 40 }}>{path}</h1>
    </article>
  );
}

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = () => ({ failed: true });
  render() {
    return this.state.failed ? <article data-path="/broken">Sorry</article> : this.props.children;
  }
}

function App() {
  const [path, setPath] = useState("/a");
  const [mounted, setMounted] = useState(true);
  useEffect(() => {
    const follow = ({ state }) => startTransition(() => setPath(state?.path ?? "/a"));
    const go =
      (method) =>
      (path, { urgent, wait } = {}) => {
        if (wait && !document.querySelector(`[data-path="${path}"]`)) {
          waits.set(
            path,
            new Promise((resolve) => setTimeout(resolve, wait)).then(() => waits.delete(path)),
          );
        }
        history[method]({ path }, "");
        if (urgent) setPath(path);
        else startTransition(() => setPath(path));
      };
    addEventListener("popstate", follow);
    // By then the lazy part of the library, which this bundle holds, has been loaded.
    const timer = setTimeout(() => {
      window.app = {
        push: go("pushState"),
        replace: go("replaceState"),
        mount: setMounted,
        fail: (where) => void (failing = where),
      };
    });
    return () => {
      clearTimeout(timer);
      removeEventListener("popstate", follow);
    };
  }, []);

  const page = (
    <Boundary key={path}>
      <Page path={path} />
    </Boundary>
  );
  return (
    <Suspense>
      {mounted ? (
        <Ssgoi path={path} config={config}>
          {page}
        </Ssgoi>
      ) : (
        page
      )}
    </Suspense>
  );
}

createRoot(document.getElementById("root")).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
