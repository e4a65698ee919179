"use client";

import type { ReactNode } from "react";
import { browserRouter } from "../../navigation/browser-router.js";
import { fit } from "../../rules/match.js";
import type { ReactRouter } from "./binding.js";
import { latePages } from "./late-page.js";
import { ReactScope, type SsgoiProps } from "./scope.js";

/** Props of the root {@link Ssgoi}. */
export interface RootSsgoiProps extends SsgoiProps {
  /** The router's current path. Without it, the ids of `SsgoiTransition`s tell the pages apart. */
  path?: string;
  /** A hook that gives the path, such as Next's. It must be the same hook on every render. */
  usePathname?: () => string | null;
}

const useNoPath = (): null => null;

/** Next's Pages Router gives a static page's pattern, as in `/posts/[id]`, until it is ready. */
const fillsIn = (before = "", path = ""): boolean =>
  /\/\[[^/]+\](\/|$)/.test(before) && !isNaN(fit(before, path));

/** Animates the page changes among its children, under any router. */
export function Ssgoi(props: RootSsgoiProps): ReactNode {
  const { config, children, usePathname = useNoPath } = props;
  const pathname = usePathname();
  const path = props.path ?? pathname ?? undefined;
  const router: ReactRouter = {
    ...browserRouter,
    path,
    latePages,
    keepsPage: (committed) => fillsIn(committed.path, path),
  };
  return (
    <ReactScope config={config} router={router}>
      {children}
    </ReactScope>
  );
}
