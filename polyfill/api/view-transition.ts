/** What `startViewTransition` returns, and what `window.ViewTransition` is for `instanceof`. */
export class ViewTransition {
  declare readonly updateCallbackDone: Promise<void>;
  declare readonly ready: Promise<void>;
  declare readonly finished: Promise<void>;
  declare readonly types: Set<string>;
  declare skipTransition: () => void;
}
