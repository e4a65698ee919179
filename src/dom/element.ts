// A form's fields hide its own members: in `<form><input name="children">`, `form.children` is the
// input. So whatever may be one of the app's forms is asked through these functions.

/** The element as it would be with no fields. The result is for reading from, not for passing on. */
export function unshadowed<T extends Node>(node: T): T {
  if (!(node instanceof HTMLFormElement)) return node;
  return new Proxy(node, {
    get(form, name): unknown {
      const member: unknown = Reflect.get(HTMLFormElement.prototype, name, form);
      return typeof member === "function" ? member.bind(form) : member;
    },
  });
}

export const childrenOf = (parent: ParentNode): HTMLCollection => unshadowed(parent).children;

export const parentOf = (node: Node): HTMLElement | null => unshadowed(node).parentElement;

export const nameOf = (element: Element): string => unshadowed(element).localName;

export const contains = (outer: Node, inner: Node | null): boolean =>
  unshadowed(outer).contains(inner);

export const matches = (element: Element, selector: string): boolean =>
  unshadowed(element).matches(selector);

export const closest = (element: Element, selector: string): Element | null =>
  unshadowed(element).closest(selector);

export const inlineStyleOf = (element: Element): CSSStyleDeclaration =>
  unshadowed(element as HTMLElement).style;

export const everyElement = (root: Element): Element[] => [
  root,
  ...unshadowed(root).querySelectorAll("*"),
];

/** Whether an element has a box, on screen or not. */
export const isShown = (element: Element): boolean =>
  unshadowed(element).getClientRects().length > 0;
