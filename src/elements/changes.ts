import { parentOf } from "../dom/element.js";

/** What one batch of DOM mutations did, asked from the point of view of an element. */
export interface Changes {
  /** The outermost node around the element that was inserted, if any was. */
  insertedRoot(element: Element): Element | undefined;
  /** The node whose removal took the element out of the document, and its former parent. */
  removedRoot(element: Element): [root: Element, parent: Node] | undefined;
  /** Whether a node was inserted right where a removed one stood. */
  wasReplaced(root: Node): boolean;
  /** Whether any element was inserted into a parent. */
  hasGained(parent: Node): boolean;
  /** Puts what stands for each of some removed nodes between the neighbours that those had. */
  putBack(replacements: Map<Node, Node>): void;
}

export function readChanges(records: MutationRecord[]): Changes {
  const inserted = new Set<Node>();
  const gainers = new Set<Node>();
  /** In the order of their last removal. */
  const removed = new Map<Node, MutationRecord>();
  for (const record of records) {
    for (const node of record.addedNodes) {
      inserted.add(node);
      if (node instanceof Element) gainers.add(record.target);
    }
    for (const node of record.removedNodes) {
      removed.delete(node);
      removed.set(node, record);
    }
  }

  /** What has been put back for each removed node. */
  const placed = new Map<Node, Node>();

  /** What now stands where a removed node stood. */
  const successorOf = (node: Node): Node | null => {
    const { target, previousSibling } = removed.get(node)!;
    const shown = (each: Node | null): Node | null => (each && placed.get(each)) ?? each;
    let before = shown(previousSibling);
    for (let hops = removed.size; before && before.parentNode !== target; hops--) {
      before = hops ? shown(removed.get(before)?.previousSibling ?? null) : null;
    }
    return before ? before.nextSibling : target.firstChild;
  };

  return {
    wasReplaced(root) {
      const next = successorOf(root);
      return next instanceof Element && inserted.has(next) && !removed.has(next);
    },
    hasGained: (parent) => gainers.has(parent),
    insertedRoot(element) {
      let root: Element | undefined;
      for (let each: Element | null = element; each; each = parentOf(each)) {
        if (inserted.has(each)) root = each;
      }
      return root;
    },
    removedRoot(element) {
      const root = element.getRootNode() as Element;
      const parent = removed.get(root)?.target;
      return parent?.isConnected && !inserted.has(root) ? [root, parent] : undefined;
    },
    putBack(replacements) {
      // Undoing the removals last to first, each node finds the sibling that was before it.
      for (const [node, { target }] of [...removed].reverse()) {
        const replacement = replacements.get(node);
        if (replacement) placed.set(node, target.insertBefore(replacement, successorOf(node)));
      }
    },
  };
}
