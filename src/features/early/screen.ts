// Which scope starts ahead of its page, and when the screen is free for that.
import { isScreenTaken } from "../../gestures/page-drag.js";
import { addressOf } from "../../navigation/coordinator.js";
import { Navigation } from "../../navigation/navigation.js";
import { isBlank } from "../../navigation/scope.js";
import { chooseEffect, releaseClaim } from "../../player/choose-effect.js";
import { player } from "../../player/player.js";
import type { Choice } from "../../rules/choose.js";
import { segmentsOf, startsWith } from "../../rules/paths.js";
import type { Destination } from "./destinations.js";
import { HeadStart } from "./head-start.js";
import { delayOf } from "./options.js";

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

/** What calls a navigation off. A router that has made its entry already is taken back from that. */
function findWayOut({ scope, giveUp }: Destination): (() => void) | undefined {
  const { history } = scope.router;
  const { entry, pushed, traversal } = history.position();
  if (traversal) return;
  const hasPushed =
    entry === pushed && !entry.steps[scope.key] && scope.address !== addressOf(scope);
  return hasPushed ? () => history.back() : giveUp;
}

/** Plays for the innermost scope that has an effect, if that has the feature. */
export function startAhead(
  destinations: Destination[],
  onGiveUp: () => void,
  wasScreenOurs: boolean,
): void {
  if (isScreenTaken()) return;
  for (const destination of [...destinations].reverse()) {
    const { scope, to, seen } = destination;
    if (isBlank(scope)) continue;
    const navigation = new Navigation(scope, to, seen?.router ?? scope.router);
    // This is only to ask. The commit is still the binding's to claim.
    releaseClaim(() => true);
    const hasFeature = typeof delayOf(scope) === "number";
    const choice = chooseEffect(navigation, wasScreenOurs);
    releaseClaim(() => true);
    if (!navigation.choice || !seemsToStay(destination, navigation.choice)) continue;
    if (typeof choice === "string" || !hasFeature) return;

    // The polyfill engine may have taken the old page already, for a commit that has not come.
    player.onScreen()?.endTimeline("no commit");
    const wayOut = findWayOut(destination);
    const giveUp = (): void => {
      onGiveUp();
      wayOut?.();
    };
    const started = new HeadStart(navigation);
    latest = started;
    started.waiting.defer(() => (latest = undefined));
    return started.play(choice, wayOut && giveUp);
  }
}
