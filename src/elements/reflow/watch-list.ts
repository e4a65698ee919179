import { attempt } from "../../errors.js";
import type { SpringOptions } from "../../motion/options.js";
import { List } from "./list.js";
import { watchScrolling } from "./scroll-shift.js";

/** A container whose changes are being animated. */
export interface WatchedList {
  setSpring(spring: SpringOptions | undefined): void;
  stop(): void;
}

/** The lists that have changed in this turn, and whether their children have. */
const changed = /* @__PURE__ */ new Map<List, boolean>();

function flush(): void {
  // An inner list keeps its old height for now, and the outer one has to measure that.
  const isInner = (a: List, b: List): number =>
    a.container.compareDocumentPosition(b.container) & Node.DOCUMENT_POSITION_FOLLOWING ? 1 : -1;
  const batch = [...changed].sort(([a], [b]) => isInner(a, b));
  changed.clear();
  for (const [list, hasNewChildren] of batch) {
    attempt(() => (hasNewChildren ? list.animate() : list.measure()));
  }
}

function schedule(list: List, hasNewChildren: boolean): void {
  // One microtask later, `transition()` has put back the children that are leaving.
  if (!changed.size) queueMicrotask(() => queueMicrotask(flush));
  changed.set(list, hasNewChildren || !!changed.get(list));
}

/**
 * By the time that a mutation is reported, the old layout is gone. So the children's places are
 * kept up to date as they change for any other reason.
 */
export function watchList(container: HTMLElement): WatchedList {
  const list = new List(container);
  const resizes = new ResizeObserver((entries) => {
    const isOwnDoing = list.isResizing() && entries.every(({ target }) => target === container);
    if (!isOwnDoing) list.measure();
  });
  const observe = (node: Node): void => {
    if (!(node instanceof Element)) return;
    if (node.parentNode === container) resizes.observe(node, { box: "border-box" });
    else resizes.unobserve(node);
  };
  const mutations = new MutationObserver((records) => {
    for (const { addedNodes, removedNodes } of records) {
      addedNodes.forEach(observe);
      removedNodes.forEach(observe);
    }
    schedule(
      list,
      records.some(({ type }) => type === "childList"),
    );
  });

  mutations.observe(container, { childList: true, attributeFilter: ["class", "style", "dir"] });
  resizes.observe(container);
  container.childNodes.forEach(observe);
  watchScrolling(container.getRootNode());
  schedule(list, false);
  return {
    setSpring(spring) {
      list.spring = spring;
    },
    stop() {
      mutations.disconnect();
      resizes.disconnect();
      changed.delete(list);
      list.stop();
    },
  };
}
