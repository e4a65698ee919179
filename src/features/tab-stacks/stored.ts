// docs/stored-formats.md gives the format. What a released version wrote has to keep opening.
import type { PageState } from "../../history/session-history.js";
import { fieldsOf, isListOf, isOffsets, isPair, isText } from "../../shapes.js";
import type { Stack } from "./stacks.js";

const STORAGE_KEY = "ssgoi-tabs";
const VERSION = 1;

/** What is stored for one scope. */
export interface StoredStacks {
  tabs: Stack[];
  entries: [id: number, stack: Stack][];
  /** How each page of a stack was left, in each scope that it took part in. */
  states: [name: string, scope: string, state: PageState][];
}

function isPage(value: unknown): boolean {
  const { address, step } = fieldsOf(value);
  // The router is going to be sent there, and must not leave the site.
  const isOwn = typeof address === "string" && !/^\s*([a-z][\w+.-]*:|[/\\]\s*[/\\])/i.test(address);
  return isOwn && (step === undefined || isPair(step));
}

function isStack(value: unknown): boolean {
  const { tab, pages } = fieldsOf(value);
  return isText(tab) && isListOf(pages, isPage) && 0 in fieldsOf(pages);
}

function isEntryRow(row: unknown): boolean {
  const { 0: id, 1: stack } = fieldsOf(row);
  return Array.isArray(row) && Number.isFinite(id) && isStack(stack);
}

function isStateRow(row: unknown): boolean {
  const { 0: name, 1: scope, 2: state } = fieldsOf(row);
  return Array.isArray(row) && isText(name) && isText(scope) && isOffsets(fieldsOf(state).offsets);
}

function readScopes(): Record<string, unknown> {
  try {
    const { version, scopes } = fieldsOf(JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "{}"));
    return version === VERSION ? fieldsOf(scopes) : {};
  } catch {
    // Storage is blocked, or holds something else.
    return {};
  }
}

/** What an earlier document stored for the scope with a key, unless that has another shape. */
export function loadStacks(key: string): StoredStacks | undefined {
  const stored = readScopes()[key];
  const { tabs, entries, states } = fieldsOf(stored);
  const isSound =
    isListOf(tabs, isStack) && isListOf(entries, isEntryRow) && isListOf(states, isStateRow);
  return isSound ? (stored as StoredStacks) : undefined;
}

export function saveStacks(key: string, stacks: StoredStacks): void {
  const scopes = { ...readScopes(), [key]: stacks };
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify({ version: VERSION, scopes }));
  } catch {
    // Storage is blocked or full: after a reload, each tab opens at its root.
  }
}
