"use client";

import type { ReactNode } from "react";
import { browserRouter } from "../runtime.js";
import { Scope, type SsgoiProps } from "./scope.js";

/** Props of the root {@link Ssgoi}. */
export interface RootSsgoiProps extends SsgoiProps {
  /** The router's current path. Without it, the ids of `SsgoiTransition`s tell the pages apart. */
  path?: string;
  /** A hook that gives the path, such as Next's. It must be the same hook on every render. */
  usePathname?: () => string | null;
}

const useNoPath = (): null => null;

/** Animates the page changes among its children, under any router. */
export function Ssgoi(props: RootSsgoiProps): ReactNode {
  const { config, children, usePathname = useNoPath } = props;
  const pathname = usePathname();
  return (
    <Scope config={config} router={{ ...browserRouter, path: props.path ?? pathname ?? undefined }}>
      {children}
    </Scope>
  );
}
