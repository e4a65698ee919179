import { canAnimate } from "../../dom/measure.js";
import type { SpringOptions } from "../../motion/options.js";
import { watchList, type WatchedList } from "./watch-list.js";

/** Options of {@link reflow}. */
export interface ReflowOptions {
  spring?: SpringOptions;
}

const lists = /* @__PURE__ */ new WeakMap<Element, WatchedList & { attachments: number }>();

/**
 * Makes an element's children spring to their new places when they are added, removed or
 * reordered: `<ul ref={reflow()}>`. It is not a hook.
 */
export function reflow(options: ReflowOptions = {}): (element: Element | null) => void {
  const containers = new Set<Element>();

  /** A ref is also detached on a re-render, and is not told which of its elements it has lost. */
  function releaseIfLost(container: Element): void {
    const list = lists.get(container);
    const attachments = list?.attachments;
    const isOnlyOne = containers.size === 1;
    queueMicrotask(() => {
      if (container.isConnected && !(isOnlyOne && list?.attachments === attachments)) return;
      containers.delete(container);
      lists.delete(container);
      list?.stop();
    });
  }

  return (container) => {
    if (!container) return containers.forEach(releaseIfLost);
    if (!canAnimate()) return;
    const list =
      lists.get(container) ??
      Object.assign(watchList(container as HTMLElement), { attachments: 0 });
    list.attachments++;
    list.setSpring(options?.spring);
    lists.set(container, list);
    containers.add(container);
  };
}
