"use client";

import { useLayoutEffect } from "react";

/** Counts how often it has been mounted. */
export default function Fallback() {
  useLayoutEffect(() => {
    window.fallbacks = (window.fallbacks ?? 0) + 1;
  }, []);
  return null;
}
