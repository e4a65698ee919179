import { styleOf } from "../../dom/measure.js";
import { prefersReducedMotion } from "../../dom/screen.js";
import type { Style } from "../../motion/keyframes.js";
import type { SpringOptions } from "../../motion/options.js";
import { overlaps, rect, type Point, type Rect } from "../../motion/rect.js";
import { AT_REST, startGlide, type Drift, type Glide } from "./glide.js";
import { glideHeight, type HeightGlide } from "./height.js";
import { liftLeavers, placeLeavers, type Leaver } from "./lift-ghosts.js";
import { hasMoved, moveBy, planMove, ROUNDING, type Move } from "./moves.js";
import { measurePlaces, measureSight } from "./places.js";
import { noteScrolling, readScrollShifts, stopAnchoring, undoClamping } from "./scroll-shift.js";

/** What a list was like when it was last measured. */
interface Layout {
  places: Map<HTMLElement, Rect>;
  height: number;
  windowWidth: number;
}

const styleAt = ({ x, y }: Point): Style => ({ translate: `${x}px ${y}px` });

/** Whether the place of some child has gone down by a distance. */
function hasRowMoved(before: Layout, after: Layout, distance: number): boolean {
  return [...after.places].some(([child, { top }]) => {
    const old = before.places.get(child);
    return !!old && Math.abs(top - old.top - distance) <= ROUNDING;
  });
}

/** A container, with the places of its children, and the motion that takes them there. */
export class List {
  spring?: SpringOptions;
  private layout?: Layout;
  private readonly glides = new Map<HTMLElement, Glide>();
  private heightGlide?: HeightGlide;

  constructor(readonly container: HTMLElement) {}

  isResizing(): boolean {
    return !!this.heightGlide;
  }

  /** Takes note of the layout, and moves nothing. */
  measure(): void {
    this.layout = this.readLayout();
    noteScrolling(this.container);
  }

  /** The children have changed. Takes each from where it was seen to where it now belongs. */
  animate(): void {
    const { container, layout: before } = this;
    const heightDrift = this.heightGlide?.read() ?? AT_REST;
    this.stopResizing();
    const leavers = this.liftLeavers();
    if (!before) return this.measure();

    const after = this.readLayout();
    this.layout = after;
    const shifts = readScrollShifts(container, (distance) => hasRowMoved(before, after, distance));
    const isStill =
      before.windowWidth !== after.windowWidth || document.hidden || prefersReducedMotion();
    const extra = { x: 0, y: before.height + heightDrift.offset.y - after.height };
    if (!isStill) this.resize(after, { ...heightDrift, offset: extra });
    const scrolled = undoClamping(shifts, this.isResizing());
    noteScrolling(container);

    const moves = isStill ? undefined : this.takeMoves(before, after, scrolled);
    placeLeavers(container, leavers, scrolled);
    if (moves) this.play(moves);
    else this.stop();
  }

  stop(): void {
    for (const child of this.glides.keys()) this.stopGlide(child);
    this.stopResizing();
  }

  private readLayout(): Layout {
    const { container, layout } = this;
    const places = measurePlaces(container);
    const height = layout && this.heightGlide ? layout.height : container.offsetHeight;
    return { places, height, windowWidth: innerWidth };
  }

  private liftLeavers(): Leaver[] {
    let sight: Rect | undefined;
    return liftLeavers(this.container, (child) => {
      const place = this.layout?.places.get(child);
      const { offset } = this.stopGlide(child);
      const seen = place && moveBy(place, offset.x, offset.y);
      sight ??= measureSight(this.container);
      return seen && overlaps(seen, sight) ? seen : undefined;
    });
  }

  /** Lets the height follow, if the lower edge is in sight at any time. */
  private resize({ places, height }: Layout, drift: Drift): void {
    const { container } = this;
    const extra = drift.offset.y;
    if (Math.abs(extra) <= ROUNDING && !drift.velocity.y) return;
    const top = height + Math.min(0, extra) - 1;
    const sweep = rect(0, top, container.offsetWidth, Math.abs(extra) + 2);
    if (!overlaps(sweep, measureSight(container, { isOuter: true }))) return;
    const [last, place] = [...places].at(-1) ?? [];
    const isFlush = place && Math.abs(place.bottom - height) <= ROUNDING;
    this.heightGlide = glideHeight(container, isFlush ? last : undefined, drift, this.spring);
    this.heightGlide.animation.onfinish = () => {
      this.stopResizing();
      this.measure();
    };
  }

  /** Stops each child whose place has changed, and plans its way there. The others go on. */
  private takeMoves(before: Layout, after: Layout, scrolled: number): Map<HTMLElement, Move> {
    const sight = measureSight(this.container);
    const moves = new Map<HTMLElement, Move>();
    for (const [child, known] of before.places) {
      const old = moveBy(known, 0, scrolled);
      const place = after.places.get(child);
      if (place && !hasMoved(old, place)) continue;
      const drift = this.stopGlide(child);
      const move = place && planMove(old, drift, place, sight);
      if (move) moves.set(child, move);
    }
    return moves;
  }

  private play(moves: Map<HTMLElement, Move>): void {
    const starts = [...moves].flatMap(([child, move]) => {
      const { position, translate } = styleOf(child);
      // The place of these changes as the page scrolls.
      if (position === "sticky" || position === "fixed") return [];
      // Adding keeps the child's own shift, at the price of the compositor.
      const composite: CompositeOperation = translate === "none" ? "replace" : "add";
      return { child, move, composite };
    });
    let longest = 0;
    for (const { child, move, composite } of starts) {
      const glide = startGlide(child, styleAt, move, {
        spring: this.spring,
        goal: move.goal,
        composite,
      });
      glide.animation.onfinish = () => this.glides.delete(child);
      this.glides.set(child, glide);
      longest = Math.max(longest, glide.duration);
    }
    if (longest) stopAnchoring(this.container, longest);
  }

  /** Returns how the child was moving. */
  private stopGlide(child: HTMLElement): Drift {
    const glide = this.glides.get(child);
    const drift = glide?.read() ?? AT_REST;
    glide?.animation.cancel();
    this.glides.delete(child);
    return drift;
  }

  private stopResizing(): void {
    this.heightGlide?.stop();
    this.heightGlide = undefined;
  }
}
