// A picture is in use for exactly as long as it is in the document, wherever it has been put and
// whoever takes it out. So that is what owns all that it has started.

const NAME = "ssgoi-picture";
const REMOVED = "ssgoi-removed";

// Made inside a function, it would keep the first picture alive. A server has no `HTMLElement`.
class Watcher extends (globalThis.HTMLElement ?? Object) {
  disconnectedCallback(): void {
    if (!this.isConnected) this.dispatchEvent(new Event(REMOVED));
  }
}

/** Calls `cleanUp` once, when `element` has left the document. Moving it does not count. */
export function onRemoval(element: ParentNode, cleanUp: () => void): void {
  if (!customElements.get(NAME)) customElements.define(NAME, Watcher);
  const watcher = element.appendChild(document.createElement(NAME));
  watcher.style.setProperty("display", "none", "important");
  const onRemoved = (): void => {
    watcher.remove();
    cleanUp();
  };
  // A listener that stayed would keep the old page alive for whoever holds the element.
  watcher.addEventListener(REMOVED, onRemoved, { once: true });
}
