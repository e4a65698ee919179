"use client";

import { usePathname } from "next/navigation";
import { useSyncExternalStore } from "react";

/** One prerendered page, which reads the slug from the address once it has hydrated. */
export default function Static() {
  const slug = usePathname().split("/").at(-1);
  const shown = useSyncExternalStore(
    () => () => {},
    () => slug,
    () => undefined,
  );
  return <article data-page={shown} />;
}
