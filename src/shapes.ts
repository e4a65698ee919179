// Checks of what comes from outside: a config, or what is in storage.

export const isText = (value: unknown): boolean => typeof value === "string";

export const isListOf = (value: unknown, test: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.every(test);

/** The fields of an object, and none of anything else. */
export const fieldsOf = (value: unknown): Record<string, unknown> =>
  Object(value) as Record<string, unknown>;

export function isPair(value: unknown): boolean {
  const { from, to } = fieldsOf(value);
  return isText(from) && isText(to);
}

export const isOffsets = (value: unknown): boolean =>
  isListOf(value, (offset) => isListOf(offset, Number.isFinite));
