import type { Offsets } from "../history/offsets.js";
import type { SessionHistory } from "../history/session-history.js";

/** A page that a push or a replace has just put into the DOM. */
export interface PushedPage {
  /** Its first element. */
  page: Element;
  /** The offsets that the old page was left at. */
  before: Offsets;
  /** The offsets of the scrollers that are not a widget's to move. Empty for a whole app. */
  outer: Offsets;
}

/** A router's word that it has set out for a page, which it is still to fetch. */
export interface Heading {
  /** The page's path, as the scope is going to be given it. */
  to: string;
  /** Calls the navigation off. It is absent where the router has no means to. */
  giveUp?: () => void;
}

/** What only the router knows. Each adapter makes one, and passes it along with the page's path. */
export interface Router {
  /** Which entry this is, which way it came, and how to go back. */
  history: SessionHistory;
  /** The path that it is rendering, where a page can have another name. */
  path?: string;
  /**
   * Whether its pages change apart from the browser's history, so that the page around the scope
   * may not be its own. Where an adapter cannot tell, each navigation shows it.
   */
  isWidget?: boolean;
  /** The offsets of the scrollers around a widget. A router that is never one need not tell. */
  readOuterOffsets?: (pages: Element[]) => Offsets;
  /** The hash of the page's address, where that may not be the window's. */
  hash?: string;
  /** Its links are followed even after `preventDefault()`. */
  followsPreventedClicks?: boolean;
  /** Goes to a path, for a gesture or `back()`. A promise tells when the router has done so, or has refused. */
  navigate?: (path: string, replace: boolean) => Promise<unknown> | void;
  /** Whether the link has asked for the scroll position to stay as it is. */
  keepsScroll?(): boolean;
  /**
   * Scrolls a pushed page, as far as the router does not do so itself. It is called before the
   * page's layout effects, and what it returns is called after them.
   */
  scrollPushedPage(pushed: PushedPage): (() => void) | void;
}

/** Whether a router's pages change apart from the browser's history. Undefined if that is unknown. */
export const isWidgetRouter = ({ isWidget, history }: Router): boolean | undefined =>
  isWidget ?? (history.isInMemory?.() || undefined);
