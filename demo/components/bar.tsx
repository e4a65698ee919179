"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import { useSsgoi } from "ssgoi-vt";
import { Icon } from "./icon";

interface Parent {
  title: string;
  /** Where the back button leads if this page was opened directly. */
  path: string;
}

function BackLink({ title, path }: Parent) {
  const { back } = useSsgoi();
  return (
    <Link
      className="back"
      href={path}
      aria-label={`Back to ${title}`}
      data-ssgoi-back
      onNavigate={(event) => {
        event.preventDefault();
        back(path);
      }}
    >
      <Icon name="back" />
      {title}
    </Link>
  );
}

interface Props {
  title: string;
  parent?: Parent;
  /** A button for its far end. */
  children?: ReactNode;
}

/** Each page renders its own bar, and `titleBar()` holds it still between them. */
export const Bar = ({ title, parent, children }: Props) => (
  <header className="bar" data-ssgoi-bar>
    {parent && <BackLink {...parent} />}
    <h1 data-ssgoi-title>{title}</h1>
    {children}
  </header>
);
