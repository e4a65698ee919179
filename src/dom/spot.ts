/** Where a component's element stands, for a component that has no ref to it. */
export interface Spot {
  element(): Element | undefined;
  remove(): void;
}

/** Marks what stands between two probes, with an empty text node that no selector or layout sees. */
export function markSpot(before: Element, after: Element): Spot {
  const mark = new Text();
  const scope = after.nextElementSibling;
  const first = before.nextElementSibling === after ? undefined : before.nextElementSibling!;
  before.before(mark);
  return {
    element() {
      if (first?.isConnected) return first;
      // The component has changed its root since.
      const next = mark.nextElementSibling;
      return next && next !== scope ? next : undefined;
    },
    remove: () => mark.remove(),
  };
}
