import { Ssgoi } from "ssgoi-vt/next";
import { drill, pinterest } from "ssgoi-vt/view-transitions";
import { onEnd, onStart } from "../client";

// No rule names the paths that redirect.
const transitions = [
  { from: "/redirects/from", to: "/redirects/slow", transition: drill() },
  { from: "/redirects/from", to: "/redirects/photo", transition: pinterest() },
];

export default function Layout({ children }) {
  return (
    <>
      <header className="sticky" />
      <Ssgoi config={{ onStart, onEnd, transitions }}>{children}</Ssgoi>
    </>
  );
}
