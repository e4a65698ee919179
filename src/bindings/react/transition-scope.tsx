"use client";

import { Component, type ReactNode } from "react";
import { crossScope } from "../../elements/presence.js";

/** React calls the refs of a scope's children between the lifecycles of its two bounds. */
class Bound extends Component<{ step: 1 | -1 }> {
  override componentDidMount(): void {
    crossScope(this.props.step);
  }

  override componentWillUnmount(): void {
    crossScope(this.props.step);
  }

  override render(): null {
    return null;
  }
}

/** Keeps its `scope: "local"` elements still when it mounts or unmounts. It adds no element. */
export const TransitionScope = ({ children }: { children?: ReactNode }): ReactNode => (
  <>
    <Bound step={1} />
    {children}
    <Bound step={-1} />
  </>
);
