import { attempt } from "../../errors.js";
import {
  cancelNavigation,
  closeCommit,
  commitPage,
  keepPage,
  seeNavigation,
} from "../../navigation/coordinator.js";
import type { Navigation } from "../../navigation/navigation.js";
import type { Router } from "../../navigation/router.js";
import type { Scope } from "../../navigation/scope.js";
import { captureAgain, followOldPage, nextFrame } from "../../navigation/waiting.js";
import type { Outcome } from "../../timeline/outcome.js";
import { afterFreeTime, PROMPT_COMMIT } from "../../timing.js";

const depthOf = ({ parent }: Scope): number => (parent ? depthOf(parent) + 1 : 0);

/**
 * One move of a router that changes the DOM in its own time, and says at most when it has done so.
 * It takes the navigations of that router's scopes through the coordinator together: `hold`,
 * `leave`, and then `commit` or `cancel`. Once a later move has begun, its steps do nothing. No step
 * throws, as that would fail the router's navigation.
 */
export class DomChange {
  /** Resolves when the transition is over. Present from the commit, if anything plays. */
  ended?: Promise<unknown>;

  private readonly navigations: Navigation[];
  /** The top-level elements of the old pages. */
  private oldPages: Element[] = [];
  private readonly cleanUps: (() => void)[] = [];

  /** The scopes that are `staying` keep their pages. */
  constructor(
    scopes: Scope[],
    private readonly to: string,
    private readonly router: Router,
    private staying: Scope[] = [],
  ) {
    for (const scope of scopes) cancelNavigation(scope);
    // From the inside out, as the innermost one with an effect plays.
    this.navigations = [...scopes]
      .sort((a, b) => depthOf(b) - depthOf(a))
      .flatMap((scope) => attempt(() => seeNavigation(scope, to, router)) ?? []);
  }

  /**
   * Asks the rules, and has the browser capture the old page. Returns what the router has to wait
   * for before it changes the DOM, if anything.
   */
  hold(): Promise<void> | undefined {
    for (const navigation of this.open()) {
      const wait = attempt(() => navigation.prepare(true));
      if (wait) return wait.then(() => this.hold());
    }
  }

  /** The router is let go. From now on the DOM can change at any moment. */
  leave(): void {
    const open = this.open();
    if (!open.length) return;
    for (const navigation of open) attempt(() => navigation.leave());
    const regions = open.flatMap(({ scope }) => attempt(() => scope.contents()) ?? []);
    this.oldPages = regions.flatMap(({ elements }) => elements);

    // Anything less than a page that goes may be the old page's own doing, or an overlay's.
    const observer = new MutationObserver(() => {
      if (!this.hasLostPage()) return;
      observer.disconnect();
      void nextFrame().then(() => this.commit());
    });
    for (const { parent } of regions) observer.observe(parent, { childList: true });
    this.cleanUps.push(
      () => observer.disconnect(),
      afterFreeTime(PROMPT_COMMIT, () => {
        captureAgain(this.waiting());
        this.cleanUps.push(followOldPage(this.oldPages, () => this.waiting()));
      }),
    );
  }

  /** Whether its new page is still to be committed. */
  isPending(): boolean {
    return this.open().length > 0;
  }

  /** Whether the router has taken an old page out of the DOM. */
  hasLostPage(): boolean {
    return this.oldPages.some((page) => !page.isConnected);
  }

  /** An inner scope has gone with its page, so one around it may have an effect to play after all. */
  askAgain(): void {
    for (const navigation of this.waiting()) {
      if (navigation.state === "left" && !navigation.timeline) attempt(() => navigation.leave());
    }
  }

  /** The new page is in the DOM, and has not been painted yet. */
  commit(): void {
    const open = this.open();
    const staying = this.staying;
    this.stopWatching();
    if (!open.length) return this.endTraversal(staying);
    const ownRouters = new Map(open.map(({ scope }) => [scope, scope.router]));
    for (const { scope } of open) attempt(() => commitPage(scope, this.to, this.router));
    this.ended = open.find(({ timeline }) => timeline)?.timeline?.finished;
    attempt(() => closeCommit());
    // What the router has told of this move holds for no other.
    for (const [scope, router] of ownRouters) scope.router = router;
  }

  /** The page is not going to change. */
  cancel(why: Outcome): void {
    const open = this.open();
    this.stopWatching();
    for (const navigation of open) navigation.end(why);
    if (open.length) attempt(() => closeCommit());
  }

  /** Back or Forward has changed a part of the address that makes no page, such as an outlet. */
  private endTraversal(staying: Scope[]): void {
    if (!staying.length || !this.router.history.position().traversal) return;
    for (const scope of staying) attempt(() => keepPage(scope, scope.router));
    attempt(() => closeCommit());
  }

  /** The navigations that are still to be committed. */
  private open(): Navigation[] {
    return this.navigations.filter((navigation) => !navigation.hasReached("committed"));
  }

  /** The same, for as long as their old pages stand. */
  private waiting(): Navigation[] {
    return this.hasLostPage() ? [] : this.open();
  }

  private stopWatching(): void {
    for (const cleanUp of this.cleanUps.splice(0)) cleanUp();
    this.oldPages = [];
    this.staying = [];
  }
}
