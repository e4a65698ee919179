import type { Entry } from "../../history/entry.js";
import { routeIn } from "../../history/predict.js";
import { loaded } from "../../navigation/loader.js";
import { directionOf } from "../../navigation/navigation.js";
import { captureAgain } from "../../navigation/waiting.js";
import { notify, player } from "../../player/player.js";
import type { NavigationInfo } from "../../rules/config.js";
import { segmentsOf, startsWith } from "../../rules/paths.js";
import { Timeline } from "../../timeline/timeline.js";
import { forgetDestinations, type Destination } from "./destinations.js";
import { delayOf } from "./options.js";
import { findBusy, headStart, startAhead } from "./screen.js";

const PENDING = "data-ssgoi-pending";
/** No hook tells of a commit that keeps the page, as for a modal. So it is looked for this often, in ms. */
const POLL = 50;
/** A router that has been silent for this long, in ms, is taken to have given up. */
const LONGEST = 60_000;

interface WaitOptions {
  /** The link that has started it. */
  link?: Element;
  /** It has come between another move and its page. */
  cutsIn?: boolean;
  /** Has the wait followed, or ended. */
  update: () => void;
}

function describe({ scope, to, seen }: Destination): NavigationInfo {
  return { from: scope.page ?? to, to, direction: directionOf(seen?.router ?? scope.router) };
}

/** Whether the address bar shows a destination already, behind whatever base path. */
function isInAddress({ to }: Destination): boolean {
  const wanted = segmentsOf(to).reverse();
  return wanted.length > 0 && startsWith(segmentsOf(routeIn(location.href)).reverse(), wanted);
}

/** One move of the user's, from the router's first word of it until a page comes, or none will. */
export class Wait {
  info: NavigationInfo;
  /** The outermost of the destinations whose scope has the feature. */
  #first: Destination;
  #destinations: Destination[];
  /** Only its list of clean-ups is used. */
  readonly #life = new Timeline();
  /** The top-level elements of the pages that were on screen. */
  readonly #pages: Element[];
  /** The entry that the router is at, or on its way to. */
  #entry: Entry;
  #wasInAddress: boolean;
  readonly #cutsIn?: boolean;

  constructor(first: Destination, all: Destination[], { link, cutsIn, update }: WaitOptions) {
    const life = this.#life;
    const { history } = first.scope.router;
    this.info = describe(first);
    this.#first = first;
    this.#destinations = all;
    this.#pages = all.flatMap(({ scope }) => scope.contents().elements);
    this.#entry = history.position().entry;
    this.#wasInAddress = isInAddress(first);
    this.#cutsIn = cutsIn;
    this.#tell(this.info);
    link?.setAttribute(PENDING, "");

    const poll = setInterval(update, POLL);
    const timer = setTimeout(() => this.#forget(), LONGEST);
    life.defer(() => {
      clearInterval(poll);
      clearTimeout(timer);
      link?.removeAttribute(PENDING);
    });
    // A router need not say that Back has come between. If that is slow too, it tells of it anew.
    life.on("popstate", () => history.position().entry !== this.#entry && this.#forget());

    const delays = all
      .map(({ scope }) => delayOf(scope))
      .filter((each) => typeof each === "number");
    if (!delays.length) return;
    const rest = Math.min(...delays) - (performance.now() - first.since);
    const start = setTimeout(() => this.#start(), rest);
    life.defer(() => clearTimeout(start));
  }

  get isOver(): boolean {
    return this.#life.isOver;
  }

  /** The router has said more of the same move, or has been redirected. */
  follow(first: Destination, all: Destination[]): void {
    const isSame = first.to === this.info.to;
    // Nothing tells of a render that React has dropped, because the router has gone elsewhere.
    if (isSame && first.seen && this.#wasInAddress && !isInAddress(first)) return this.#forget();
    this.#first = first;
    this.#destinations = all;
    this.#entry = first.scope.router.history.position().entry;
    this.#wasInAddress = isInAddress(first);
    if (isSame) return;
    this.info = { ...describe(first), from: this.info.from };
    this.#tell(this.info);
  }

  /** If a placeholder is still waiting, no page is going to come for it. */
  end(): void {
    if (this.isOver) return;
    this.#life.end("finished");
    this.#tell(undefined);
    headStart()?.playBack();
  }

  /** Calls the move off, where the router has a means to. */
  giveUp(): void {
    this.#findWayOut()?.();
  }

  #forget(): void {
    forgetDestinations();
    this.end();
  }

  #tell(info: NavigationInfo | undefined): void {
    loaded.pending = info;
    notify();
  }

  /** What calls the move off as it stands now, if anything can. */
  #findWayOut(): (() => void) | undefined {
    const { scope, giveUp } = this.#first;
    const { history } = scope.router;
    const { entry, traversal } = history.position();
    // Some routers make the new entry first. One step back undoes that, but not a replace, nor two.
    const canStepBack = !this.#cutsIn && !scope.address?.startsWith(`${entry.id} `);
    const stepBack = canStepBack ? () => history.back() : undefined;
    const callOff = isInAddress(this.#first) ? stepBack : giveUp;
    if (traversal || !callOff) return;
    return () => {
      this.#forget();
      callOff();
    };
  }

  /** The destinations that have not been reached, unless a router has begun to change the DOM. */
  #findOpen(): Destination[] {
    if (this.isOver || this.#pages.some((page) => !page.isConnected)) return [];
    return this.#destinations.filter(({ seen }) => !seen?.hasReached("committed"));
  }

  #start(hasWaited = false): void {
    const destinations = this.#findOpen();
    // A motion that is waiting over a redirect's empty page serves for its target too.
    if (!destinations.length || headStart()) return;
    this.#life.attempt(() => {
      const busy = findBusy(destinations);
      if (busy) return void busy.then(() => setTimeout(() => this.#start(true)));
      const ended = startAhead(destinations, () => this.#findWayOut(), hasWaited);
      void ended?.then(() => this.#captureOldPage());
    });
  }

  /** The early motion is over and the page may still come, to a binding that has left the old one. */
  #captureOldPage(): void {
    if (player.onScreen()) return;
    captureAgain(this.#findOpen().flatMap(({ seen }) => (seen?.state === "left" ? seen : [])));
  }
}
