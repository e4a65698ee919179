import { anchorOf } from "../core/scope.js";
import { managesScroll } from "../core/scroll.js";
import { createEntry, MOST_ENTRIES } from "../history/entry.js";
import { idInState, numberCurrentEntry } from "../history/numbering.js";
import { readOffsets, writeOffsets } from "../history/offsets.js";
import { loadEntries, saveEntries } from "../history/stored-entries.js";
import { setRecent } from "../recent.js";
import type { Site } from "./site.js";

/** The history entry of this document. */
export interface DocumentEntry {
  /** Later entries have larger ids. */
  id: number;
  /** How the document came to be shown last. From the `cache`, it is as it was left. */
  way: "link" | "history" | "cache";
}

export function enterEntry(): DocumentEntry {
  const [timing] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const isTraversal = timing?.type === "back_forward";
  // An entry whose state can hold no id is taken to lie behind, as Back is the likelier move.
  const entry: DocumentEntry = {
    id: idInState() ?? (isTraversal ? 0 : Date.now()),
    way: isTraversal ? "history" : "link",
  };
  if (entry.id) numberCurrentEntry(entry.id);
  // A link to a hash makes another entry of the same document.
  addEventListener("hashchange", () => numberCurrentEntry(entry.id));
  addEventListener("pageshow", ({ persisted }) => {
    if (persisted) entry.way = "cache";
  });
  return entry;
}

export function rememberOffsets(scope: Site, { id }: DocumentEntry): void {
  if (!id || !managesScroll(scope)) return;
  const entries = loadEntries();
  const offsets = { [scope.key]: readOffsets(anchorOf(scope)) };
  setRecent(entries, id, { ...createEntry(id), offsets }, MOST_ENTRIES);
  saveEntries(entries);
}

/** A browser restores the window at some time during the load, and a pane not at all. */
export function restoreOffsets(scope: Site, { id, way }: DocumentEntry): void {
  if (way !== "history" || !managesScroll(scope) || document.readyState === "loading") return;
  const offsets = loadEntries().get(id)?.offsets[scope.key];
  const isTheApps = history.scrollRestoration === "manual";
  if (offsets && !isTheApps) writeOffsets(anchorOf(scope), offsets);
}
