"use client";

import { Component, type ReactNode } from "react";
import { attempt } from "../../errors.js";
import { isForeign } from "./fibers.js";

interface Props {
  isEnd?: boolean;
  found: (edge: Node) => void;
}

/**
 * React appends a last child behind all that is in its parent. In the body that can be scripts, a
 * route announcer or an extension's elements, which are no part of the page.
 */
function moveAheadOfForeign(edge: Node, probe: Element): void {
  while (edge.previousSibling instanceof Element && isForeign(edge.previousSibling, probe)) {
    edge.previousSibling.before(edge);
  }
}

/** `normalize()` removes empty text, and React would throw on missing it. Returns what stops this. */
function keepInPlace(edge: Text): () => void {
  const observer = new MutationObserver((records) => {
    if (edge.parentNode) return;
    const removal = records.find(({ removedNodes }) => [...removedNodes].includes(edge));
    if (removal?.removedNodes.length !== 1) return;
    const { target, previousSibling } = removal;
    if (previousSibling?.parentNode === target) (previousSibling as ChildNode).after(edge);
    else target.insertBefore(edge, previousSibling ? null : target.firstChild);
  });
  if (edge.parentNode) observer.observe(edge.parentNode, { childList: true });
  return () => observer.disconnect();
}

/**
 * Marks a place in the DOM with an empty text node. An element, even one with no box, would change
 * what `:first-child` and `>` match. React gives no ref to text, so a probe stands beside it for
 * one commit, before the first paint.
 */
export class Edge extends Component<Props, { step?: "probe" | "done" }> {
  // The server renders nothing, so hydration has nothing to match.
  override state: { step?: "probe" | "done" } = {};
  private edge?: Text;
  private stopKeeping?: () => void;

  /** Also called as `Suspense` or `Activity` shows it again, and has written its text again. */
  override componentDidMount(): void {
    if (this.edge) this.empty(this.edge);
    else this.setState({ step: "probe" });
  }

  override componentWillUnmount(): void {
    this.stopKeeping?.();
  }

  /** React renders no node for an empty string, and a space can take up room. */
  private empty(edge: Text): void {
    edge.data = "";
    this.stopKeeping?.();
    this.stopKeeping = keepInPlace(edge);
  }

  private readonly probe = (element: Element | null): void => {
    // StrictMode attaches a ref twice.
    if (this.edge || !(element?.previousSibling instanceof Text)) return;
    const edge = element.previousSibling;
    this.edge = edge;
    if (this.props.isEnd) moveAheadOfForeign(edge, element);
    this.empty(edge);
    attempt(() => this.props.found(edge));
    this.setState({ step: "done" });
  };

  override render(): ReactNode {
    const { step } = this.state;
    return step && <> {step === "probe" && <template ref={this.probe} />}</>;
  }
}
