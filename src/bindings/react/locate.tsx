"use client";

import { Component, createRef, type ReactNode } from "react";
import { markSpot, type Spot } from "../../dom/spot.js";
import { attempt } from "../../errors.js";

interface Props {
  /** Called before the first paint. What it returns is called while the element still stands. */
  found: (spot: Spot) => () => void;
  children?: ReactNode;
}

/**
 * Finds its child's element. The child need not take a ref, and gets no wrapper: a probe stands on
 * each side of it for one commit.
 */
export class Locate extends Component<Props, { probing: boolean }> {
  override state = { probing: false };
  private readonly before = createRef<HTMLTemplateElement>();
  private readonly after = createRef<HTMLTemplateElement>();
  private release?: () => void;

  override componentDidMount(): void {
    this.setState({ probing: true });
  }

  override componentDidUpdate(): void {
    const before = this.before.current;
    const after = this.after.current;
    if (!before || !after || this.release) return;
    const spot = markSpot(before, after);
    const onRemoved = attempt(() => this.props.found(spot));
    this.release = () => {
      if (onRemoved) attempt(onRemoved);
      spot.remove();
    };
    this.setState({ probing: false });
  }

  override componentWillUnmount(): void {
    this.release?.();
    this.release = undefined;
  }

  override render(): ReactNode {
    const { probing } = this.state;
    return (
      <>
        {probing && <template ref={this.before} />}
        {this.props.children}
        {probing && <template ref={this.after} />}
      </>
    );
  }
}
