import { matches } from "./element.js";
import { lineage, styleOf } from "./measure.js";
import { TOP_LAYER } from "./screen.js";

/** The level of the flow, which paints below `z-index: 0`. */
const FLOW_LEVEL = -0.5;

/** Properties that change how all that an element holds is drawn, unless they are `none`. */
const EFFECTS = ["filter", "maskImage", "clipPath"] as const;
const TRANSFORMS = ["transform", "translate", "rotate", "scale", "perspective"] as const;

const isSet = (value: string | undefined): boolean => !!value && value !== "none";

/** Whether an element fades, filters, masks or blends what it holds. */
export const hasEffect = (style: CSSStyleDeclaration): boolean =>
  style.opacity !== "1" ||
  style.mixBlendMode !== "normal" ||
  EFFECTS.some((name) => isSet(style[name]));

export const hasTransform = (style: CSSStyleDeclaration): boolean =>
  TRANSFORMS.some((name) => isSet(style[name]));

/** Whether fixed elements inside an element are placed against it, and not against the viewport. */
export const containsFixed = (style: CSSStyleDeclaration): boolean =>
  hasTransform(style) ||
  isSet(style.filter) ||
  isSet(style.backdropFilter) ||
  /paint|layout|strict|content/.test(style.contain) ||
  /transform|translate|scale|rotate|filter/.test(style.willChange) ||
  style.contentVisibility === "auto";

/** An element's `z-index`, where that has any effect. */
function zIndexOf({ parentElement }: Element, style: CSSStyleDeclaration): number | undefined {
  if (style.zIndex === "auto") return;
  const isItem = !!parentElement && /flex|grid/.test(styleOf(parentElement).display);
  if (style.position !== "static" || isItem) return Number(style.zIndex);
}

export function isStackingContext(element: Element, style = styleOf(element)): boolean {
  if (style.display === "contents") return false;
  return (
    !element.parentElement ||
    /fixed|sticky/.test(style.position) ||
    zIndexOf(element, style) !== undefined ||
    style.isolation === "isolate" ||
    style.willChange.includes("opacity") ||
    hasEffect(style) ||
    containsFixed(style)
  );
}

/** Something that is painted as one, at a level of the stacking context around it. */
export interface Stacked {
  element: Element;
  level: number;
}

/**
 * What an element is painted as a part of, from the root's stacking context inwards. The elements in
 * `contexts` count as stacking contexts, whatever their styles.
 */
export function stackOf(element: Element, contexts?: Set<Element>): Stacked[] {
  const stack: Stacked[] = [];
  let isInFlow = true;
  for (const each of lineage(element).slice(0, -1)) {
    if (matches(each, TOP_LAYER)) return [{ element: each, level: Infinity }, ...stack];
    const style = styleOf(each);
    const isPositioned = isInFlow && style.position !== "static";
    if (isPositioned || contexts?.has(each) || isStackingContext(each, style)) {
      stack.unshift({ element: each, level: zIndexOf(each, style) ?? 0 });
      isInFlow = false;
    } else if (each === element) {
      stack.unshift({ element, level: FLOW_LEVEL });
    }
  }
  return stack;
}

/** Whether the first of two stacks is painted over the second. */
export function isStackedAbove(upper: Stacked[], lower: Stacked[]): boolean {
  for (const [depth, own] of upper.entries()) {
    const other = lower[depth];
    if (!other) return own.level >= FLOW_LEVEL;
    if (own.element === other.element) continue;
    if (own.level !== other.level) return own.level > other.level;
    return !!(
      other.element.compareDocumentPosition(own.element) & Node.DOCUMENT_POSITION_FOLLOWING
    );
  }
  return false;
}
