import { styleOf } from "../../dom/measure.js";
import { attempt } from "../../errors.js";
import type { Curve } from "../../motion/curve.js";
import { mix } from "../../motion/mix.js";
import { hasPoint } from "../../motion/rect.js";
import type { Scope } from "../../navigation/scope.js";
import { restoreScope } from "../../navigation/scroll.js";
import { samePath } from "../../rules/paths.js";
import { Timeline } from "../../timeline/timeline.js";
import { goTo } from "../go-to.js";
import { deliverAfter, HURRIED, releaseCurve, takeScreen } from "../page-drag.js";
import type { Drag } from "../recogniser.js";
import { createSpeedometer, leaves } from "../speed.js";
import { scrollsToPicture } from "./kept.js";
import { distanceFor, resist } from "./resist.js";
import { pageOf, type Row } from "./row.js";
import { showSpread, type Glide, type Spread } from "./spread.js";

/** How a pager begins. */
export interface Opening {
  /** The sign of the offsets that show a neighbour, and that neighbour if it is not the row's. */
  sign: number;
  path?: string;
  offset: number;
}

const offsetAt = ({ from, to, curve, since }: Glide, time: number): number =>
  mix(from, to, curve.at(time - since));

/**
 * A scope's tabs under the finger, from the first move until a page is at rest. Its state is the
 * offset of the live page. When the router brings the neighbour, that is the live page, a width
 * further on, and on its way home like any other.
 */
export class Pager {
  readonly timeline = new Timeline();
  spread?: Spread;
  /** In px to the right of the page's place, unless it is gliding. */
  private offset: number;
  private glide?: Glide;
  /** Where the finger would be with the page in its place. Present while one holds it. */
  private grip?: { origin: number };
  /** Present while the router is being waited for. */
  private isRefused?: () => boolean;
  private latestPress?: PointerEvent;

  constructor(
    readonly scope: Scope,
    private readonly row: Row,
    { sign, path, offset }: Opening,
  ) {
    this.offset = offset;
    this.timeline.defer(() => this.spread?.timeline.end("gesture"));
    takeScreen(scope, this.timeline, () => this.tick());
    this.timeline.on("popstate", () => this.timeline.end("gesture"));
    this.timeline.on("wheel", () => this.hurry());
    this.show(sign, path)?.draw(offset);
  }

  /** How far the page is from its place now. */
  readOffset(): number {
    return this.glide ? offsetAt(this.glide, performance.now()) : this.offset;
  }

  /** Whether the router has been asked for the neighbour, and has not brought it yet. */
  isWaiting(): boolean {
    return !!this.isRefused;
  }

  /** Takes hold of the page where it is. */
  grab(press: PointerEvent): Drag {
    this.stop();
    const { offset, spread } = this;
    const isResisting = spread && spread.path === undefined;
    const grip = {
      origin: press.x - (isResisting ? distanceFor(offset, spread.box.width) : offset),
    };
    const speedometer = createSpeedometer(({ x }) => x, press);
    this.grip = grip;
    return {
      move: (event) => {
        speedometer.add(event);
        this.follow(event.x - grip.origin);
      },
      release: (event) => {
        this.grip = undefined;
        this.release(event && speedometer.read(event));
      },
    };
  }

  /** Stands still for a press that may be a tap. Returns what to call if it is no drag. */
  wait(press: PointerEvent): () => void {
    this.stop();
    const { offset, scope, spread } = this;
    const { arrival } = scope;
    this.latestPress = press;
    if (spread) {
      const onPage = { x: press.x - offset, y: press.y };
      const onNeighbour = { x: onPage.x + spread.sign * spread.box.width, y: press.y };
      deliverAfter(this.timeline, press, spread.page.bars, () => {
        const hasLanded = scope.arrival !== arrival;
        // A page that the user has not seen takes no tap, and none takes one for each impatient try.
        if (this.latestPress !== press || (hasLanded && !spread.picture)) return;
        const point = hasLanded ? onNeighbour : onPage;
        return hasPoint(spread.box, point) ? point : undefined;
      });
    }
    return () => this.hurry();
  }

  /** Gets out of the way of a press or a wheel that is meant for something else. */
  hurry(): void {
    if (!this.grip) this.fly(0, HURRIED);
  }

  /** The scope has a new page. */
  arrive(): void {
    const { spread, scope, glide } = this;
    if (!spread || !this.isRefused) return this.timeline.end("gesture");
    this.isRefused = undefined;
    const { picture } = spread;
    // A redirect, or a link that was followed meanwhile, brings another page than the neighbour.
    if (picture && samePath(picture.path, pageOf(scope)) && scrollsToPicture(scope)) {
      restoreScope(scope, picture);
    }

    const shift = spread.sign * spread.box.width;
    this.offset -= shift;
    if (this.grip) this.grip.origin += shift;
    this.glide = glide && { ...glide, from: glide.from - shift, to: glide.to - shift };
    if (glide && !this.readOffset()) return this.timeline.end("gesture");
    const next = this.show(-spread.sign, scope.arrival?.from);
    if (this.glide) next?.play(this.glide);
    else next?.draw(this.offset);
  }

  /** Puts a neighbour beside the page, in place of the one that was there. */
  private show(sign: number, path?: string): Spread | undefined {
    const { scope, timeline } = this;
    const isRtl = styleOf(scope.contents().parent).direction === "rtl";
    const earlier = this.spread;
    this.spread = undefined;
    earlier?.timeline.end("gesture");
    if (timeline.isOver) return;
    const neighbour = path ?? attempt(() => this.row.beside(isRtl ? sign : -sign));
    const spread = attempt(() => showSpread(scope, sign, neighbour));
    if (!spread) return void timeline.end("gesture");
    spread.timeline.defer(() => {
      if (this.spread === spread) timeline.end("gesture");
    });
    this.spread = spread;
    return spread;
  }

  private stop(): void {
    this.offset = this.readOffset();
    this.glide = undefined;
    this.spread?.draw(this.offset);
  }

  /** Moves the page for a finger that has come `distance` px. */
  private follow(distance: number): void {
    let { spread } = this;
    // Once the router is on its way to one neighbour, the other stays out of sight.
    if (spread && distance * spread.sign < 0 && !this.isRefused) spread = this.show(-spread.sign);
    if (!spread) return;
    const { sign, box, path } = spread;
    const followed = sign * Math.min(box.width, Math.max(0, distance * sign));
    this.offset = path === undefined ? resist(distance, box.width) : followed;
    spread.draw(this.offset);
  }

  /** Without a speed, the pointer was not lifted but lost. */
  private release(speed: number | undefined): void {
    const { spread, offset } = this;
    if (!spread || this.timeline.isOver) return;
    const { sign, box, path } = spread;
    if (path === undefined || speed === undefined) return this.fly(0);
    if (!this.isRefused && leaves(offset * sign > box.width / 2, speed * sign)) {
      this.isRefused = () => false;
      this.fly(speed);
      // The page can arrive before this returns.
      const isRefused = goTo(this.scope, () => this.row.navigate(path));
      this.isRefused &&= isRefused;
    } else {
      this.fly(speed);
    }
  }

  /** Sends the page home, or out of sight if the router has been asked for its neighbour. */
  private fly(speed: number, given?: Curve): void {
    const { spread } = this;
    if (!spread || this.timeline.isOver) return;
    const from = this.readOffset();
    const to = this.isRefused ? spread.sign * spread.box.width : 0;
    const curve = given ?? releaseCurve(to - from, speed);
    this.glide = { from, to, curve, since: performance.now() };
    spread.play(this.glide);
  }

  private tick(): void {
    const { glide } = this;
    const now = performance.now();
    if (glide) this.spread?.follow(offsetAt(glide, now));
    if (this.isRefused?.()) {
      this.isRefused = undefined;
      if (glide) this.fly(offsetAt(glide, now + 1) - offsetAt(glide, now));
    } else if (!this.isRefused && glide && now - glide.since >= glide.curve.duration) {
      this.timeline.end("gesture");
    }
  }
}
