import Link from "next/link";
import { swipeBack } from "ssgoi-vt/gestures";
import { Ssgoi } from "ssgoi-vt/next";
import { drill, fade, instagram, none, pinterest } from "ssgoi-vt/view-transitions";
import { onEnd, onStart, swipes } from "../client";

const both = (from, to, transition) => ({
  from: `/:shell${from}`,
  to: `/:shell${to}`,
  transition,
  symmetric: true,
});

const config = {
  onStart,
  onEnd,
  gesture: swipeBack({ enabled: swipes }),
  transitions: [
    both("/list", "/*", drill()),
    both("/item/:id", "/item/:id", drill()),
    both("/slow", "/item/:id", drill()),
    both("/list", "/plain", fade()),
    both("/item/:id", "/plain", none()),
    both("/tabs/*", "/tabs/*", fade()),
    both("/pinterest", "/pinterest/*", pinterest()),
    both("/instagram/*", "/instagram", instagram()),
  ],
};

export const generateStaticParams = () => ["window", "frame", "flow"].map((shell) => ({ shell }));

/** The same pages in three shells: the window scrolls, a phone frame does, or the header goes along. */
export default async function Shell({ children, params }) {
  const { shell } = await params;
  const scope = <Ssgoi config={config}>{children}</Ssgoi>;
  const bar = (
    <nav>
      <Link href={`/${shell}/list`} id="to-list" />
    </nav>
  );
  if (shell === "frame") {
    return (
      <div className="phone">
        <main data-scroller>
          <header className="sticky" />
          {scope}
        </main>
        {bar}
      </div>
    );
  }
  return (
    <>
      <header className={shell === "window" ? "sticky" : ""} />
      {shell === "window" ? scope : <main>{scope}</main>}
      {bar}
    </>
  );
}
