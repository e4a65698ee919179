import { startTransition, useEffect, useLayoutEffect, useState } from "react";
import { createPortal, flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { Ssgoi } from "ssgoi-vt";
import * as effects from "ssgoi-vt/view-transitions";

// Shows an app that e2e/support/ordinary-pages.ts has built, and acts as its visitor.

document.querySelector("link").remove();
const sheet = document.head.appendChild(document.createElement("style"));
const foreignSheet = Object.assign(document.createElement("link"), {
  rel: "stylesheet",
  href: `http://localhost:${location.port}/font.css`,
});
let root, app, show, shown;
/** What the app does a moment after a page change. */
const later = [];
/** What the page takes with it as it goes. */
const portals = [];

function append(parent, html) {
  const { children } = document.createRange().createContextualFragment(html);
  const added = [...children];
  parent.append(...added);
  for (const element of added) {
    if (element.localName === "dialog") element.showModal();
    else if (element.popover) element.showPopover();
  }
  return added;
}

/** Beside a sheet that cannot be read, clones are in the document too. An app would use refs. */
const findLive = (selector) => [...document.querySelectorAll(`${selector}:not(ssgoi-overlay *)`)];
const tops = () => findLive("[data-top]");

/** What components do in their effects. */
function mountWidgets() {
  for (const pane of findLive("[data-scroll]")) {
    pane.scrollTo(pane.dataset.scroll, pane.dataset.scroll);
  }
  for (const canvas of findLive("canvas[data-colour]")) {
    Object.assign(canvas.getContext("2d"), { fillStyle: canvas.dataset.colour }).fillRect(
      0,
      0,
      200,
      99,
    );
  }
}

const spinner = document.createElement("i");
spinner.style.cssText =
  "position:fixed;top:15px;right:15px;z-index:1031;width:14px;height:14px;border:3px solid #29d;border-radius:50%";
const showSpinner = (shows) =>
  shows ? spinner.isConnected || document.body.append(spinner) : spinner.remove();

function Page({ name }) {
  const page = app.pages[name];
  const [hasData, setHasData] = useState(page.arrival !== "skeleton");
  useLayoutEffect(() => {
    if (page.arrival === "skeleton") later.push(() => flushSync(() => setHasData(true)));
    if (page.arrival === "by script") {
      for (const top of tops()) top.style.transform = "translateY(20px)";
      later.push(() => tops().forEach((top) => (top.style.transform = "none")));
    }
    return () => portals.splice(0).forEach((portal) => portal.remove());
  }, [page]);
  useEffect(mountWidgets, [hasData]);
  if (!hasData) {
    const style = { display: "flow-root", height: 180, borderRadius: 8, background: "#bbb" };
    return <div style={style} dangerouslySetInnerHTML={{ __html: page.skeleton }} />;
  }
  return page.tops.map((html, index) => (
    <article
      key={index}
      data-top
      ref={(top) => void (top && !top.style.length && (top.style.cssText = page.style))}
      dangerouslySetInnerHTML={{ __html: html }}
    />
  ));
}

function App() {
  const [name, setName] = useState("first");
  useLayoutEffect(() => {
    if (shown && shown !== name) showSpinner(/from|all/.test(app.spinner));
    show = setName;
    shown = name;
  }, [name]);
  const [config] = useState(() => ({ defaultTransition: effects[app.effect]() }));
  return (
    <Ssgoi path={`/${name}`} config={config}>
      <Page key={name} name={name} />
    </Ssgoi>
  );
}

// React hurries a transition that starts in this event, and then only the polyfill engine can play.
addEventListener("popstate", () => setTimeout(startTransition, 0, () => show(history.state.name)));

const scroller = () =>
  app.bodyScrolls
    ? document.body
    : (document.querySelector("[data-scroller]") ?? document.documentElement);

window.visitor = {
  async load(built) {
    foreignSheet.remove();
    if (built.hasForeignSheet) {
      await new Promise((resolve) => (document.head.appendChild(foreignSheet).onload = resolve));
    }
    root?.unmount();
    later.length = 0;
    shown = undefined;
    app = built;
    sheet.textContent = app.css;
    document.body.innerHTML = app.html + (app.toast.before ?? "");
    // React appends the pages, so what is to follow them waits until they are there.
    const host = document.querySelector("#host") ?? document.body;
    const place = host.querySelector(":scope > hr");
    const following = [];
    while (place?.nextSibling) following.push(host.removeChild(place.nextSibling));
    place?.remove();
    history.replaceState({ name: "first" }, "");
    root = createRoot(document.createElement("div"));
    flushSync(() => root.render(createPortal(<App />, host)));
    host.append(...following);
  },
  /** Scrolls a page, and opens what is to be open as it is left. */
  prepare(name) {
    const { offset, popup } = app.pages[name];
    const { scrollHeight, clientHeight } = scroller();
    scroller().scrollTop = offset > 1 ? offset : Math.round(offset * (scrollHeight - clientHeight));
    showSpinner(/until|all/.test(app.spinner));
    if (popup.inPage) append(tops().at(-1), popup.inPage);
    if (popup.portal) portals.push(...append(document.body, popup.portal));
    if (popup.inLayout) {
      const [menu] = append(document.body, popup.inLayout);
      later.push(() => menu.remove());
    }
    if (app.toast.during) {
      document.querySelector("[aria-live]")?.remove();
      later.push(() => append(document.body, app.toast.during));
    }
  },
  page: () => shown,
  follow() {
    history.pushState({ name: "second" }, "");
    startTransition(() => show("second"));
  },
  /** Lets the app do what it does after a page change. Says whether anything is still changing. */
  goOn() {
    const steps = later.splice(0);
    for (const step of steps) step();
    return steps.length > 0;
  },
};
