// To ask every element of a page for its offset would take too long. Their events tell which moved.

let scrolled: WeakRef<Element>[] = [];

/** The elements that have been scrolled and are still in the document, the latest last. */
export const findScrolled = (): Element[] =>
  scrolled.flatMap((each) => each.deref() ?? []).filter((element) => element.isConnected);

/** A scroll listener. */
export function noteScroll({ target }: Event): void {
  if (!(target instanceof Element) || scrolled.at(-1)?.deref() === target) return;
  const others = findScrolled().filter((element) => element !== target);
  scrolled = [...others, target].map((element) => new WeakRef(element));
}
