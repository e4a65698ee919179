"use client";

import { useParams, usePathname } from "next/navigation";
import { Ssgoi as RootSsgoi } from "ssgoi-vt";
import { Ssgoi } from "ssgoi-vt/next";
import { drill } from "ssgoi-vt/view-transitions";

const plain = { defaultTransition: drill() };
const remembering = { ...plain, scroll: "remember" };

export default function Layout({ children }) {
  const { variant, name } = useParams();
  if (variant === "ssgoi-4") {
    return (
      <RootSsgoi config={{ ...plain, experimentalPreserveScroll: true }} usePathname={usePathname}>
        {children}
      </RootSsgoi>
    );
  }
  if (variant === "section") {
    const page = name === "outside" ? children : <Ssgoi config={remembering}>{children}</Ssgoi>;
    return <Ssgoi config={plain}>{page}</Ssgoi>;
  }
  if (variant === "window") return <Ssgoi config={remembering}>{children}</Ssgoi>;
  return (
    <main data-scroller style={{ height: "100vh", overflow: "auto" }}>
      <Ssgoi config={remembering}>
        <Ssgoi config={plain}>{children}</Ssgoi>
      </Ssgoi>
    </main>
  );
}
