"use client";

import { useWindowVirtualizer } from "@tanstack/react-virtual";
import { useEffect, useLayoutEffect, useState } from "react";

// Pages of known heights and habits, for tests of scroll offsets under any router.

const HEIGHTS = { a: 3000, b: 6000, c: 4000, short: 200, shorter: 550 };
const COLOURS = { a: "#00f", b: "#f00" };

function Block({ name, height = HEIGHTS[name] ?? 3000, children }) {
  const style = { position: "relative", height, background: COLOURS[name] ?? "#0a0" };
  return (
    <article data-page={name} style={style}>
      {children}
      {height > 2000 && <div id="end" style={{ position: "absolute", top: 1500 }} />}
    </article>
  );
}

/** It scrolls the window as it mounts, to the offset at which it first rendered. */
function VirtualList() {
  const rows = useWindowVirtualizer({ count: 200, estimateSize: () => 100 });
  return (
    <Block name="virtual" height={rows.getTotalSize()}>
      {rows.getVirtualItems().map(({ index, start }) => {
        const background = index === 82 ? "#0ff" : "#00f";
        const style = { position: "absolute", top: start, width: "100%", height: 100, background };
        return <div key={index} style={style} />;
      })}
    </Block>
  );
}

/** It is short until its data has come. */
function Late() {
  const [hasData, setHasData] = useState(false);
  useEffect(() => {
    const timer = setTimeout(setHasData, 150, true);
    return () => clearTimeout(timer);
  }, []);
  return <Block name={hasData ? "late" : "loading"} height={hasData ? 3000 : 200} />;
}

/** It scrolls to where a test says, in the kind of effect that the test says. */
function ByHand() {
  useLayoutEffect(() => {
    if (window.byHand?.effect === "layout") scrollTo(0, window.byHand.top);
  }, []);
  useEffect(() => {
    if (window.byHand?.effect === "passive") scrollTo(0, window.byHand.top);
  }, []);
  return <Block name="hand" />;
}

export function Page({ name }) {
  const Kind = { virtual: VirtualList, late: Late, hand: ByHand }[name] ?? Block;
  return <Kind key={name} name={name} />;
}

/** What scrolls around the pages: the window, a pane, or a pane far down a page that is not theirs. */
export function Shell({ shell, children }) {
  const pane = (height) => (
    <main data-scroller style={{ height, overflow: "auto" }}>
      {children}
    </main>
  );
  const block = (height) => <div style={{ height }} />;
  const [before, content, after] = {
    window: [null, <main key="main">{children}</main>],
    pane: [null, pane("100vh")],
    tall: [block(400), <main key="main">{children}</main>],
    widget: [block(2000), pane(400), block(2000)],
    inline: [block(2000), <main key="main">{children}</main>, block(2000)],
  }[shell];
  return (
    <>
      {before}
      {content}
      {after}
    </>
  );
}
