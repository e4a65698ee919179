// `early()`, from the top: the router sets out, `Wait` tells the app and counts the time, and
// `HeadStart` plays the effect on a placeholder until the page comes, or does not.
import type { Navigation } from "../../navigation/navigation.js";
import type { FeatureHooks } from "../../player/player.js";
import { samePath } from "../../rules/paths.js";
import { noteHeading, noteNavigation, readDestinations } from "./destinations.js";
import { watchNext } from "./next.js";
import { delayOf } from "./options.js";
import { headStart } from "./screen.js";
import { Wait } from "./wait.js";

export { extras, player } from "../../player/extras.js";

/** A router sets out within this long of the click on a link, in ms. */
const PROMPT = 500;

let wait: Wait | undefined;
let clicked: { link: WeakRef<Element>; time: number } | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

function onClick(event: Event): void {
  const link = event.composedPath().find((each) => each instanceof HTMLAnchorElement);
  clicked = link && { link: new WeakRef(link), time: performance.now() };
}

/** The link that has just been clicked. It stands for one navigation only. */
function takeLink(): Element | undefined {
  const link = clicked && performance.now() - clicked.time < PROMPT ? clicked.link : undefined;
  clicked = undefined;
  return link?.deref();
}

/** Brings the wait up to date with where the routers are heading. */
function update(): void {
  clearTimeout(timer);
  timer = undefined;
  const destinations = readDestinations();
  const first = destinations.find(({ scope }) => delayOf(scope) !== undefined);
  if (wait?.isOver) wait = undefined;
  if (!first) return wait?.end();
  const isSame = !!wait && samePath(wait.info.to, first.to);
  const link = isSame ? undefined : takeLink();
  // With no new link, it is a redirect, and the motion goes on.
  if (wait && !link) return wait.follow(first, destinations);
  wait?.end();
  wait = new Wait(first, destinations, link, update);
}

/** A page that is committed in this task has never been pending. */
const updateSoon = (): void => void (timer ??= setTimeout(update));

function see(navigation: Navigation): void {
  noteNavigation(navigation);
  updateSoon();
}

export const feature: FeatureHooks = {
  start() {
    addEventListener("click", onClick, true);
    addEventListener("popstate", takeLink, true);
  },
  mount(scope) {
    if (delayOf(scope) !== undefined) watchNext(scope);
  },
  head(scope, heading) {
    noteHeading(scope, heading);
    updateSoon();
  },
  prepare: see,
  leave(navigation) {
    headStart()?.outlast();
    see(navigation);
  },
  arrive(navigation) {
    headStart()?.receive(navigation);
    update();
  },
};
