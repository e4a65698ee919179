import { childrenOf } from "../dom/element.js";

/** An element that is entering or leaving, with the node that was inserted or removed around it. */
export interface Party {
  element: Element;
  root: Element;
  key?: string;
  /** It was removed in this very batch. */
  fresh?: boolean;
}

/** `file:line:column`, and a colon if a list's key follows. */
const GENERATED = /\.\w+:\d+:\d+(:|$)/;

const contentOf = (element: Element): unknown[] => [
  element.textContent,
  ...[element, ...element.querySelectorAll("img,video,source")].map((each) =>
    each.getAttribute("src"),
  ),
];

/**
 * For each entering element, the leaving one that it is, where there can be no doubt.
 *
 * A key of the user's own is an identity. A generated one names a place in the source, which all
 * instances of a component share, so the parent has to agree too. With no list key in it, so do the
 * content and the nearest sibling that stays.
 */
export function pairUp<Leaver extends Party>(
  leaving: Leaver[],
  entering: Party[],
): Map<Element, Leaver> {
  const pairs = new Map<Element, Leaver>();
  if (!leaving.length || !entering.length) return pairs;
  const moving = new Set([...leaving, ...entering].map(({ root }) => root));
  const numbers = new Map<Node | null, number>();
  const numberOf = (node: Node | null): number =>
    numbers.get(node) ?? numbers.set(node, numbers.size).size - 1;

  const slots = new Map<Element, number>();
  const slotOf = (root: Element): number => {
    if (!slots.has(root)) {
      let stays: Element | null = null;
      for (const child of root.parentNode ? childrenOf(root.parentNode) : []) {
        if (moving.has(child)) slots.set(child, numberOf(stays));
        else stays = child;
      }
    }
    return slots.get(root)!;
  };

  const identityOf = ({ key, element, root, fresh }: Party): string | undefined => {
    if (key === undefined) return;
    const [generated, listed] = GENERATED.exec(key) ?? [];
    if (!generated) return JSON.stringify([key]);
    // React has just said that the two are different instances.
    if (fresh) return;
    const place = listed ? [] : [slotOf(root), contentOf(element)];
    return JSON.stringify([key, numberOf(root.parentNode), ...place]);
  };
  /** An identity that two parties have is nobody's. */
  const index = <T extends Party>(parties: T[]): Map<string | undefined, T | undefined> => {
    const found = new Map<string | undefined, T | undefined>();
    for (const party of parties) {
      const identity = identityOf(party);
      found.set(identity, !identity || found.has(identity) ? undefined : party);
    }
    return found;
  };

  const leavers = index(leaving);
  for (const [identity, comer] of index(entering)) {
    const leaver = leavers.get(identity);
    if (comer && leaver) pairs.set(comer.element, leaver);
  }
  return pairs;
}
