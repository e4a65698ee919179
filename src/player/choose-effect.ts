// Several scopes can change their page in one commit. The innermost one with an effect claims it.
import { development } from "../dev/development.js";
import { canAnimate } from "../dom/measure.js";
import { attempt } from "../errors.js";
import type { Pair } from "../history/entry.js";
import type { Navigation } from "../navigation/navigation.js";
import { componentRules, currentOverride } from "../navigation/override.js";
import { isInside, type Scope } from "../navigation/scope.js";
import type { Choice } from "../rules/choose.js";
import { decide, type Decision } from "../rules/decide.js";
import type { Outcome } from "../timeline/outcome.js";

let claimant: Navigation | undefined;
let isSuppressed = false;

/** What history steps played, where the config could not tell. Effects cannot be stored. */
export const playedBy = new WeakMap<Pair, Choice>();

/** Why a scope may not claim the commit. Nothing if it may. */
export function refusalOf(scope: Scope): Outcome | undefined {
  if (isSuppressed) return "gesture";
  const other = claimant?.scope;
  if (other && other !== scope && !isInside(scope, other)) return "inner scope";
}

export const isClaimed = (): boolean => isSuppressed || !!claimant;

export function claim(navigation: Navigation): void {
  if (claimant !== navigation) claimant?.endTimeline("inner scope");
  claimant = navigation;
}

/** Forgets the claim, if its scope passes the test. */
export function releaseClaim(test: (scope: Scope) => boolean): void {
  if (claimant && test(claimant.scope)) claimant = undefined;
}

/** Keeps every scope from playing, as while a finger plays the transition. Returns its undoing. */
export function suppressEffects(): () => void {
  isSuppressed = true;
  return () => void (isSuppressed = false);
}

function askRules({ scope, info, router }: Navigation): Decision {
  const { traversal } = router.history.position();
  const step = traversal ? traversal.crossed.steps[scope.key] : currentOverride()?.step;
  const ownRules = [...componentRules].filter((each) => (each.scope ?? scope) === scope);
  return decide(scope.config, info, {
    step,
    played: step && playedBy.get(step),
    override: currentOverride()?.transition,
    rules: ownRules.map(({ rule }) => rule).reverse(),
  });
}

const APP_TRANSITION = ":is(:active-view-transition,[ssgoi-types])";

/** Returns what is to play for a navigation, or else why nothing is. It claims the commit for it. */
export function chooseEffect(navigation: Navigation, isScreenOurs: boolean): Choice | Outcome {
  const { scope, router } = navigation;
  if (navigation.joinsTransition) return "redirect";
  navigation.choice = undefined;
  const barred = canAnimate() ? refusalOf(scope) : "no animations";
  if (barred) return barred;

  const decision = attempt(() => askRules(navigation));
  if (!decision?.choice) {
    releaseClaim((each) => each === scope);
    return decision?.refusal ?? "mistake";
  }
  navigation.choice = decision.choice;
  development?.checkChoice(decision.choice);
  claim(navigation);
  if (!decision.plays) return decision.refusal;
  if (router.history.position().traversal?.animated) return "browser animated";
  if (document.hidden) return "hidden";
  if (!isScreenOurs && document.documentElement.matches(APP_TRANSITION)) return "own transition";
  return decision.plays;
}
