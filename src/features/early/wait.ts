import type { Entry } from "../../history/entry.js";
import { loaded } from "../../navigation/loader.js";
import { notify } from "../../player/player.js";
import type { NavigationInfo } from "../../rules/config.js";
import { Timeline } from "../../timeline/timeline.js";
import { afterFreeTime } from "../../timing.js";
import { forgetDestinations, type Destination } from "./destinations.js";
import { delayOf } from "./options.js";
import { findBusy, headStart, startAhead } from "./screen.js";

const PENDING = "data-ssgoi-pending";
/** No hook tells of a commit that keeps the page, as for a modal. So it is looked for this often, in ms. */
const POLL = 50;
/** A router that has been silent for this long, in ms, is taken to have given up. */
const LONGEST = 60_000;

function describe({ scope, to, seen }: Destination): NavigationInfo {
  const { traversal } = (seen?.router ?? scope.router).history.position();
  return { from: scope.page ?? to, to, direction: traversal?.back ? "back" : "forward" };
}

/** One move of the user's, from the router's first word of it until a page comes, or none will. */
export class Wait {
  info: NavigationInfo;
  #destinations: Destination[];
  /** Undoes all that it has done. Nothing is drawn on it. */
  readonly #life = new Timeline();
  /** The top-level elements of the pages that were on screen. */
  readonly #pages: Element[];
  /** The entry that the router was at, or on its way to. */
  #entry: Entry;

  /** `first` is the outermost of the destinations whose scope has the feature. */
  constructor(
    first: Destination,
    all: Destination[],
    link: Element | undefined,
    update: () => void,
  ) {
    const life = this.#life;
    const { history } = first.scope.router;
    this.info = describe(first);
    this.#destinations = all;
    this.#pages = all.flatMap(({ scope }) => scope.contents().elements);
    this.#entry = history.position().entry;
    this.#tell(this.info);
    link?.setAttribute(PENDING, "");

    const poll = setInterval(update, POLL);
    const timer = setTimeout(() => this.#forget(), LONGEST);
    life.defer(() => {
      clearInterval(poll);
      clearTimeout(timer);
      link?.removeAttribute(PENDING);
      this.#tell(undefined);
      headStart()?.playBack();
    });
    // A router need not say that Back has come between. If that is slow too, it tells of it anew.
    life.on("popstate", () => history.position().entry !== this.#entry && this.#forget());

    const delays = all
      .map(({ scope }) => delayOf(scope))
      .filter((each) => typeof each === "number");
    if (delays.length) life.defer(afterFreeTime(Math.min(...delays), () => this.#start()));
  }

  get isOver(): boolean {
    return this.#life.isOver;
  }

  /** The router has said more of the same move, or has been redirected. */
  follow(first: Destination, all: Destination[]): void {
    this.#destinations = all;
    this.#entry = first.scope.router.history.position().entry;
    if (first.to === this.info.to) return;
    this.info = { ...describe(first), from: this.info.from };
    this.#tell(this.info);
  }

  end(): void {
    this.#life.end("finished");
  }

  #forget(): void {
    forgetDestinations();
    this.end();
  }

  #tell(info: NavigationInfo | undefined): void {
    loaded.pending = info;
    notify();
  }

  #start(hasWaited = false): void {
    const destinations = this.#destinations.filter(({ seen }) => !seen?.hasReached("committed"));
    // A router may have begun to change the DOM, and not have said so yet.
    if (this.isOver || this.#pages.some((page) => !page.isConnected)) return;
    this.#life.attempt(() => {
      const busy = findBusy(destinations);
      if (busy) void busy.then(() => setTimeout(() => this.#start(true)));
      else startAhead(destinations, () => this.#forget(), hasWaited);
    });
  }
}
