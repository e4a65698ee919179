import { MOST_DEPTH, MOST_ELEMENTS } from "../dom/limits.js";
import { attempt } from "../errors.js";
import type { Pair } from "../history/entry.js";
import { isInside, type Scope } from "../navigation/scope.js";
import type { EngineReason } from "../player/choose-engine.js";
import {
  applyMiddleware,
  findCandidates,
  opposite,
  type Choice,
  type Played,
} from "../rules/choose.js";
import type { NavigationInfo, SsgoiConfig } from "../rules/config.js";
import type { Outcome } from "../timeline/outcome.js";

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
  gesture: "a swipe moved the page instead",
  early: "early() had started its transition, and the page arrived in that",
  "given up": "the page that early() was waiting for did not come, so the motion played back",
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

const ENGINE_REASONS: Record<EngineReason, string> = {
  asked: 'the config has engine: "polyfill"',
  "no api": "this browser has no View Transition API",
  "not held":
    "the router could not be held for the browser's capture, as in an urgent render or on a slow route",
  interrupts: "it takes over from a transition that is playing",
  "ancestor effect": "an ancestor of the page is zoomed, scaled, filtered or translucent",
  decorated: "an ancestor shows an image, a scrollbar, or an edge where the page moves",
  "backdrop filter": "a bar has a backdrop-filter that the browser's capture would lose",
  popup: "a dialog or popover is open, or something floats in a box of no size or off screen",
  overlap: "something outside the page lies behind it",
  "covered flyer": "something overlaps an element that may fly",
};

/** What is known of a navigation that has ended. */
export interface Account {
  scope: Pick<Scope, "config">;
  /** It has an `engine` if it started to play. */
  info: NavigationInfo;
  outcome: Outcome;
  choice?: Choice;
  played?: Played;
  whyNotNative?: EngineReason;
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

function describeEffect({ choice, isFallback, isTurn }: Played): string {
  if (isTurn) return "the transition before it, turned round,";
  if (choice.replaces) {
    return `a short fade in place of ${choice.replaces.name}(), as the system asks for reduced motion,`;
  }
  const name = `${choice.effect.name}()${choice.reversed ? " in reverse" : ""}`;
  if (isFallback) {
    return `a short fade in place of ${name}, as no tile and picture with one key are on screen,`;
  }
  return choice.isPicked ? `${name}, picked by auto(),` : name;
}

/** What came close to matching, if anything did. */
function findNearMiss(config: SsgoiConfig, navigation: NavigationInfo): string | undefined {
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

function describe({ scope, info, outcome, choice, played, whyNotNative }: Account): string {
  const reason = outcome === "finished" ? undefined : REASONS[outcome];
  if (choice && played) {
    const sentences = [
      `${describeEffect(played)} on the ${info.engine} engine, by ${describeSource(choice)}`,
      reason && `It ended early: ${reason}`,
      whyNotNative && `Not native: ${ENGINE_REASONS[whyNotNative]}`,
    ];
    return sentences.filter(Boolean).join(". ");
  }
  const nothing = `nothing played: ${reason ?? "it was over before its first frame"}`;
  if (choice) return `${nothing}. ${choice.effect.name}() was chosen by ${describeSource(choice)}`;
  const nearMiss = outcome === "no rule" && attempt(() => findNearMiss(scope.config, info));
  return nearMiss ? `${nothing}. ${nearMiss}` : nothing;
}

/** Logs how a navigation went. */
export function explain(account: Account): void {
  const { scope, info } = account;
  if (!scope.config.debug) return;
  const way = info.direction === "back" ? " (back)" : "";
  log(scope.config, `${describePair(info)}${way}: ${describe(account)}`);
}

const kept: Scope[] = [];

export const noteKeptPage = (scope: Scope): void => void (kept.includes(scope) || kept.push(scope));

/** Logs that the router has moved, and some scopes have kept their pages while others `changed`. */
export function explainKeptPages(changed: { scope: Scope }[]): void {
  for (const outer of kept.splice(0)) {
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
