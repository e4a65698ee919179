import { MOST_DEPTH, MOST_ELEMENTS } from "../dom/limits.js";
import { attempt } from "../errors.js";
import type { Pair } from "../history/entry.js";
import { applyMiddleware, findCandidates, opposite, type Choice } from "./choose.js";
import type { Navigation, SsgoiConfig } from "./config.js";
import type { Outcome } from "./outcome.js";
import type { Shown } from "./player.js";
import { isInside, type Scope } from "./scope.js";

// The lines that `debug` logs. docs/troubleshooting.md lists them.

const REASONS: Record<Exclude<Outcome, "finished">, string> = {
  "no rule": "no rule matches, and there is no defaultTransition",
  skip: "the config's skip() returned true",
  none: "the effect is none()",
  mistake: "an error was thrown, which has been logged",
  "reduced motion": 'the system asks for reduced motion, and reducedMotion is "none"',
  "inner scope": "another Ssgoi has an effect for the same commit, and only the innermost plays",
  redirect: "it completes a redirect, so the page arrives in the transition that has begun",
  blank: "the new page is empty, as before a redirect, so the old one was kept on screen",
  swipe: "a swipe moved the page instead",
  "browser animated": "the browser has animated this move through history itself",
  "no animations": "this DOM has no Web Animations, as in a unit test",
  "not loaded": "the library's lazy chunk had not arrived",
  "own transition": "the app ran a view transition of its own",
  "no commit": "the router did not put the new page into the DOM",
  "failed update": "navigate()'s update threw or rejected",
  "nothing shown": "neither page has anything on screen",
  "too much": `a page shows over ${MOST_ELEMENTS} elements, or nests them over ${MOST_DEPTH} deep`,
  "scaled root": "the html element is scaled by a transform",
  aborted:
    "the browser gave up its view transition, as it does when another one starts or a captured element goes",
  cancelled: "other code cancelled its animations",
  hidden: "the tab was hidden",
  resized: "the window was resized or rotated",
  unmounted: "this Ssgoi was unmounted. Put it in a layout that both pages share",
  controls: "the app called controls.finish()",
  "turned round": "the router went back to the old page, so the motion turned round",
  "next page": "another page change began",
  press: "the user pressed the page",
  wheel: "the user scrolled",
};

/** What is known of a page change that has ended. */
export interface Account {
  scope: Pick<Scope, "config">;
  /** It has an `engine` if it started to play. */
  navigation: Navigation;
  outcome: Outcome;
  /** What the rules gave, and what an engine made of that. */
  choice?: Choice;
  shown?: Shown;
}

function log({ debug }: SsgoiConfig, line: string): void {
  if (debug) console.log(`[ssgoi] ${line}`);
}

const describePair = ({ from, to }: Pair): string => `${from} → ${to}`;

function describeSource({ source, rule }: Choice): string {
  if (source === "next") return "next() or TransitionLink";
  if (!rule) return "defaultTransition";
  const { from, to, on, except, ordered } = rule.given;
  const place = source === "component" ? "useTransitionRule()" : `transitions[${rule.index}]`;
  return `${place} ${JSON.stringify({ from, to, on, except, ordered })}`;
}

function describeEffect({ choice, isStandIn, isTurn }: Shown): string {
  if (isTurn) return "the transition before it, turned round,";
  if (choice.replaces) {
    return `a short fade in place of ${choice.replaces.name}(), as the system asks for reduced motion,`;
  }
  const name = `${choice.effect.name}()${choice.reversed ? " in reverse" : ""}`;
  if (isStandIn) {
    return `a short fade in place of ${name}, as no tile and picture with one key are on screen,`;
  }
  return choice.isPicked ? `${name}, picked by auto(),` : name;
}

/** What came close to matching, if anything did. */
function findNearMiss(config: SsgoiConfig, navigation: Navigation): string | undefined {
  const { transitions = [] } = config;
  const pair = applyMiddleware(config, navigation);
  const [oneWay] = findCandidates(transitions, opposite(pair));
  // Back would have undone a rule for the opposite pair.
  const undone = navigation.direction === "back" ? oneWay : undefined;
  const declined = findCandidates(transitions, pair)[0] ?? undone;
  if (declined) {
    const { media, when } = declined.given;
    const fits = `transitions[${declined.index}] fits, but`;
    if (media && !matchMedia(media).matches) return `${fits} its media "${media}" does not match`;
    if (when) return `${fits} its when() returned false`;
  } else if (oneWay) {
    return `transitions[${oneWay.index}] fits the opposite pair, and is not symmetric`;
  }
  if (describePair(pair) !== describePair(navigation)) {
    return `middleware made the pair ${describePair(pair)}`;
  }
}

function describe({ scope, navigation, outcome, choice, shown }: Account): string {
  const reason = outcome === "finished" ? undefined : REASONS[outcome];
  if (choice && shown && navigation.engine) {
    const effect = describeEffect(shown);
    const played = `${effect} on the ${navigation.engine} engine, by ${describeSource(choice)}`;
    return reason ? `${played}. It ended early: ${reason}` : played;
  }
  const nothing = `nothing played: ${reason ?? "it was over before its first frame"}`;
  if (choice) return `${nothing}. ${choice.effect.name}() was chosen by ${describeSource(choice)}`;
  const nearMiss = outcome === "no rule" && attempt(() => findNearMiss(scope.config, navigation));
  return nearMiss ? `${nothing}. ${nearMiss}` : nothing;
}

/** Logs how a page change went. */
export function explain(account: Account): void {
  const { scope, navigation } = account;
  if (!scope.config.debug) return;
  const way = navigation.direction === "back" ? " (back)" : "";
  log(scope.config, `${describePair(navigation)}${way}: ${describe(account)}`);
}

/** Logs that the router has moved, and some scopes have kept their pages while others `changed`. */
export function explainKeptPages(kept: Iterable<Scope>, changed: { scope: Scope }[]): void {
  for (const outer of kept) {
    const reason = changed.some(({ scope }) => isInside(scope, outer))
      ? "only the page of an Ssgoi inside this one changed"
      : "this Ssgoi kept its page, as under an intercepted route or for a new query";
    log(outer.config, `${outer.page}: nothing played: ${reason}`);
  }
}

/** Logs that a navigation has taken a whole scope away, once it is clear that one has. */
export function explainUnmount({ config, page, parent, address }: Scope): void {
  // An inner scope is meant to go with its section.
  // One with no address was never mounted, as on a server.
  if (parent || !config.debug || !address) return;
  queueMicrotask(() => {
    if (address.endsWith(` ${location.href}`)) return;
    log(config, `${page} → ${location.pathname}: nothing played: ${REASONS.unmounted}`);
  });
}
