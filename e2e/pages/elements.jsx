import * as React from "react";
import { createPortal, flushSync } from "react-dom";
import { createRoot, hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { Hero, Ssgoi, transition, TransitionScope } from "ssgoi-vt";
import * as effects from "ssgoi-vt/transitions";
import { offerScenes } from "./scenes";

const { fade, fly, scale } = effects;
const row = { height: 50, width: 200, background: "#00f" };

function List({ ids, options }) {
  return (
    <div id="list">
      {ids.map((id) => (
        <div key={id} id={id} style={row} ref={transition(fade(options))} />
      ))}
    </div>
  );
}

function Toast({ text }) {
  return <p ref={transition(fade())}>{text}</p>;
}

const shared = transition(fade());
const Tile = ({ style }) => <div id="hero" style={{ position: "absolute", ...style }} />;

function Brief() {
  const [element, setElement] = React.useState();
  return (
    <section ref={setElement}>{!element && <p ref={transition(fade())}>never seen</p>}</section>
  );
}

function Changing() {
  const [loaded, setLoaded] = React.useState(false);
  const As = loaded ? "b" : "i";
  return (
    <As
      id="hero"
      onClick={() => flushSync(() => setLoaded(true))}
      style={{ ...row, display: "block" }}
    />
  );
}

const Slide = ({ id }) => <img id={id} alt="" src={`data:,${id}`} ref={transition(fade())} />;

const scenes = {
  Brief,
  Slides: ({ id }) => <Slide key={id} id={id} />,
  Panels: ({ tab }) => <section key={tab}>{tab === "a" && <Toast text="a" />}</section>,
  List,
  One: ({ on, effect = "fade", options, style }) =>
    on && <div id="one" style={{ ...row, ...style }} ref={transition(effects[effect](options))} />,
  Given: ({ on }) => on && <div id="one" style={row} ref={transition(window.given)} />,
  Shared: ({ ids }) => ids.map((id) => <div key={id} id={id} style={row} ref={shared} />),
  Toasts: ({ texts }) => texts.map((text) => <Toast key={text} text={text} />),
  Moved: ({ side }) =>
    ["left", "right"].map((each) => (
      <div key={each} id={each}>
        {side === each && <p ref={transition(fade({ key: 'my "key"' }))}>{each}</p>}
      </div>
    )),
  Wrapped: ({ on }) =>
    on && (
      <section style={{ padding: 30, background: "#f00" }}>
        <div id="one" style={row} ref={transition(fly({ x: 100 }))} />
      </section>
    ),
  Form: ({ choice }) => (
    <form>
      <div key={choice} id={choice} style={{ ...row, overflow: "auto" }} ref={transition(fade())}>
        <input type="radio" name="choice" value={choice} defaultChecked />
        <div style={{ height: 500 }} />
      </div>
    </form>
  ),
  Dialog: ({ on }) => on && <dialog id="one" style={row} ref={transition(fade())} />,
  Portal: ({ on }) => on && createPortal(<div id="one" ref={transition(scale())} />, document.body),
  Hidden: ({ mode }) => (
    <React.Activity mode={mode}>
      <List ids={["a"]} />
    </React.Activity>
  ),
  Scoped: ({ on, inner }) =>
    on && (
      <TransitionScope>
        {inner && <div id="local" ref={transition({ ...fade(), scope: "local" })} />}
        <div id="global" ref={transition(fade())} />
      </TransitionScope>
    ),
  Pages: ({ path }) => (
    <Ssgoi path={path}>
      <main key={path}>{path === "/a" && <List ids={["a", "b"]} />}</main>
    </Ssgoi>
  ),
  Heroes: ({ at, timeout }) => (
    <>
      {at === "small" && (
        <Hero id="picture">
          <Tile style={{ left: 10, top: 20, width: 50, height: 50 }} />
        </Hero>
      )}
      {at === "changing" && (
        <Hero id="picture">
          <Changing />
        </Hero>
      )}
      {at === "large" && (
        <Hero
          id="picture"
          timeout={timeout}
          render={({ heroIn }) => (
            <div
              id="hero"
              data-in={heroIn}
              style={{
                position: "absolute",
                left: 300,
                top: 300,
                width: 200,
                height: 100,
                transform: "translateX(-50%)",
                transformOrigin: "0 0",
              }}
            />
          )}
        />
      )}
    </>
  ),
};

const { container, tree, mounted } = offerScenes(scenes);

Object.assign(window, {
  effects,
  version: React.version,
  /** Milliseconds from the render of a new list to the end of its first layout. */
  async timeEntrance(length) {
    mounted.root?.unmount();
    for (let frame = 0; frame < 3; frame++) {
      await new Promise(requestAnimationFrame);
      for (const animation of document.getAnimations()) animation.finish();
    }
    mounted.root = createRoot(container);
    const ids = Array.from({ length }, (_, id) => `row${id}`);
    const start = performance.now();
    flushSync(() => mounted.root.render(tree("List", { ids })));
    await null;
    container.getBoundingClientRect();
    return performance.now() - start;
  },
  async hydrate(name, props) {
    container.innerHTML = renderToString(tree(name, props));
    await probe.frames(1);
    mounted.root = hydrateRoot(container, tree(name, props));
    await probe.frames(5);
  },
});
