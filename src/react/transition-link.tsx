"use client";

import { Component, type ReactNode } from "react";
import type { Override } from "../core/override.js";
import { addLink } from "./links.js";
import { Locate } from "./locate.js";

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
