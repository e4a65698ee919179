import { canAnimate } from "../dom/measure.js";
import { attempt } from "../errors.js";
import type { Traversal } from "../history/session-history.js";
import { choose, type Choice } from "./choose.js";
import type { Claimant } from "./claims.js";
import type { Navigation } from "./config.js";
import { development } from "./development.js";
import type { Outcome } from "./outcome.js";
import { applyReducedMotion } from "./reduced-motion.js";
import type { Scope } from "./scope.js";
import type { Shared } from "./shared.js";

/** What the rules give a page change, and what is to play of that or else why nothing is. */
export type Decision = { choice?: Choice } & (
  { plays: Choice; refusal?: undefined } | { plays?: undefined; refusal: Outcome }
);

interface Question {
  navigation: Navigation;
  traversal?: Traversal;
  shared: Shared<unknown>;
}

function askRules(scope: Scope, { navigation, traversal, shared }: Question): Choice | Outcome {
  const step = traversal?.crossed.steps[scope.key];
  const ownRules = [...shared.componentRules].filter((each) => (each.scope ?? scope) === scope);
  let refusal: Outcome = "no rule";
  const choice = choose(scope.config, navigation, {
    step,
    played: step && shared.playedBy.get(step),
    override: shared.overrides.current?.transition,
    rules: ownRules.map(({ rule }) => rule).reverse(),
    onSkip: () => (refusal = "skip"),
  });
  return choice ?? refusal;
}

/** What keeps a choice from playing, if anything does. */
function findObstacle({ effect }: Choice, { traversal, shared }: Question): Outcome | undefined {
  if (!effect.plan) return "none";
  if (traversal?.animated) return "browser animated";
  if (document.hidden) return "hidden";
  const isActive = ":is(:active-view-transition,[ssgoi-types])";
  if (!shared.onScreen && document.documentElement.matches(isActive)) return "own transition";
}

/** Asks the rules for a page change, and claims the commit for it unless an inner scope has. */
export function decide(change: Claimant, question: Question): Decision {
  const { scope } = change;
  const { claims } = question.shared;
  const refusal = canAnimate() ? claims.refusalOf(scope) : "no animations";
  if (refusal) return { refusal };

  const choice = attempt(() => askRules(scope, question)) ?? "mistake";
  if (typeof choice === "string") {
    claims.release((holder) => holder === scope);
    return { refusal: choice };
  }
  development?.checkChoice(choice);
  claims.take(change);
  const obstacle = findObstacle(choice, question);
  if (obstacle) return { choice, refusal: obstacle };
  const plays = applyReducedMotion(scope.config, choice);
  return plays ? { choice, plays } : { choice, refusal: "reduced motion" };
}
