export const sheetsOf = (root: Document | ShadowRoot): CSSStyleSheet[] => [
  ...root.styleSheets,
  ...root.adoptedStyleSheets,
];

/** Whether a rule only holds others, and applies them as it finds them. */
export const isGroup = (rule: unknown): rule is CSSGroupingRule =>
  rule instanceof CSSMediaRule ||
  rule instanceof CSSSupportsRule ||
  rule instanceof CSSLayerBlockRule;

/** The rules in a sheet, a group or an import. Null if they are from another origin. */
export function listOf(holder: CSSStyleSheet | CSSRule): CSSRuleList | null | undefined {
  try {
    if (isGroup(holder) || holder instanceof CSSStyleSheet) return holder.cssRules;
    return (holder as Partial<CSSImportRule>).styleSheet?.cssRules;
  } catch {
    return null;
  }
}

/** The rules of a sheet in their order, each group and each import followed by those inside it. */
export function* rulesOf(holder: CSSStyleSheet | CSSRule): Generator<CSSRule> {
  for (const rule of listOf(holder) ?? []) {
    yield rule;
    if (!(rule instanceof CSSStyleRule)) yield* rulesOf(rule);
  }
}

/** Remembers what is read from each rule, so that a sheet which has grown costs only its new ones. */
export function perRule<T>(read: (rule: CSSRule) => T): (rule: CSSRule) => T {
  const cache = new WeakMap<CSSRule, T>();
  return (rule) => cache.get(rule) ?? cache.set(rule, read(rule)).get(rule)!;
}
