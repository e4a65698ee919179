"use client";

import Link from "next/link";
import { useSsgoi } from "ssgoi-vt";
import { Icon } from "./icon";

/** Goes back through history, or to `parent` if this page was opened directly. */
export function BackLink({ parent }: { parent: string }) {
  const { back } = useSsgoi();
  return (
    <Link
      className="back"
      href={parent}
      aria-label="Back"
      onNavigate={(event) => {
        event.preventDefault();
        back(parent);
      }}
    >
      <Icon name="back" />
    </Link>
  );
}
