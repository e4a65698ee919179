"use client";

import { createElement, startTransition, useEffect, useState, ViewTransition } from "react";
import * as root from "ssgoi-vt";
import * as core from "ssgoi-vt/core";
import * as effects from "ssgoi-vt/view-transitions";
import { onEnd, onStart } from "../calls";

/**
 * The root `Ssgoi` under a router of a few lines. A test gives it a config and a function that
 * renders a path, through `lab.setUp`.
 */
export default function Lab() {
  const [app, setApp] = useState({ render: () => <root.Ssgoi /> });
  const [path, setPath] = useState("/a");

  useEffect(() => {
    const follow = ({ state }) => setPath(state?.path ?? "/a");
    addEventListener("popstate", follow);
    window.lab = {
      ...core,
      ...root,
      ...effects,
      h: createElement,
      ViewTransition,
      calls: { onStart, onEnd },
      async setUp(render) {
        setApp({ render });
        await probe.frames(3);
      },
      rerender: () => startTransition(() => setApp((shown) => ({ ...shown }))),
      go(path, urgent) {
        history.pushState({ ...history.state, path }, "");
        if (urgent) setPath(path);
        else startTransition(() => setPath(path));
      },
    };
    return () => removeEventListener("popstate", follow);
  }, []);

  return app.render(path);
}
