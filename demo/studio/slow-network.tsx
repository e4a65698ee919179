"use client";

import { usePathname } from "next/navigation";
import { use, useEffect, type ReactNode } from "react";
import { useSettings } from "./settings";

let shown: string | undefined;
let latest: { path: string; answer?: Promise<void> } | undefined;

/** What a page has to wait for. Back is answered from the router's cache, as it would be anyway. */
function answerFor(path: string, delay: number): Promise<void> | undefined {
  if (!delay || shown === undefined || path === shown) return;
  if (latest?.path !== path) {
    const isBack = globalThis.event?.type === "popstate";
    const wait = (resolve: () => void) => setTimeout(resolve, delay);
    latest = { path, answer: isBack ? undefined : new Promise(wait) };
  }
  return latest.answer;
}

function noteShown(path: string): void {
  shown = path;
  latest = undefined;
}

/** The demo's pages are all prefetched. This keeps each one waiting, as a slow server would. */
export function SlowNetwork({ children }: { children: ReactNode }) {
  const path = usePathname();
  const [{ delay }] = useSettings();
  const answer = answerFor(path, delay);
  if (answer) use(answer);
  useEffect(() => noteShown(path), [path]);
  return children;
}
