// Which scope starts ahead of its page, and when the screen is free for that.
import { isScreenTaken } from "../../gestures/page-drag.js";
import { Navigation } from "../../navigation/navigation.js";
import { isBlank } from "../../navigation/scope.js";
import { chooseEffect, releaseClaim } from "../../player/choose-effect.js";
import { player } from "../../player/player.js";
import type { Choice } from "../../rules/choose.js";
import { segmentsOf, startsWith } from "../../rules/paths.js";
import type { Destination } from "./destinations.js";
import { HeadStart } from "./head-start.js";
import { delayOf } from "./options.js";
import type { FindWayOut } from "./swipe.js";

let latest: HeadStart | undefined;

/** The motion that is waiting for its page, if there is one. */
export const headStart = (): HeadStart | undefined => latest;

/** What has to end first: the app's `onLeave`, a transition, or a capture that freezes the screen. */
export function findBusy(destinations: Destination[]): Promise<void> | undefined {
  const onScreen = player.onScreen();
  const timeline = onScreen?.timeline;
  if (onScreen?.hasReached("drawn")) timeline?.hurry("next page");
  if (onScreen?.hasReached("drawn") || timeline?.capture?.engine === "native")
    return timeline?.finished;
  return destinations.map(({ seen }) => seen?.callOnLeave()).find(Boolean);
}

/** An inner scope goes with its section, and most routers do not tell whether this move leaves that. */
function seemsToStay({ scope, to, seen }: Destination, choice?: Choice): boolean {
  if (!scope.parent || seen || choice?.rule) return true;
  const section = segmentsOf(scope.page ?? "").slice(0, -1);
  return section.length > 0 && startsWith(segmentsOf(to), section);
}

/** Plays for the innermost scope that has an effect, if that has the feature. Resolves at its end. */
export function startAhead(
  destinations: Destination[],
  findWayOut: FindWayOut,
  wasScreenOurs: boolean,
): Promise<void> | undefined {
  if (isScreenTaken()) return;
  for (const destination of [...destinations].reverse()) {
    const { scope, to, seen } = destination;
    if (isBlank(scope)) continue;
    // It is never committed. The binding makes a navigation of its own, which then plays nothing.
    const navigation = new Navigation(scope, to, seen?.router ?? scope.router);
    // To choose is to claim the commit, which no earlier claim must bar, and which is not ours.
    releaseClaim(() => true);
    const choice = chooseEffect(navigation, wasScreenOurs);
    releaseClaim(() => true);
    if (!navigation.choice || !seemsToStay(destination, navigation.choice)) continue;
    if (typeof choice === "string" || typeof delayOf(scope) !== "number") return;

    // The polyfill engine may have taken the old page already, for a commit that has not come.
    player.onScreen()?.endTimeline("no commit");
    latest = new HeadStart(navigation);
    latest.waiting.defer(() => (latest = undefined));
    return latest.play(choice, findWayOut);
  }
}
