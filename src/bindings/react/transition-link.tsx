"use client";

import { Component, type ReactNode } from "react";
import { contains } from "../../dom/element.js";
import { isPlainClick } from "../../dom/plain-click.js";
import type { Spot } from "../../dom/spot.js";
import { overrideNext, type Override } from "../../navigation/override.js";
import { Locate } from "./locate.js";

const links = new Map<Spot, () => Override>();

function follow(event: MouseEvent): void {
  if (!isPlainClick(event)) return;
  for (const [spot, readOverride] of links) {
    const element = spot.element();
    if (element && contains(element, event.target as Node)) overrideNext(readOverride());
  }
}

/** Has a plain click in a spot override the next navigation. Returns a function that stops it. */
function addLink(spot: Spot, read: () => Override): () => void {
  links.set(spot, read);
  // Capturing, to be ahead of the link's own handler.
  document.addEventListener("click", follow, true);
  return () => void links.delete(spot);
}

/** Props of {@link TransitionLink}. */
export interface TransitionLinkProps extends Override {
  /** Any link, or an element around one. */
  children?: ReactNode;
}

/** A class, so that a click reads the props that were committed last. */
class Overriding extends Component<TransitionLinkProps> {
  override render(): ReactNode {
    return <Locate found={(spot) => addLink(spot, () => this.props)}>{this.props.children}</Locate>;
  }
}

/** Overrides the navigation that a plain click on the link inside it starts. It adds no element. */
export const TransitionLink = (props: TransitionLinkProps): ReactNode => <Overriding {...props} />;
