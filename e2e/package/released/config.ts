import type { Effect, Navigation, Rule, SsgoiConfig } from "ssgoi-vt";
import { swipeBack, type SwipeBackOptions } from "ssgoi-vt/gestures";
import { drill, fade } from "ssgoi-vt/view-transitions";
import { pageEffects } from "./page-effects";

export function describe(navigation: Navigation): string {
  const direction: "forward" | "back" = navigation.direction;
  const engine: "native" | "polyfill" | undefined = navigation.engine;
  return `${navigation.from} to ${navigation.to}, ${direction}, on ${engine}`;
}

export const rule: Rule = {
  from: "/posts",
  to: "/posts/*",
  transition: drill(),
  symmetric: true,
  when: (navigation) => navigation.direction === "forward",
};

/** An app may read a rule as well as write one. */
const reverse = ({ from, to, transition }: Rule): Rule => ({ from: to, to: from, transition });
const ruleFor = (transition: Effect): Rule => ({
  from: "*",
  to: `/${transition.name}`,
  transition,
});
const rules: readonly Rule[] = [rule, reverse(rule), ...pageEffects.map(ruleFor)];

const swipes: SwipeBackOptions[] = [{ enabled: true, edge: 24 }, { enabled: () => false }];
export const gestureName: "swipeBack" = swipeBack().name;

export const config: SsgoiConfig = {
  transitions: rules,
  defaultTransition: fade(),
  middleware: (from, to) => ({ from: from.toLowerCase(), to: to.toLowerCase() }),
  skip: (navigation) => navigation.to === "/print",
  engine: "auto",
  reducedMotion: "fade",
  scroll: true,
  gesture: swipeBack(),
  onLeave: (navigation) => Promise.resolve(describe(navigation)),
  onStart: (navigation) => void describe(navigation),
  onEnd: (navigation) => void describe(navigation),
};

export const configs: SsgoiConfig[] = [
  config,
  {},
  { engine: "polyfill", reducedMotion: "none", scroll: false },
  { reducedMotion: "ignore", onLeave: () => 0 },
  { transitions: [{ from: "/a", to: "/b", transition: fade(), when: ({ to }) => to === "/b" }] },
  ...swipes.map((options) => ({ gesture: swipeBack(options) })),
];
