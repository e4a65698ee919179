const reported = new Set<string>();

/** Throws an error that names the field, what it takes and what it was given. */
export function reject(field: string, expected: string, value: unknown): never {
  const given =
    typeof value === "string" ? `"${value}"` : Object(value) === value ? typeof value : value;
  throw new TypeError(`[ssgoi] ${field} must be ${expected}; got ${given as string}`);
}

/** Returns `value` if it is one of `allowed`, and throws an error that lists them if not. */
export function oneOf<const T>(field: string, value: unknown, allowed: readonly T[]): T {
  return allowed.includes(value as T)
    ? (value as T)
    : reject(field, `"${allowed.join('" or "')}"`, value);
}

/** Logs an error that must not stop a navigation. Each distinct one is logged once. */
export function report(error: unknown): void {
  const text = String(error);
  if (!reported.has(text)) console.error(error);
  reported.add(text);
}

/** Runs code that must not stop a navigation, and reports what it throws. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    report(error);
  }
}
