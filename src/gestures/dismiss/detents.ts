// A detent is a progress of the sheet's own motion, at which its flight lands and is kept. So its
// exit, its backdrop and what recedes behind it all go on from there, as from any other moment.
import { closest, isShown, unshadowed } from "../../dom/element.js";
import { prefersReducedMotion, TOP_LAYER } from "../../dom/screen.js";
import { liveFlights, planFlight, takeOver } from "../../elements/flight.js";
import type { Flight, Launch, Moment, Phase } from "../../elements/phase.js";
import { attempt, reject } from "../../errors.js";
import type { Pose } from "../../motion/keyframes.js";
import { resolveSpring } from "../../motion/options.js";
import { readExit, type Exit } from "./exit.js";
import { findShareForFocus, takeFocus } from "./focus.js";
import { isDismissed } from "./let-go.js";
import type { DismissOptions } from "./options.js";

/** What the app has given the element last. */
export type ReadGiven = () => { options: DismissOptions; describe?: () => Phase };

/** A sheet with detents. */
export class Detents {
  /** The detent that it is at, or on its way to. Absent until it has opened. */
  share?: number;
  #asked?: number;
  #told?: number;
  /** The flight to that detent. Any other is a finger's, or a dismissal. */
  #flight?: Flight;
  /** Its size when that was planned. */
  #size = "";

  constructor(
    readonly element: Element,
    private readonly readGiven: ReadGiven,
  ) {
    const own = unshadowed(element as HTMLElement);
    new ResizeObserver(() => attempt(() => this.#onResize())).observe(element, {
      box: "border-box",
    });
    own.addEventListener("focusin", () => attempt(() => this.#revealFocus()));
    own.addEventListener("wheel", (event) => attempt(() => this.#onWheel(event)), {
      passive: false,
    });
  }

  /** From the lowest up. Empty once the app gives none any longer. */
  get shares(): number[] {
    return [...(this.readGiven().options.detents ?? [])].sort((a, b) => a - b);
  }

  get isAtHighest(): boolean {
    return this.share === (this.shares.at(-1) ?? this.share);
  }

  /** The progress of an exit at which a share of the sheet shows. */
  progressOf(share: number, exit: Exit): number {
    return 1 - ((1 - share) * exit.size) / exit.length;
  }

  /** Plans the entrance. */
  enter(phase: Phase, from?: Moment): Launch | undefined {
    const { detents, detent } = this.readGiven().options;
    this.#asked = detent;
    this.#told = undefined;
    if (!isShown(this.element)) return;
    return this.#plan(
      detent ?? detents?.[0] ?? 1,
      phase,
      readExit(this.element, () => phase),
      from,
    );
  }

  /** The app has rendered, and whatever was to enter has begun to. */
  update(): void {
    const { detents, detent } = this.readGiven().options;
    const isNew = detent !== undefined && detent !== this.#asked;
    this.#asked = detent;
    if (isDismissed(this.element)) return;
    // With no entrance, as when it has come from the server.
    if (this.share === undefined) this.#jump(detent ?? detents?.[0] ?? 1);
    else if (isNew && detent !== this.share) this.moveTo(detent);
    else if (!(detents ?? [1]).includes(this.share)) this.moveTo(detents?.[0] ?? 1);
  }

  /** Sends it to a detent from wherever it is, at the speed that it has. */
  moveTo(share: number): void {
    const { element } = this;
    const { describe } = this.readGiven();
    if (!describe || !isShown(element)) return void takeOver(element);
    const exit = readExit(element, describe);
    const from = takeOver(element) ?? { progress: 1, velocity: 0 };
    // Its callbacks are for the real entrance and exit alone.
    const { css, tick, spring } = exit.phase;
    const flight = this.#plan(share, { css, tick, spring }, exit, from)?.(() => {});
    if (flight) liveFlights.set(element, flight);
  }

  #plan(share: number, phase: Phase, exit: Exit, from?: Moment): Launch | undefined {
    const { css } = phase;
    if (exit.isFree || !css) {
      return reject("an effect with detents", "one that slides, such as sheet()", "another");
    }
    const goal = this.progressOf(share, exit);
    const isStill = prefersReducedMotion();
    // A sheet that went past its place would leave the edge of the screen.
    const spring = { ...resolveSpring(phase.spring), clamp: true };
    const start = from || isStill ? { progress: 0, velocity: 0, ...from, css } : undefined;
    const launch = planFlight(this.element, { ...phase, spring }, goal, start);
    if (!launch) return;
    this.share = share;
    this.#size = this.#readSize();
    return () => {
      const flight = launch(() => attempt(() => this.#land(share)));
      if (!isStill) return (this.#flight = flight);
      // It is there at once, and its exit is a fade.
      finish(flight);
      const fade: Pose = (progress) => ({ ...css(goal), opacity: progress / goal });
      return (this.#flight = { ...flight, stop: () => ({ ...flight.stop(), css: fade }) });
    };
  }

  #jump(share: number): void {
    this.moveTo(share);
    if (this.#isOwnFlight()) finish(this.#flight!);
  }

  #isOwnFlight = (): boolean => !!this.#flight && liveFlights.get(this.element) === this.#flight;

  #readSize(): string {
    const { offsetWidth, offsetHeight } = unshadowed(this.element as HTMLElement);
    return `${offsetWidth} ${offsetHeight}`;
  }

  /** Its poses are in px, which a turn of the phone or an on-screen keyboard makes wrong. */
  #onResize(): void {
    if (!isShown(this.element)) {
      takeOver(this.element);
      this.share = undefined;
    } else if (this.share === undefined) {
      this.update();
    } else if (this.#isOwnFlight() && this.#readSize() !== this.#size) {
      const hasLanded = this.#flight?.animation.playState === "finished";
      if (hasLanded) this.#jump(this.#detentForFocus(this.share));
      else this.moveTo(this.share);
    }
  }

  #onWheel(event: WheelEvent): void {
    const { target, ctrlKey, deltaX, deltaY } = event;
    const isInPopup = closest(target as Element, TOP_LAYER) !== closest(this.element, TOP_LAYER);
    if (ctrlKey || isInPopup || Math.abs(deltaX) > Math.abs(deltaY)) return;
    if (this.isAtHighest || !this.#isOwnFlight()) return;
    event.preventDefault();
    if (deltaY > 0) this.moveTo(this.shares.at(-1)!);
  }

  /** The least share at which the focus shows. */
  #shareForFocus(): number {
    const { describe } = this.readGiven();
    return describe ? findShareForFocus(this.element, describe) : 0;
  }

  /** The lowest detent, from `share` up, at which it does. */
  #detentForFocus(share: number): number {
    const { shares } = this;
    const needed = Math.max(share, this.#shareForFocus());
    return shares.find((each) => each >= needed) ?? shares.at(-1) ?? 1;
  }

  #revealFocus(): void {
    const { share } = this;
    // What a dialog focuses as it opens is not the user's choice.
    if (share === undefined || this.#told === undefined || !this.#isOwnFlight()) return;
    const enough = this.#detentForFocus(share);
    if (enough > share) this.moveTo(enough);
  }

  #land(share: number): void {
    if (this.#shareForFocus() > share) takeFocus(this.element);
    if (share === this.#told) return;
    this.#told = share;
    this.readGiven().options.onDetent?.(share);
  }
}

function finish({ animation, followers = [] }: Flight): void {
  for (const each of [animation, ...followers]) each.finish();
}
