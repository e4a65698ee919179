const reported = new Set<string>();

/** Throws an error that names the field, what it takes and what it was given. */
export function reject(field: string, expected: string, value: unknown): never {
  const printed = Object(value) === value ? typeof value : String(value);
  const given = typeof value === "string" ? `"${value}"` : printed;
  throw new TypeError(`[ssgoi] ${field} must be ${expected}; got ${given}`);
}

/** Returns `value` if it is one of `allowed`, and throws an error that lists them if not. */
export function oneOf<const T>(field: string, value: unknown, allowed: readonly T[]): T {
  return allowed.includes(value as T)
    ? (value as T)
    : reject(field, `"${allowed.join('" or "')}"`, value);
}

/** Anything can be thrown, also an object with no prototype. */
const NO_TEXT = "[ssgoi] A callback threw a value that has no text. Throw an Error instead";

function describe(error: unknown): string {
  try {
    return String(error);
  } catch {
    return NO_TEXT;
  }
}

/** Logs an error that must not stop a navigation. Each distinct one is logged once. */
export function report(error: unknown): void {
  const text = describe(error);
  // What watches the console may turn its arguments into text too.
  if (!reported.has(text)) console.error(text === NO_TEXT ? text : error);
  reported.add(text);
}

/** Logs advice, once. */
export function warn(advice: string): void {
  if (!reported.has(advice)) console.warn(`[ssgoi] ${advice}`);
  reported.add(advice);
}

/** Runs code that must not stop a navigation, and reports what it throws. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    report(error);
  }
}
