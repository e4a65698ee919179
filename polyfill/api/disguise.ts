import { unshadowed } from "../../src/dom/element.js";
import { adoptTranslations } from "../../src/dom/names/sheet-texts.js";
import { isOurs } from "../../src/dom/ours.js";
import { adoptDefaults } from "./defaults.js";
import { isHiddenLive, isHiding } from "./hide-live.js";
import { activeTransition } from "./lifecycle.js";
import { createSample, findPart, pseudoOf } from "./parts.js";
import { wrapGetter, wrapMethod } from "./wrap.js";

// To scripts, the parts are pseudo-elements of the root.

const EVENTS = ["start", "iteration", "end", "cancel"].map((name) => `animation${name}`);

/** The part that the options of an animation name, with the options for animating it directly. */
function redirect(element: unknown, options: unknown): [HTMLElement, object] | undefined {
  const given = Object(options) as KeyframeEffectOptions;
  const part = findPart(element, given.pseudoElement);
  return part && [part, { ...given, pseudoElement: null }];
}

function disguiseEffects(): void {
  wrapMethod(Element.prototype, "animate", (animate, element, [keyframes, options]) => {
    const [part, direct] = redirect(element, options) ?? [];
    return part ? unshadowed(part).animate(keyframes, direct) : animate(keyframes, options);
  });
  window.KeyframeEffect = new Proxy(KeyframeEffect, {
    construct(Effect, args: unknown[], subclass) {
      const [part, direct] = redirect(args[0], args[2]) ?? [];
      return Reflect.construct(Effect, part ? [part, args[1], direct] : args, subclass) as object;
    },
  });

  const effect = KeyframeEffect.prototype;
  const target = Object.getOwnPropertyDescriptor(effect, "target");
  wrapGetter(effect, "pseudoElement", (own, self) => pseudoOf(target?.get?.call(self)) ?? own);
  wrapGetter(effect, "target", (own) => (pseudoOf(own) ? document.documentElement : own));
}

function disguiseAnimationLists(): void {
  const lessHiding = (all: Animation[]): Animation[] => all.filter((each) => !isHiding(each));
  wrapMethod(Document.prototype, "getAnimations", (getAll) => lessHiding(getAll()));
  wrapMethod(Element.prototype, "getAnimations", (getAll, element, [options]) => {
    const [part, direct] = redirect(element, options) ?? [];
    return part ? part.getAnimations(direct) : lessHiding(getAll(options));
  });
}

function disguiseStyles(): void {
  wrapMethod(window, "getComputedStyle", (getStyle, _window, [element, pseudo]) => {
    const part = pseudo && findPart(element, pseudo);
    if (!part) return getStyle(element, pseudo);
    adoptDefaults();
    adoptTranslations();
    return getStyle(part.isConnected ? part : createSample(part));
  });
}

function retarget(event: Event): void {
  const pseudoElement = pseudoOf(event.target);
  if (!pseudoElement) return;
  const { type, animationName, elapsedTime } = event as AnimationEvent;
  event.stopImmediatePropagation();
  document.documentElement.dispatchEvent(
    new AnimationEvent(type, { bubbles: true, animationName, elapsedTime, pseudoElement }),
  );
}

/** A point over a part is on the root, and what has been captured is not under any point. */
function disguiseHits(): void {
  wrapMethod(Document.prototype, "elementsFromPoint", (findAll, page, args) => {
    const found = findAll(...args);
    if (page !== document || !activeTransition()) return found;
    const live = found.filter((element) => !isHiddenLive(element));
    return [...new Set(live.map((each) => (isOurs(each) ? page.documentElement : each)))];
  });
  wrapMethod(Document.prototype, "elementFromPoint", (find, page, args) =>
    activeTransition() ? (page.elementsFromPoint(...args)[0] ?? null) : find(...args),
  );
}

export function disguiseParts(): void {
  disguiseEffects();
  disguiseAnimationLists();
  disguiseStyles();
  disguiseHits();
  for (const type of EVENTS) addEventListener(type, retarget, true);
}
