"use client";

import { useState, type ReactNode } from "react";
import { CommitWatch } from "./commit-watch.js";

/**
 * Marks a place in the DOM with a blank text node. An element, even one with no box, would change
 * what `:first-child` and `>` match. React gives no ref to text, so a probe stands beside it for
 * one commit, before the first paint.
 */
export function Edge({ found }: { found: (edge: Node) => void }): ReactNode {
  const [step, setStep] = useState<"probe" | "done">();
  const probe = (element: Element | null): void => {
    if (!element?.previousSibling) return;
    found(element.previousSibling);
    setStep("done");
  };
  // The server renders nothing, so hydration has nothing to match.
  if (!step) return <CommitWatch after={() => setStep("probe")} />;
  return <> {step === "probe" && <template ref={probe} />}</>;
}
