"use client";

import { useRouter } from "next/navigation";
import { useEffect } from "react";

export { onEnd, onStart } from "./calls";

export const swipes = () => !!window.swipes;

/** Maps the order of the tabs onto left and right. */
export function tabOrder(from, to) {
  const [a, b] = [from, to].map((path) => Number(path.split("/").at(-1)));
  return { from: "/tab", to: a < b ? "/next" : "/previous" };
}

export function ExposeRouter() {
  const router = useRouter();
  useEffect(() => {
    window.router = router;
  }, [router]);
  return null;
}
