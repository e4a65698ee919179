// `early()`, from the top: the router sets out, `Wait` tells the app and counts the time, and
// `HeadStart` plays the effect on a placeholder until the page comes, or does not.
import type { Navigation } from "../../navigation/navigation.js";
import { extras, player } from "../../player/extras.js";
import type { FeatureHooks } from "../../player/features.js";
import { samePath } from "../../rules/paths.js";
import {
  noteHeading,
  noteNavigation,
  pruneDestinations,
  readDestinations,
} from "./destinations.js";
import { watchNext } from "./next.js";
import { delayOf } from "./options.js";
import { headStart } from "./screen.js";
import { Wait } from "./wait.js";

export { extras, player };

/** A router sets out within this long of the click that has asked it to, in ms. */
const PROMPT = 500;

let wait: Wait | undefined;
/** The last click, until a move has been put down to it. `cutsIn` if that has ended another wait. */
let click: { link?: WeakRef<Element>; time: number; cutsIn?: boolean } | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

function onClick(event: Event): void {
  const link = event.composedPath().find((each) => each instanceof HTMLAnchorElement);
  click = { link: link && new WeakRef(link), time: performance.now() };
}

const findFreshClick = (): typeof click =>
  click && performance.now() - click.time < PROMPT ? click : undefined;

/** Brings the wait up to date with where the routers are heading. */
function update(): void {
  clearTimeout(timer);
  timer = undefined;
  pruneDestinations();
  const destinations = readDestinations();
  const first = destinations.find(({ scope }) => delayOf(scope) !== undefined);
  if (wait?.isOver) wait = undefined;
  if (!first) return wait?.end();
  if (wait) return wait.follow(first, destinations);
  const { link, cutsIn } = findFreshClick() ?? {};
  click = undefined;
  wait = new Wait(first, destinations, { link: link?.deref(), cutsIn, update });
}

/** Another target is a redirect, for which the motion goes on, unless the user has just clicked. */
function hearOf(to?: string): void {
  const fresh = findFreshClick();
  if (fresh && to && wait && !wait.isOver && !samePath(wait.info.to, to)) {
    fresh.cutsIn = true;
    wait.end();
  }
  // Not at once: a page that is committed in this task has never been pending.
  timer ??= setTimeout(update);
}

function see(navigation: Navigation): void {
  noteNavigation(navigation);
  hearOf(navigation.router.path ?? navigation.step.to);
}

export const feature: FeatureHooks = {
  start() {
    addEventListener("click", onClick, true);
    addEventListener("popstate", () => (click = undefined), true);
    void extras.warmUp();
  },
  mount(scope) {
    if (delayOf(scope) !== undefined) watchNext(scope);
  },
  head(scope, heading) {
    noteHeading(scope, heading);
    hearOf(heading?.to);
  },
  prepare: see,
  leave(navigation) {
    headStart()?.outlast();
    see(navigation);
  },
  arrive(navigation) {
    headStart()?.receive(navigation);
    // The commit may have changed other scopes too, the one that is waiting among them.
    queueMicrotask(update);
  },
  giveUp() {
    // Until then the user sees the old page, and means to go back from that.
    if (!headStart()) return false;
    wait?.giveUp();
    return true;
  },
};
