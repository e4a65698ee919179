import { development } from "../../dev/development.js";
import { attempt } from "../../errors.js";
import { readTags } from "../../layout/tags.js";
import { endTogether, toCapture } from "../../native/engine.js";
import { createNamer } from "../../native/group.js";
import { followLateChanges } from "../../native/late-changes.js";
import { startTransition } from "../../player/transition.js";
import type { Played } from "../../rules/choose.js";
import type { NavigationInfo } from "../../rules/config.js";
import { decide } from "../../rules/decide.js";
import { samePath } from "../../rules/paths.js";
import { followTags } from "../../timeline/follow-tags.js";
import { routeInput } from "../../timeline/input.js";
import { Timeline, type Capture } from "../../timeline/timeline.js";
import type { Departure } from "./departure.js";
import { cameBack, type DocumentEntry, type Site } from "./entry.js";
import { revive } from "./revive.js";

/** Plays from the page that the last document has left to this one. Nothing if no effect is to. */
export function arrive(
  scope: Site,
  entry: DocumentEntry,
  transition: ViewTransition,
  departure: Departure,
): Timeline | undefined {
  let info: NavigationInfo = {
    from: departure.path,
    to: location.pathname,
    direction: cameBack(entry, departure.entry) ? "back" : "forward",
  };
  if (samePath(info.from, info.to)) return;
  const { choice, plays, refusal } = decide(scope.config, info);
  if (!plays) return void development?.explain({ scope, info, choice, outcome: refusal });

  const { snapshot, old } = revive(scope, departure);
  const timeline = new Timeline();
  let played: Played | undefined;
  timeline.defer(() => {
    development?.explain({ scope, info, choice, played, outcome: timeline.outcome ?? "finished" });
    if (played) attempt(() => scope.config.onEnd?.(info));
  });
  const onStart = (result: Played): void => {
    played = result;
    info = { ...info, engine: "native" };
    attempt(() => scope.config.onStart?.(info));
  };
  const captureOldPage = (): Capture => {
    endTogether(transition, timeline);
    timeline.setStyle(document.documentElement, { viewTransitionName: "none" }).persist();
    const letBrowserCapture = (): Promise<void> => transition.ready;
    // To picture what opens in mid-flight takes the polyfill engine, which is not worth its weight here.
    const followLate = followLateChanges;
    return toCapture({
      snapshot,
      old,
      giveName: createNamer(timeline),
      letBrowserCapture,
      followLate,
    });
  };
  const extras = { readTags, followTags, routeInput };
  timeline.attempt(() =>
    startTransition(timeline, { choice: plays, captureOldPage, extras, onStart }),
  );
  if (timeline.isOver) return;
  timeline.drawNewPage();
  return timeline;
}
