import { attempt, oneOf, reject } from "../errors.js";
import type { ElementTransition } from "./phase.js";
import { attach, detach, watch } from "./presence.js";

/** A ref callback that shows its key. */
export interface TransitionRef<Target extends Element = HTMLElement> {
  (element: Target | null): void;
  readonly key: string | number | undefined;
}

function check(given: ElementTransition<never> | undefined): true {
  const phases = [given?.in, given?.out].filter((phase) => phase !== undefined);
  if ("plan" in Object(given)) {
    const expected =
      'an element effect from "ssgoi-vt/transitions", not a page effect from "ssgoi-vt/view-transitions"';
    reject("transition()'s argument", expected, given);
  }
  if (!phases.length || phases.some((phase) => typeof phase !== "function")) {
    reject(
      "transition()'s argument",
      "a called element effect, as in fade(), or { in, out } with functions",
      given,
    );
  }
  oneOf("transition() scope", given!.scope ?? "global", ["global", "local"]);
  const gesture = given!.gesture;
  if (gesture && !gesture.attach) {
    attempt(() => reject("transition() gesture", "dragToDismiss(onDismiss)", gesture));
  }
  const behind = given!.behind;
  if (behind && !behind.findFollowers)
    attempt(() => reject("transition() behind", "recede()", behind));
  return true;
}

/**
 * Animates an element in when it mounts and out when it is removed:
 * `<li ref={transition(fade())}>`. It is not a hook.
 */
export function transition<Target extends Element = HTMLElement>(
  given: ElementTransition<Target>,
): TransitionRef<Target> {
  const sound = attempt(() => check(given));
  // The insertion comes before the ref is called, so the watch has to begin here.
  if (sound && typeof document !== "undefined") watch(document);
  const elements = new Set<Element>();
  const ref = (element: Target | null): void => {
    if (!sound) return;
    if (!element) return void attempt(() => detach(elements, given));
    elements.add(element);
    attempt(() => attach(element, given));
  };
  return Object.assign(ref, { key: given?.key });
}
