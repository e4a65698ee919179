"use client";

import { useContext, useEffect, type CSSProperties, type ElementType, type ReactNode } from "react";
import {
  afterCommit,
  afterPassiveEffects,
  beforeCommit,
  BindingContext,
  routerOfPage,
  type Binding,
} from "./binding.js";
import { CommitWatch } from "./commit-watch.js";

/** Props of {@link SsgoiTransition}. */
export interface SsgoiTransitionProps {
  /** What rules match for this page. It is not the element's `id` attribute. */
  id: string;
  /** @default "div" */
  as?: ElementType;
  className?: string;
  style?: CSSProperties;
  children?: ReactNode;
}

/** Tells a scope which page is rendering, and returns what joins that page's commits to it. */
function announce(binding: Binding, id: string) {
  const { scope } = binding;
  binding.comingId = id;
  binding.hasNamedPages = true;
  let ownElement: Element | null = null;
  return {
    beforeCommit: () => beforeCommit(binding, routerOfPage(binding)),
    afterCommit: () => {
      // Said again, because a page that `Activity` shows again does not render.
      binding.comingId = id;
      afterCommit(binding, binding.committed);
    },
    mark: (element: Element | null) => {
      if (element) scope.marked = element;
      // The next page may have marked its own element already.
      else if (scope.marked === ownElement) scope.marked = undefined;
      ownElement = element;
    },
  };
}

/** Marks a page, and names it for the rules of the nearest `Ssgoi`. */
export function SsgoiTransition({ id, as: As = "div", ...props }: SsgoiTransitionProps): ReactNode {
  const binding = useContext(BindingContext)?.binding;
  const page = binding ? announce(binding, String(id)) : undefined;
  useEffect(() => {
    if (binding) afterPassiveEffects(binding);
  });
  return (
    <CommitWatch before={page?.beforeCommit} removed={page?.beforeCommit}>
      <CommitWatch after={page?.afterCommit} />
      <As {...props} ref={page?.mark} />
    </CommitWatch>
  );
}
