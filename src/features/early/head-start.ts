import { captureClones } from "../../../polyfill/engine.js";
import { rectOf } from "../../dom/measure.js";
import { addToTrail, keptAhead } from "../../gestures/back/trail.js";
import { fits, takeScreen } from "../../gestures/page-drag.js";
import { takeSnapshot, type Snapshot } from "../../layout/snapshot.js";
import { planMotion, planStoryboard } from "../../layout/storyboard.js";
import { readTags, Tags } from "../../layout/tags.js";
import type { Track } from "../../motion/keyframes.js";
import type { Navigation } from "../../navigation/navigation.js";
import { isBlank } from "../../navigation/scope.js";
import { playedBy } from "../../player/choose-effect.js";
import { measureOldPage } from "../../player/load-extras.js";
import { announceStart, openTimeline } from "../../player/player.js";
import { refuseReactTransitions } from "../../player/refuse-react.js";
import type { Choice } from "../../rules/choose.js";
import { routeInput } from "../../timeline/input.js";
import { progressOf } from "../../timeline/playback.js";
import { Timeline, type Capture } from "../../timeline/timeline.js";
import { guessPlace, guessSnapshot } from "./guess.js";
import { coverLayer, picturePlaceholder } from "./placeholder.js";
import { playBackwards } from "./play-back.js";
import { shield } from "./shield.js";
import { offerSwipe, type FindWayOut } from "./swipe.js";
import { findPressedTile, partnerAttribute, Tile } from "./tile.js";

/** How long a placeholder waits for its page, and for the target of a redirect's empty one, in ms. */
const LONGEST = 10_000;
const LONGEST_BLANK = 3000;
/** A motion that plays back is as good as home within this progress. */
const HOME = 0.05;
/** Its first frame shows some of the page already. */
const FADE_OUT: Track = { still: {}, moving: [[{ opacity: 0.8 }, { opacity: 0 }]], duration: 120 };

/**
 * An effect that has started without its page. It plays on the polyfill engine, which leaves the old
 * page live and untouched beneath. The page arrives in its new layer, as a redirect's does.
 */
export class HeadStart {
  /** A list of clean-ups for when the page has come, or will not. Until then no other effect plays. */
  readonly waiting = new Timeline();
  readonly #timeline: Timeline;
  #cover?: Element;
  #tile?: Tile;
  #deadline = performance.now() + LONGEST;
  /** The commit of a redirect, whose page is empty. */
  #blank?: Navigation;

  constructor(private readonly navigation: Navigation) {
    this.#timeline = openTimeline(navigation);
    this.#timeline.defer(() => this.waiting.end("finished"));
  }

  /** Resolves when the motion is over, whichever way. */
  play(choice: Choice, findWayOut: FindWayOut): Promise<void> {
    this.navigation.advanceTo("drawn");
    this.#timeline.attempt(() => this.#draw(choice, findWayOut));
    return this.#timeline.finished;
  }

  /** A page is about to go, which would end a transition that is on screen. */
  outlast(): void {
    this.#timeline.isSuperseded = false;
  }

  /** A page is in the DOM, at its final offset, and has not been painted yet. */
  receive(arrival: Navigation): void {
    const { scope } = this.navigation;
    arrival.outcome = "early";
    if (arrival.scope !== scope) return;
    if (scope.arrival) scope.arrival.hasTransition = true;
    if (!isBlank(scope)) return this.#timeline.attempt(() => this.#showPage());
    this.#blank = arrival;
    this.#deadline = performance.now() + LONGEST_BLANK;
  }

  /** No page is going to come. */
  playBack(): void {
    const timeline = this.#timeline;
    // There is no old page to go back to.
    if (this.#blank) return;
    timeline.attempt(() => playBackwards(timeline));
    this.waiting.end("finished");
  }

  #draw(asked: Choice, findWayOut: FindWayOut): void {
    const { navigation, waiting } = this;
    const { scope } = navigation;
    const timeline = this.#timeline;
    const old = measureOldPage(scope, asked.effect);
    const capture = captureClones(old);
    if (!capture) return timeline.end("too much");

    const { next, picture } = this.#guessPage(old, asked);
    const { route, effect, replaces: meant = effect } = asked;
    const picker = route && meant.createPicker?.(route, meant.options as never, old);
    const choice = { ...asked, ...picker?.(next, asked) };
    if (!choice.effect.plan) return timeline.end("none");
    const storyboard = planStoryboard(old, next, (box) => planMotion(choice, box, old, next));
    if (!storyboard) return timeline.end("nothing shown");

    this.#tile?.keepInSight(storyboard);
    timeline.capture = capture;
    timeline.isAhead = true;
    void timeline.draw(storyboard);
    if (timeline.isOver) return;
    this.#cover = coverLayer(storyboard, picture, timeline);
    this.#tile?.show(storyboard, timeline);
    // A kept picture must not keep this overlay.
    timeline.defer(
      () => picture?.element.parentElement === this.#cover && picture?.element.remove(),
    );

    timeline.endIfHiddenOrResized();
    refuseReactTransitions(timeline);
    const { top } = rectOf(old.host);
    takeScreen(scope, waiting, () => this.#tick(old, top));
    // It takes no hover, and none of its frames takes a press.
    const restyled = old.pages.map((page) => timeline.setStyle(page, { pointerEvents: "none" }));
    waiting.defer(() => restyled.forEach((each) => each.cancel()));
    offerSwipe(scope, timeline, waiting, findWayOut);
    const isCovered = (): boolean => !waiting.isOver || progressOf(timeline) > HOME;
    shield(storyboard, timeline, !!scope.isWidget, () => !timeline.hasNewPage && isCovered());
    const isFallback = storyboard.motion?.plan.isFallback;
    timeline.start(() => announceStart(navigation, { choice, isFallback }), true);
  }

  /** The page as it is guessed, and what stands for it: its own picture, or the app's placeholder. */
  #guessPage(old: Snapshot, { route }: Choice): { next: Snapshot; picture: Capture["picture"] } {
    const { scope, info } = this.navigation;
    const guess = guessSnapshot(old);
    const isBack = info.direction === "back";
    const kept = isBack ? keptAhead(scope, info.to)?.capture : undefined;
    if (kept && fits(kept.snapshot, old)) {
      const { tags } = kept.snapshot;
      return {
        next: { ...guess, tags: tags && new Tags(tags.gallery, []) },
        picture: kept.picture,
      };
    }
    const place = guessPlace(old);
    const pressed = this.navigation.target ? undefined : findPressedTile(old);
    // For Back, the route is that of the push which it undoes.
    const path = route?.matched[route.asked.to === info.to ? "to" : "from"] ?? info.to;
    const placeholder = picturePlaceholder(path, place, pressed && partnerAttribute(pressed));
    this.#tile = pressed && new Tile(pressed, placeholder?.slot, place);
    return { next: { ...guess, tags: this.#tile?.tags }, picture: placeholder?.picture };
  }

  /** Called in each frame while it waits. `top` is where the page's host was. */
  #tick(old: Snapshot, top: number): void {
    const { scope } = this.navigation;
    const timeline = this.#timeline;
    const isLate = performance.now() > this.#deadline;
    if (this.#blank) {
      if (isLate || !isBlank(scope)) timeline.attempt(() => this.#showPage());
      return;
    }
    if (isLate) return this.playBack();
    // To ask for its position has history put back what the browser has scrolled on Back.
    scope.router.history.position();
    const hasScrolled = Math.abs(rectOf(old.host).top - top) > 1;
    if (hasScrolled && old.pages.every((page) => page.isConnected)) timeline.end("wheel");
  }

  #showPage(): void {
    const { navigation } = this;
    const { scope, info, played } = navigation;
    const timeline = this.#timeline;
    const { storyboard, capture, animations } = timeline;
    if (!storyboard || !capture || !played) return;
    const hasPlayed = animations[0]?.animation.playState === "finished";
    timeline.isAhead = false;
    timeline.hasNewPage = true;
    this.waiting.end("finished");

    const tile = this.#tile;
    const readOwnTags = (pages: Element[]) => tile && readTags(pages, played.choice.effect);
    let fliesOn = false;
    timeline.redraw?.(() => {
      const next = takeSnapshot(scope, { settled: true, readTags: readOwnTags });
      // The picture that is about to be taken leaves out what flies.
      fliesOn = !!tile?.flyOn(next.tags, storyboard, timeline);
      // A turn would play the plan backwards, in which the picture has the place that was guessed.
      timeline.storyboard = { ...storyboard, next, motion: tile ? undefined : storyboard.motion };
      return next;
    });
    if (timeline.isOver) return;
    if (tile?.shown && !fliesOn) timeline.play(tile.shown, FADE_OUT);
    if (this.#cover && hasPlayed) timeline.play(this.#cover, FADE_OUT);
    else this.#cover?.remove();
    routeInput(timeline, capture);

    if (info.direction === "back") return;
    const step = scope.router.history.position().entry.steps[scope.key];
    if (step && (played.choice.isPicked || played.choice.source)) playedBy.set(step, played.choice);
    addToTrail(navigation, capture);
  }
}
