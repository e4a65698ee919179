import {
  transition,
  type ElementTransition,
  type Phase,
  type SpringOptions,
  type TransitionRef,
} from "ssgoi-vt";
import {
  blur,
  bounce,
  fade,
  fly,
  mask,
  none,
  rotate,
  scale,
  slide,
  type BlurOptions,
  type BounceOptions,
  type ElementEffect,
  type ElementEffectOptions,
  type FadeOptions,
  type FlyOptions,
  type MaskOptions,
  type RotateOptions,
  type ScaleOptions,
  type SlideOptions,
} from "ssgoi-vt/transitions";

const spring: SpringOptions = "stiff";
const shared: ElementEffectOptions = { spring, delay: 50, key: "shared" };
const blurs: BlurOptions[] = [{ amount: 4 }, { amount: "2em" }];
const bounces: BounceOptions[] = [{ height: 8 }, { height: "2em" }];
const fades: FadeOptions[] = [{ from: 0.5, to: 1 }];
const flights: FlyOptions[] = [
  { x: 8, y: "50%", opacity: 0.5 },
  { x: "2em", y: 8 },
];
const masks: MaskOptions[] = [{ shape: "circle" }, { shape: "ellipse" }, { shape: "square" }];
const turns: RotateOptions[] = [{ degrees: 90 }];
const scales: ScaleOptions[] = [{ start: 0.5 }];
const slides: SlideOptions[] = [
  { direction: "left", distance: 8 },
  { direction: "right", distance: "50%" },
  { direction: "up" },
  { direction: "down" },
];

/** An effect's style half way in, with its defaults and then with each set of options. */
function halfWay<Options>(create: (options?: Options) => ElementEffect, options: Options[]) {
  const effects = [create(), ...options.map((each) => create(each))];
  return (element: Element) =>
    effects.map((effect) => Object.values(effect.in(element).css?.(0.5) ?? {}).join(" "));
}

export const styles = {
  blur: halfWay(blur, blurs),
  bounce: halfWay(bounce, bounces),
  fade: halfWay(fade, fades),
  fly: halfWay(fly, flights),
  mask: halfWay(mask, masks),
  none: halfWay(none, [shared]),
  rotate: halfWay(rotate, turns),
  scale: halfWay(scale, scales),
  slide: halfWay(slide, slides),
};

export const leaving = (element: Element): Phase => fade(shared).out(element);

const count = (element: HTMLOutputElement): Phase => ({
  spring,
  delay: 10,
  css: (progress) => ({ opacity: progress, transform: `scale(${progress})` }),
  tick: (progress) => void (element.value = progress.toFixed(2)),
  onStart: () => {},
  onEnd: () => {},
});
const counter: ElementTransition<HTMLOutputElement> = {
  key: 7,
  in: count,
  out: count,
  scope: "local",
};

export const counterRef: TransitionRef<HTMLOutputElement> = transition(counter);
const mixedRef: TransitionRef = transition({ in: fly().in, out: fade().out, scope: "global" });

export const keys: (string | number | undefined)[] = [
  counterRef.key,
  mixedRef.key,
  transition(fade(shared)).key,
  transition({ ...fade(), key: "spread" }).key,
];
