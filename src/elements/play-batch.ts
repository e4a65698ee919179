import { attempt } from "../errors.js";
import type { Changes } from "./changes.js";
import { liveFlights, planFlight, takeOver, type Launch, type Moment } from "./flight.js";
import { createGhost, dropGhost, ghosts, holdStyle, restoreLooks } from "./ghost.js";
import { pairUp, type Party } from "./identity.js";
import type { ElementTransition } from "./phase.js";
import { reopen, type Look } from "./popup.js";

/** An element that enters or leaves. */
export interface Subject extends Party {
  transition: ElementTransition<never>;
  /** The dialog or popover that it is, or that goes with it, and how that stood. */
  stood?: { popup: Element; look: Look };
  /** The closed popup whose double it is. */
  original?: Element;
}

/** What has been said of each element that stands in a ghost. */
const leavers = new WeakMap<Element, Subject>();

/** Leaves a returning element where its ghost was, ahead of other ghosts that React put it behind. */
function takePlace(ghost: Element, root: Element): void {
  const between: Element[] = [];
  let next = ghost.nextElementSibling;
  for (; next && ghosts.has(next); next = next.nextElementSibling) between.push(next);
  if (next === root) root.after(...between);
}

function plan({ element, transition }: Subject, way: "in" | "out", from?: Moment) {
  const describe = transition[way];
  return attempt(
    () => describe && planFlight(element, describe(element as never), way === "in", from),
  );
}

/** Plays all that one commit added and removed, in three passes: write, read, write. */
export function playBatch(entering: Subject[], removed: Subject[], changes: Changes): void {
  const moments = new Map<Element, Moment | undefined>();
  for (const { element, original } of removed) moments.set(element, takeOver(original ?? element));

  const earlier = [...ghosts.values()].flatMap(({ flights }) =>
    [...flights.keys()].map((element) => leavers.get(element)!),
  );
  const pairs = pairUp([...earlier, ...removed], entering);
  for (const leaver of earlier) {
    const reopened = leaver.original && entering.find(({ element }) => element === leaver.original);
    if (reopened) pairs.set(reopened.element, leaver);
  }
  const turned = new Set([...pairs.values()].map(({ root }) => root));
  for (const [element, leaver] of pairs) {
    const flight = ghosts.get(leaver.root)?.flights.get(leaver.element);
    moments.set(element, flight ? flight.stop() : moments.get(leaver.element));
  }
  // A dialog that the app's CSS shows can be opened while it is still entering.
  for (const { element } of entering) {
    if (liveFlights.has(element)) moments.set(element, takeOver(element));
  }
  const othersStay = [...ghosts.keys()].some((root) => !turned.has(root as Element));
  for (const { element, root } of entering) {
    const ghost = pairs.has(element) && ghosts.get(pairs.get(element)!.root);
    if (!ghost) continue;
    if (othersStay) takePlace(ghost.root, root);
    dropGhost(ghost);
  }

  const leaving = removed.filter(({ root, transition }) => transition.out && !turned.has(root));
  const roots = new Set(leaving.map(({ root }) => root));
  const made = [...roots].map(createGhost);
  changes.putBack(roots);
  const reopened = new Set<Element>();
  for (const { root, original, stood } of leaving) {
    original?.after(root);
    if (!stood || reopened.has(stood.popup)) continue;
    reopened.add(stood.popup);
    attempt(() => reopen(ghosts.get(root)!, stood.popup, stood.look));
  }
  restoreLooks(roots);

  const exits = leaving.map((each) => plan(each, "out", moments.get(each.element)));
  const entries = entering.map((each): Launch | undefined => {
    const from = moments.get(each.element);
    // One that only changed elements while at rest has nowhere to go.
    return from || !pairs.has(each.element) ? plan(each, "in", from) : undefined;
  });

  leaving.forEach((subject, index) => {
    const ghost = ghosts.get(subject.root)!;
    const flight = attempt(() => exits[index]?.(() => --ghost.flying || dropGhost(ghost)));
    if (!flight) return;
    ghost.flying++;
    ghost.flights.set(subject.element, flight);
    leavers.set(subject.element, { ...subject, fresh: false });
  });
  for (const ghost of made) {
    if (!ghost.flying) dropGhost(ghost);
    else if (!ghost.flights.has(ghost.root)) {
      // What has no exit is gone at once, and only keeps the others in their places.
      holdStyle(ghost, ghost.root, { visibility: "hidden" });
      for (const each of ghost.flights.keys()) holdStyle(ghost, each, { visibility: "visible" });
    }
  }
  entering.forEach(({ element }, index) => {
    const flight = attempt(() => entries[index]?.(() => takeOver(element)));
    if (flight) liveFlights.set(element, flight);
  });
}
