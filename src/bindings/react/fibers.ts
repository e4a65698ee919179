import { Suspense, type Component } from "react";

// Things that no public API of React tells. The fields that are read here have been the same
// since React 16. Should they go, each function gives the answer that costs a nicety and no more.

interface Fiber {
  type: unknown;
  elementType: unknown;
  memoizedProps: { hidden?: unknown; mode?: unknown } | string | null;
  pendingProps: unknown;
  memoizedState: unknown;
  stateNode: unknown;
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  alternate: Fiber | null;
}

/** React keeps two fibers for a component. This is the one that is being committed. */
function fiberOf(component: Component): Fiber | undefined {
  const fiber = (component as { _reactInternals?: Fiber })._reactInternals;
  const both = [fiber, fiber?.alternate];
  return both.find((each) => each?.memoizedProps === component.props) ?? undefined;
}

/** Whether a component that suspends here may bring up a fallback. */
export function isUnderSuspense(component: Component): boolean {
  let fiber = fiberOf(component);
  while (fiber?.return && fiber.elementType !== Suspense) fiber = fiber.return;
  return !fiber || fiber.elementType === Suspense;
}

const HAS_NO_BOX = /^(link|meta|script|style|template|title)$/;

function showsAnything(fiber: Fiber): boolean {
  const { type, memoizedProps: props } = fiber;
  if (typeof props === "string") return props.trim() !== "";
  if (typeof type === "string") return !HAS_NO_BOX.test(type) && !props?.hidden;
  // Content that is still loading counts. A page that `Activity` keeps hidden does not.
  if (fiber.elementType === Suspense && fiber.memoizedState) return true;
  if (props?.mode === "hidden") return false;
  for (let child = fiber.child; child; child = child.sibling) {
    if (showsAnything(child)) return true;
  }
  return false;
}

/** Whether the commit that is about to change the DOM leaves nothing to see inside a component. */
export function willBeBlank(component: Component): boolean {
  const fiber = fiberOf(component);
  return !!fiber && !showsAnything(fiber);
}

/** Elements that run or load something as soon as they are made, in the document or not. */
const ACTS_WHEN_MADE = /-|^(audio|video|source|use)$/;

function hasMadeActing({ type, stateNode, memoizedProps, child }: Fiber): boolean {
  if (typeof type === "string" && stateNode instanceof Element && !stateNode.isConnected) {
    const { is, dangerouslySetInnerHTML } = Object(memoizedProps) as Record<string, unknown>;
    if (ACTS_WHEN_MADE.test(type) || is || dangerouslySetInnerHTML) return true;
  }
  for (let each = child; each; each = each.sibling) if (hasMadeActing(each)) return true;
  return false;
}

/**
 * Whether the app would notice if the render under way were dropped and done again. `last` is
 * rendering, as the last child of the part in question.
 */
export function wouldRepeatWork(last: Component): boolean {
  const fiber = (last as { _reactInternals?: Fiber })._reactInternals;
  const parent = [fiber, fiber?.alternate].find(
    (each) => each?.pendingProps === last.props,
  )?.return;
  return !!parent && hasMadeActing(parent);
}

/** Whether an element was put in by other code than the React that has rendered `sample`. */
export function isForeign(element: Element, sample: Element): boolean {
  const field = Object.keys(sample).find((name) => name.startsWith("__reactFiber"));
  return field !== undefined && !(field in element);
}
