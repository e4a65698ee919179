"use client";

import { Ssgoi } from "@ssgoi/react";
import { drill, zoom } from "@ssgoi/react/view-transitions";
import { usePathname } from "next/navigation";

export { Link, Page } from "./none";

const config = {
  transitions: [
    drill({ enter: "/item", exit: "/list/*" }),
    drill({ enter: "/item/fresh", exit: "/list/*" }),
    zoom({ paths: ["/gallery", "/photo"], type: "expand" }),
  ],
};

function Boundary({ children }) {
  const path = usePathname();
  return (
    <div key={path} data-ssgoi-transition={path}>
      {children}
    </div>
  );
}

export const Shell = ({ children }) => (
  <Ssgoi config={config}>
    <Boundary>{children}</Boundary>
  </Ssgoi>
);

export const Picture = ({ id, tile }) => (
  <img alt="" src="/picture.svg" {...{ [`data-zoom-${tile ? "exit" : "enter"}-key`]: id }} />
);
