"use client";

import { useContext, useInsertionEffect, useLayoutEffect } from "react";
import { componentRules } from "../../navigation/override.js";
import type { AnyRule } from "../../rules/config.js";
import { BindingContext } from "./binding.js";

// React 18 warns of layout effects on the server, where none runs.
const useMountedEffect = typeof window === "undefined" ? useInsertionEffect : useLayoutEffect;

/** Adds a rule to the nearest `Ssgoi`, above its config's, while the component is mounted. */
export function useTransitionRule(rule: AnyRule): void {
  const scope = useContext(BindingContext)?.binding.scope;
  useMountedEffect(() => {
    const entry = { rule, scope };
    componentRules.add(entry);
    // A page's own rule is still needed in the commit that removes the page.
    return () => queueMicrotask(() => componentRules.delete(entry));
  }, [rule, scope]);
}
