import type { Outcome } from "../core/outcome.js";
import type { PageChange } from "../core/page-change.js";
import type { Router } from "../core/router.js";
import type { Scope } from "../core/scope.js";
import { afterWait, followOldPage, nextFrame } from "../dom/waiting.js";
import { attempt } from "../errors.js";
import { coordinator } from "../runtime.js";

/**
 * One move of a router that changes the DOM in its own time, and says at most when it has done so.
 * It takes the page changes of that router's scopes through the coordinator together: `hold`,
 * `leave`, and then `commit` or `cancel`. Once a later move has begun, its steps do nothing. No step
 * throws, as that would fail the router's navigation.
 */
export class DomChange {
  /** Resolves when the transition is over. Present from the commit, if anything plays. */
  ended?: Promise<unknown>;

  private readonly changes: PageChange[];
  /** The top-level elements of the old pages. */
  private oldPages: Element[] = [];
  private readonly cleanUps: (() => void)[] = [];

  /**
   * `scopes` are given from the inside out, as the innermost one with an effect plays. Those that
   * are `staying` keep their pages.
   */
  constructor(
    scopes: Scope[],
    private readonly to: string,
    private readonly router: Router,
    private staying: Scope[] = [],
  ) {
    for (const scope of scopes) coordinator.cancel(scope);
    this.changes = scopes.flatMap(
      (scope) => attempt(() => coordinator.see(scope, to, router)) ?? [],
    );
  }

  /**
   * Asks the rules, and has the browser capture the old page. Returns what the router has to wait
   * for before it changes the DOM, if anything.
   */
  hold(): Promise<void> | undefined {
    for (const change of this.open()) {
      const wait = attempt(() => change.prepare(true));
      if (wait) return wait.then(() => this.hold());
    }
  }

  /** The router is let go. From now on the DOM can change at any moment. */
  leave(): void {
    const open = this.open();
    if (!open.length) return;
    for (const change of open) attempt(() => change.leave());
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
      afterWait(() => {
        this.captureAgain();
        const watcher = {
          onScrolling: () => this.dropCaptures(),
          captureAgain: () => this.captureAgain(),
        };
        this.cleanUps.push(followOldPage(this.oldPages, watcher));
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
    if (this.hasLostPage()) return;
    for (const change of this.open()) {
      if (change.state === "captured" && !change.run) attempt(() => change.leave());
    }
  }

  /** The new page is in the DOM, and has not been painted yet. */
  commit(): void {
    const open = this.open();
    const staying = this.staying;
    this.stopWatching();
    if (!open.length) return this.endTraversal(staying);
    const ownRouters = new Map(open.map(({ scope }) => [scope, scope.router]));
    for (const { scope } of open) attempt(() => coordinator.commit(scope, this.to, this.router));
    this.ended = open.find(({ run }) => run)?.run?.ended;
    attempt(() => coordinator.closeCommit());
    // What the router has told of this move holds for no other.
    for (const [scope, router] of ownRouters) scope.router = router;
  }

  /** The page is not going to change. */
  cancel(why: Outcome): void {
    const open = this.open();
    this.stopWatching();
    for (const change of open) change.end(why);
    if (open.length) attempt(() => coordinator.closeCommit());
  }

  /** Back or Forward has changed a part of the address that makes no page, such as an outlet. */
  private endTraversal(staying: Scope[]): void {
    if (!staying.length || !this.router.history.position().traversal) return;
    for (const scope of staying) attempt(() => coordinator.stay(scope, scope.router));
    attempt(() => coordinator.closeCommit());
  }

  /** The page changes that are still to be committed. */
  private open(): PageChange[] {
    return this.changes.filter((change) => !change.hasReached("committed"));
  }

  /** A picture that is out of date would make the page jump. Better that nothing plays. */
  private dropCaptures(): void {
    if (this.hasLostPage()) return;
    for (const change of this.open()) {
      change.dropCapture("no commit");
      attempt(() => change.noteOffsets());
    }
  }

  /** The old page is live again, so its picture is the polyfill engine's. */
  private captureAgain(): void {
    if (this.hasLostPage()) return;
    this.dropCaptures();
    for (const change of this.open()) attempt(() => change.leave());
  }

  private stopWatching(): void {
    for (const cleanUp of this.cleanUps.splice(0)) cleanUp();
    this.oldPages = [];
    this.staying = [];
  }
}
