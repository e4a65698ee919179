import { canAnimate } from "../dom/measure.js";
import { planShortFade } from "../effects/plans/fade.js";
import { attempt } from "../errors.js";
import { choose, type Choice } from "./choose.js";
import type { Navigation, Pair, Rule, SsgoiConfig } from "./config.js";
import { noticeTraversal, traversal } from "./history.js";
import { override } from "./override.js";
import { isBlank, isInside, keyOf, type Scope } from "./scope.js";

/** The innermost scope so far that has an effect for the coming commit, and that effect. */
export let claimed: { scope: Scope; choice?: Choice } | undefined;

/** The rules of mounted components, the latest last. One outside every scope serves them all. */
export const componentRules = new Set<{ rule: Rule; scope?: Scope }>();

/** What history steps played, where the config could not tell. Effects cannot be stored. */
export const playedBy = new WeakMap<Pair, Choice>();

/** Forgets a claim, or only that of a scope inside `outer`, which is about to be asked again. */
export function reopenClaims(outer?: Scope): void {
  if (!outer || isInside(claimed?.scope, outer)) claimed = undefined;
}

let barred = false;

/** Keeps every scope from playing. Returns what lifts that. */
export function barClaims(): () => void {
  barred = true;
  return () => void (barred = false);
}

/** What plays for a choice, given the user's setting for reduced motion. */
export function calm({ reducedMotion }: SsgoiConfig, choice: Choice): Choice | undefined {
  if (reducedMotion === "ignore" || !matchMedia("(prefers-reduced-motion)").matches) return choice;
  if (reducedMotion === "none") return;
  return {
    effect: { name: "fade", plan: planShortFade, flies: false, options: {} },
    reversed: false,
  };
}

/** The arrival that this page change completes: a redirect is one navigation in two commits. */
export const redirected = (scope: Scope): Scope["arrival"] =>
  !traversal && isBlank(scope) ? scope.arrival : undefined;

export const directionOf = (scope: Scope): Navigation["direction"] =>
  (traversal?.back ?? scope.returning) ? "back" : "forward";

export function navigationOf(scope: Scope, to: string): Navigation {
  noticeTraversal();
  return { from: redirected(scope)?.from ?? scope.page!, to, direction: directionOf(scope) };
}

/**
 * Chooses the effect, and claims the page change for the scope unless an inner one has.
 * Returns what is to play. `ours` says that any view transition under way is this library's.
 */
export function claim(scope: Scope, navigation: Navigation, ours: boolean): Choice | undefined {
  const { config } = scope;
  if (barred || (claimed && claimed.scope !== scope && !isInside(scope, claimed.scope))) return;
  if (redirected(scope)?.played || !canAnimate()) return;
  const step = traversal?.entry.steps[keyOf(scope)];
  const rules = [...componentRules].flatMap((each) =>
    (each.scope ?? scope) === scope ? [each.rule] : [],
  );
  const choice = attempt(() =>
    choose(config, navigation, {
      step,
      played: step && playedBy.get(step),
      override: override?.transition,
      rules: rules.reverse(),
    }),
  );
  if (!choice) return;
  claimed = { scope, choice };
  // A view transition of the app's own wins over ours.
  const taken =
    !ours && document.documentElement.matches(":is(:active-view-transition,[ssgoi-types])");
  if (!choice.effect.plan || traversal?.animated || document.hidden || taken) return;
  return calm(config, choice);
}
