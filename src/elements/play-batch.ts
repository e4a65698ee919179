import { unshadowed } from "../dom/element.js";
import { attempt } from "../errors.js";
import type { Changes } from "./changes.js";
import { isDouble } from "./double.js";
import { liveFlights, planFlight, takeOver } from "./flight.js";
import { transitions } from "./followers.js";
import { createGhost, dropGhost, ghosts, keepStyle, restoreLooks, type Ghost } from "./ghost.js";
import { pairUp, type Party } from "./identity.js";
import type { ElementTransition, Launch, Moment } from "./phase.js";
import { reopen, type Look } from "./popup.js";
import { yieldIds } from "./twin-ids.js";

/** An element that enters or leaves. */
export interface Subject extends Party {
  transition: ElementTransition<never>;
  /** The dialog or popover that it is, or that goes with it, and how that stood. */
  stood?: { popup: Element; look: Look };
  /** The element of the app's whose copy it is. */
  original?: Element;
  /** For a part of a double: what that is to stand after. */
  place?: Element;
}

/** What has been said of each element that stands in a ghost. */
const leavers = new WeakMap<Element, Subject>();

/** Leaves a returning element where its ghost was, ahead of other ghosts that React put it behind. */
function takePlace(ghost: Element, root: Element): void {
  const between: Element[] = [];
  let next = ghost.nextElementSibling;
  for (; next && ghosts.has(next); next = next.nextElementSibling) between.push(next);
  if (next === root) unshadowed(root).after(...between);
}

function plan({ element, transition }: Subject, way: "in" | "out", from?: Moment) {
  const describe = transition[way];
  const planEntrance = way === "in" ? transition.gesture?.planEntrance : undefined;
  if (!describe) return;
  // It may be a copy, which no ref has had.
  transitions.set(element, transition);
  return attempt(() => {
    const phase = describe(element as never);
    const own = planEntrance && attempt(() => planEntrance(element, phase, from));
    return own ?? planFlight(element, phase, way === "in" ? 1 : 0, from);
  });
}

/** A leaving element as it stands in its ghost. */
function within({ root, copies }: Ghost, subject: Subject): Subject {
  const { element, original, stood } = subject;
  const copy = copies.get(element);
  return {
    ...subject,
    root,
    element: copy ?? element,
    original: original ?? (copy && element),
    stood: stood && { ...stood, popup: copies.get(stood.popup) ?? stood.popup },
  };
}

/** Puts what is leaving into the document, as it looked. Returns the subjects as they stand there. */
function raiseGhosts(subjects: Subject[], changes: Changes): Subject[] {
  const made = new Map<Element, Ghost>();
  for (const { root } of subjects) {
    if (!made.has(root)) made.set(root, createGhost(root, isDouble(root)));
  }
  changes.putBack(new Map([...made].map(([removed, { root }]) => [removed, root])));
  const leaving = subjects.map((each) => within(made.get(each.root)!, each));
  const reopened = new Set<Element>();
  for (const { root, place, stood } of leaving) {
    if (place && !root.isConnected) unshadowed(place).after(root);
    if (!stood || reopened.has(stood.popup)) continue;
    reopened.add(stood.popup);
    attempt(() => reopen(ghosts.get(root)!, stood.popup, stood.look));
  }
  restoreLooks(new Set(leaving.map(({ root }) => root)));
  for (const ghost of made.values()) attempt(() => yieldIds(ghost));
  return leaving;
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
  // A dialog that the app's CSS shows can be opened while it is still entering. It has another box
  // then, so its pose is planned anew.
  for (const { element } of entering) {
    const moment = takeOver(element);
    if (moment) moments.set(element, { ...moment, css: undefined });
  }
  const othersStay = [...ghosts.keys()].some((root) => !turned.has(root as Element));
  for (const { element, root } of entering) {
    const ghost = pairs.has(element) && ghosts.get(pairs.get(element)!.root);
    if (!ghost) continue;
    if (othersStay) takePlace(ghost.root, root);
    dropGhost(ghost);
  }

  const going = removed.filter(({ root, transition }) => transition.out && !turned.has(root));
  const leaving = raiseGhosts(going, changes);
  const made = new Set(leaving.map(({ root }) => ghosts.get(root)!));

  const exits = leaving.map((each, index) => plan(each, "out", moments.get(going[index]!.element)));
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
      keepStyle(ghost, ghost.root, { visibility: "hidden" });
      for (const each of ghost.flights.keys()) keepStyle(ghost, each, { visibility: "visible" });
    }
  }
  entering.forEach(({ element }, index) => {
    const flight = attempt(() => entries[index]?.(() => takeOver(element)));
    if (flight) liveFlights.set(element, flight);
  });
}
