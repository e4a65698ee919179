import { currentKey } from "../../history/entry-key.js";
import { createEntry, type Entry } from "../../history/entry.js";
import { liesBehind, loadType, openKnownEntries } from "../../history/known-entries.js";
import { readOffsets, writeOffsets } from "../../history/offsets.js";
import { anchorOf, managesScroll, type Scope } from "../../navigation/scope.js";

/** The one scope of a document that has no router. */
export type Site = Pick<Scope, "key" | "config" | "contents">;

/** The history entry of this document. */
export interface DocumentEntry {
  known: Entry;
  /** How the document came to be shown last. From the `cache`, it is as it was left. */
  way: "link" | "history" | "cache";
}

export function enterEntry(): DocumentEntry {
  const entries = openKnownEntries();
  const entry: DocumentEntry = {
    known: entries.enterLoaded(),
    way: loadType() === "back_forward" ? "history" : "link",
  };
  entries.save();
  addEventListener("pageshow", ({ persisted }) => {
    if (persisted) entry.way = "cache";
  });
  return entry;
}

/** Whether the way here from another document's entry was a step back. */
export function cameBack({ known, way }: DocumentEntry, fromId: number): boolean {
  if (way === "link") return false;
  return liesBehind(known, openKnownEntries().withId(fromId) ?? createEntry(fromId));
}

/** Stores the entry as its document is left. Other documents have stored theirs meanwhile. */
export function leaveEntry(scope: Site, entry: DocumentEntry): void {
  const entries = openKnownEntries();
  // A link to a hash has made another entry of the same document.
  const key = currentKey();
  const found = entry.known.key === key ? entry.known : entries.withKey(key);
  entry.known = entries.enter(found, Math.max(Date.now(), entry.known.id + 1));
  entry.known.offsets = { [scope.key]: readOffsets(anchorOf(scope)) };
  entries.save();
}

/** A browser restores the window at some time during the load, and a pane not at all. */
export function restoreOffsets(scope: Site, { known, way }: DocumentEntry): void {
  if (way !== "history" || !managesScroll(scope) || document.readyState === "loading") return;
  const offsets = known.offsets[scope.key];
  const isTheApps = history.scrollRestoration === "manual";
  if (offsets && !isTheApps) writeOffsets(anchorOf(scope), offsets);
}
