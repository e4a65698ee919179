import { useMemo, useSyncExternalStore } from "react";

const listeners = new Set<() => void>();
/** For a browser whose storage is blocked. */
const inMemory = new Map<string, string>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function read(key: string): string | null {
  try {
    return inMemory.get(key) ?? sessionStorage.getItem(key);
  } catch {
    return null;
  }
}

function write(key: string, value: unknown): void {
  try {
    sessionStorage.setItem(key, JSON.stringify(value));
  } catch {
    inMemory.set(key, JSON.stringify(value));
  }
  for (const listener of listeners) listener();
}

/** A state that outlasts its page and a reload. It is undefined until the page has hydrated. */
export function useStored<Value>(key: string, initial: Value) {
  const text = useSyncExternalStore(
    subscribe,
    () => read(key),
    () => undefined,
  );
  const value = useMemo<Value | undefined>(
    () => (text === null ? initial : text && JSON.parse(text)),
    [text, initial],
  );
  return [value, (next: Value) => write(key, next)] as const;
}
