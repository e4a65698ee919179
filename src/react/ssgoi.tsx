"use client";

import type { ReactNode } from "react";
import { browserRouter } from "../runtime.js";
import { Scope, type SsgoiProps } from "./scope.js";

/** Props of the root {@link Ssgoi}. */
export interface RootSsgoiProps extends SsgoiProps {
  /** The router's current path. Without it, the ids of `SsgoiTransition`s tell the pages apart. */
  path?: string;
}

/** Animates the page changes among its children, under any router. */
export const Ssgoi = ({ config, path, children }: RootSsgoiProps): ReactNode => (
  <Scope config={config} router={{ ...browserRouter, path }}>
    {children}
  </Scope>
);
