import { early } from "ssgoi-vt/features";
import { Ssgoi } from "ssgoi-vt/next";
import { drill } from "ssgoi-vt/view-transitions";
import { onEnd, onStart } from "../client";

export default function Layout({ children }) {
  return (
    <>
      <header className="sticky" />
      <Ssgoi config={{ onStart, onEnd, defaultTransition: drill(), features: [early()] }}>
        {children}
      </Ssgoi>
      <div hidden data-ssgoi-placeholder="/early/*" style={{ background: "#0ff" }} />
    </>
  );
}
