import { rectOf } from "../../dom/measure.js";
import { takeSnapshot, type Snapshot } from "../../layout/snapshot.js";
import { hasPoint, rect, type Point } from "../../motion/rect.js";
import { mountedScopes, type Scope } from "../../navigation/scope.js";
import { player } from "../../player/player.js";
import { progressOf } from "../../timeline/playback.js";
import { isOnPage, isScreenTaken, NEAR } from "../page-drag.js";
import type { Contender, Offer } from "../recogniser.js";
import { hasRival } from "../rivals.js";
import { Pager, type Opening } from "./pager.js";
import { pageOf, rowOf } from "./row.js";

/** A thumb that scrolls starts in an arc, so a drag has to be this much more sideways than not. */
const BIAS = 1.5;

const isSideways = ({ x, y }: Point): boolean => Math.abs(x) > BIAS * Math.abs(y);

/** The page, and the room below a short one. */
const areaOf = ({ box, clip }: Snapshot) =>
  rect(box.left, box.top, box.width, clip.open.bottom - box.top);

/** Where a slide between two tabs has got to, if one is playing in a scope. */
function readSlide(scope: Scope): Opening | undefined {
  const playing = player.playing();
  const timeline = playing?.timeline;
  if (playing?.scope !== scope || !timeline || playing.played?.choice.effect.name !== "slide")
    return;
  const pose = timeline.storyboard?.motion?.plan.new(progressOf(timeline));
  const offset = new DOMMatrix(pose?.transform as string).e;
  const path = playing.info.from;
  if (Math.abs(offset) >= NEAR) return { sign: Math.sign(offset), path, offset };
}

/** Says which presses may drag tabs. */
export class TabPresses implements Contender {
  private latest?: Pager;

  /** The pager that is on screen in a scope. */
  pagerIn(scope: Scope): Pager | undefined {
    const { latest } = this;
    return latest?.scope === scope && !latest.timeline.isOver ? latest : undefined;
  }

  offer(press: PointerEvent, path: Element[]): Offer | undefined {
    const { latest } = this;
    if (latest?.spread && !latest.timeline.isOver) {
      const { box, page } = latest.spread;
      const isNear = Math.abs(latest.readOffset()) < NEAR;
      if (!hasPoint(box, press) || !isOnPage(page, path)) return void latest.hurry();
      if (!isNear || latest.isWaiting()) return this.offerToCatch(latest, press);
      latest.timeline.end("gesture");
    }
    // A sideways drag pans a page that has been pinched open.
    if (isScreenTaken() || (visualViewport?.scale ?? 1) > 1.01) return;
    // An inner scope comes later.
    for (const scope of [...mountedScopes].reverse()) {
      const offer = this.offerIn(scope, press, path);
      if (offer) return offer;
    }
  }

  private offerToCatch(pager: Pager, press: PointerEvent): Offer {
    return {
      lapse: pager.wait(press),
      accept: (moved) =>
        isSideways(moved) && !pager.timeline.isOver ? pager.grab(press) : undefined,
    };
  }

  private offerIn(scope: Scope, press: PointerEvent, path: Element[]): Offer | undefined {
    const row = rowOf(scope);
    if (!row?.has(pageOf(scope))) return;
    const snapshot = takeSnapshot(scope);
    if (!isOnPage(snapshot, path) || !hasPoint(areaOf(snapshot), press)) return;
    if (hasRival(press, path, snapshot.host, "sideways")) return;

    const start = (opening: Opening): Pager | undefined => {
      player.playing()?.end("gesture");
      this.latest = new Pager(scope, row, opening);
      return this.pagerIn(scope);
    };
    // The native engine takes the bars out of hit testing.
    const isOnBar = snapshot.bars.some((bar) => hasPoint(rectOf(bar), press));
    const slide = isOnBar ? undefined : readSlide(scope);
    const stopped = slide && start(slide);
    if (stopped) return this.offerToCatch(stopped, press);

    const { arrival } = scope;
    return {
      accept(moved) {
        if (!isSideways(moved) || scope.arrival !== arrival) return;
        return start({ sign: Math.sign(moved.x), offset: 0 })?.grab(press);
      },
    };
  }
}
