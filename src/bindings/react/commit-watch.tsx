"use client";

import { Component, type ReactNode } from "react";
import { attempt } from "../../errors.js";

interface Props {
  /** Called before React changes the DOM in a commit that updates this component. */
  before?: (watch: Component) => void;
  /** Called as a layout effect of each commit that mounts or updates it. */
  after?: (watch: Component) => void;
  /** Called as it is removed or hidden, while its DOM still stands. */
  removed?: () => void;
  children?: ReactNode;
}

/**
 * The moments of a commit. A class, because no hook runs before the DOM changes. What a callback
 * throws is logged, and never reaches the app's error boundary.
 */
export class CommitWatch extends Component<Props> {
  override getSnapshotBeforeUpdate(): null {
    attempt(() => this.props.before?.(this));
    return null;
  }

  override componentDidMount(): void {
    attempt(() => this.props.after?.(this));
  }

  override componentDidUpdate(): void {
    attempt(() => this.props.after?.(this));
  }

  override componentWillUnmount(): void {
    attempt(() => this.props.removed?.());
  }

  override render(): ReactNode {
    return this.props.children;
  }
}
