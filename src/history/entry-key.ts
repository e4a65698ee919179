import { digest } from "./entry.js";
import { navigationApi } from "./navigation-api.js";

function printState(): string {
  try {
    return JSON.stringify(history.state);
  } catch {
    // It is not JSON, and the address has to do.
    return "";
  }
}

/**
 * What tells the current entry from the others: its key in the Navigation API. Without that API it
 * is the address and the state, in which most routers keep a key or an index of their own.
 */
export const currentKey = (): string =>
  navigationApi()?.currentEntry?.key ?? `${location.href} ${digest(printState())}`;

/** Whether a key was made at the current address, without the Navigation API. */
export const hasCurrentAddress = (key: string | undefined): boolean =>
  !!key?.startsWith(`${location.href} `);

/** The id in the current entry's state. Versions 1 and 2 of the stored format gave one to all. */
export function idInState(): number | undefined {
  const id = (history.state as { ssgoi?: unknown } | null)?.ssgoi;
  return typeof id === "number" ? id : undefined;
}

/**
 * The last resort, for an entry that the app has just made to look exactly like another: adds an id
 * to its state. Only a plain object can take a field and still be what the app stored.
 */
export function addIdToState(id: number): void {
  const state: unknown = history.state;
  if (state?.constructor !== Object) return;
  // Past the routers that watch `history.replaceState`.
  History.prototype.replaceState.call(history, { ...state, ssgoi: id }, "");
}
