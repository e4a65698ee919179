import { createElement, StrictMode } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

/** Gives the window the means to render each of some components by its name, and to look at it. */
export function offerScenes(scenes) {
  const container = document.getElementById("root");
  const tree = (name, props) => <StrictMode>{createElement(scenes[name], props)}</StrictMode>;
  const mounted = {};

  Object.assign(window, {
    render(name, props) {
      mounted.root ??= createRoot(container);
      flushSync(() => mounted.root.render(tree(name, props)));
    },
    /** Resolves before the next paint, with every animation paused. */
    async freeze() {
      for (let turns = 0; turns < 5; turns++) await null;
      for (const animation of document.getAnimations()) {
        const { currentTime, playState } = animation;
        if (playState !== "running") continue;
        animation.pause();
        animation.currentTime = currentTime;
      }
    },
    /** Renders a scene, and holds it at its start. */
    show(name, props) {
      window.render(name, props);
      return window.freeze();
    },
    /** Shows a scene at rest. */
    async settle(name, props) {
      await window.show(name, props);
      await window.land();
    },
    async land() {
      for (const animation of document.getAnimations()) animation.finish();
      await probe.idle();
    },
    seek(ms) {
      for (const animation of document.getAnimations()) animation.currentTime = ms;
    },
    opacity: (selector) => +getComputedStyle(document.querySelector(selector)).opacity,
    box: (selector) => document.querySelector(selector).getBoundingClientRect().toJSON(),
    /** The ids or texts of some elements, with a ghost's in brackets. */
    names: (selector) =>
      [...document.querySelectorAll(selector)]
        .map(({ id, textContent, inert }) => (inert ? `(${id || textContent})` : id || textContent))
        .join(" "),
    animated: () =>
      document.getAnimations().map(({ effect }) => effect.target.id || effect.target.textContent),
  });
  return { container, tree, mounted };
}

/** Adds a style sheet to the document. */
export function addStyle(css) {
  document.head.appendChild(document.createElement("style")).textContent = css;
}
