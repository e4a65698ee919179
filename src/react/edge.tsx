"use client";

import { useState, type ReactNode } from "react";
import { CommitWatch } from "./commit-watch.js";
import { isForeign } from "./fibers.js";

/**
 * React appends a last child behind all that is in its parent. In the body that can be scripts, a
 * route announcer or an extension's elements, which are no part of the page.
 */
function moveAheadOfForeign(edge: Node, probe: Element): void {
  while (edge.previousSibling instanceof Element && isForeign(edge.previousSibling, probe)) {
    edge.previousSibling.before(edge);
  }
}

/**
 * Marks a place in the DOM with a blank text node. An element, even one with no box, would change
 * what `:first-child` and `>` match. React gives no ref to text, so a probe stands beside it for
 * one commit, before the first paint.
 */
export function Edge({
  isEnd,
  found,
}: {
  isEnd?: boolean;
  found: (edge: Node) => void;
}): ReactNode {
  const [step, setStep] = useState<"probe" | "done">();
  const probe = (element: Element | null): void => {
    // StrictMode attaches a ref twice, and by then the edge may have been moved.
    if (!element || !(element.previousSibling instanceof Text)) return;
    const edge = element.previousSibling;
    if (isEnd) moveAheadOfForeign(edge, element);
    found(edge);
    setStep("done");
  };
  // The server renders nothing, so hydration has nothing to match.
  if (!step) return <CommitWatch after={() => setStep("probe")} />;
  return <> {step === "probe" && <template ref={probe} />}</>;
}
