"use client";

import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";

interface Props {
  href: string;
  /** The link is current anywhere under these paths. */
  sections?: readonly string[];
  children: ReactNode;
}

export function NavLink({ href, sections = [href], children }: Props) {
  const path = usePathname();
  const isCurrent = sections.some((section) => path.startsWith(section));
  return (
    <Link href={href} aria-current={isCurrent ? "page" : undefined}>
      {children}
    </Link>
  );
}
