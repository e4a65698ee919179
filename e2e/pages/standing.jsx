import "ssgoi-vt/polyfill";
import { startTransition, useState, ViewTransition } from "react";
import { createRoot } from "react-dom/client";
import { createMemoryRouter, Link } from "react-router";
import { RouterProvider } from "react-router/dom";

// Apps that use the View Transition API through React, with nothing else of this package.

const box = (left, top, size, background) => ({
  position: "absolute",
  left,
  top,
  width: size,
  height: size,
  background,
});

function Elements() {
  const [isOn, setOn] = useState(false);
  const [clicks, setClicks] = useState(0);
  return (
    <main style={{ height: 700, background: "#024" }}>
      <a
        id="go"
        style={box(0, 0, 40, "#fff")}
        onClick={() => startTransition(() => setOn(!isOn))}
      />
      <a
        id="other"
        data-clicks={clicks}
        style={box(400, 0, 40, "#888")}
        onClick={() => setClicks(clicks + 1)}
      />
      {/* Firefox's own API dims this one, so it is no part of the comparison with that. */}
      {location.search === "?unchanged" && (
        <ViewTransition>
          <div style={box(400, 100, 80, "#f80")} />
        </ViewTransition>
      )}
      <ViewTransition key={isOn}>
        <div style={box(isOn ? 200 : 20, 100, 100, isOn ? "#0f0" : "#f00")} />
      </ViewTransition>
      <ViewTransition>
        <div style={box(isOn ? 300 : 20, 250, 100, "#ff0")} />
      </ViewTransition>
      <ViewTransition name="shared" key={`shared-${isOn}`}>
        <div style={isOn ? box(250, 450, 200, "#f0f") : box(20, 400, 60, "#0ff")} />
      </ViewTransition>
    </main>
  );
}

const route = (path, background, photo) => ({
  path,
  element: (
    <main style={{ height: 700, background }}>
      <Link id="go" to="/photo" viewTransition style={box(0, 0, 40, "#fff")} />
      <div style={{ ...photo, viewTransitionName: "photo" }} />
    </main>
  ),
});

const router = createMemoryRouter([
  route("/", "#024", box(20, 400, 60, "#0ff")),
  route("/photo", "#222", box(100, 100, 300, "#f0f")),
]);

createRoot(document.getElementById("root")).render(
  location.search === "?router" ? <RouterProvider router={router} /> : <Elements />,
);
