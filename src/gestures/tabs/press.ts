import type { GestureHost } from "../../core/player.js";
import type { Scope } from "../../core/scope.js";
import { rectOf } from "../../dom/measure.js";
import { holds, rect, type Point } from "../../motion/rect.js";
import type { StagedRun } from "../../play/run.js";
import { measureView, type View } from "../../play/view.js";
import { isOnPage, isScreenTaken, NEAR } from "../page-drag.js";
import type { Contender, Offer } from "../recogniser.js";
import { hasRival } from "../rivals.js";
import { Pager, type Opening } from "./pager.js";
import { pageOf, rowOf } from "./row.js";

/** A thumb that scrolls starts in an arc, so a drag has to be this much more sideways than not. */
const BIAS = 1.5;

const isSideways = ({ x, y }: Point): boolean => Math.abs(x) > BIAS * Math.abs(y);

/** The page, and the room below a short one. */
const areaOf = ({ box, clip }: View) =>
  rect(box.left, box.top, box.width, clip.open.bottom - box.top);

/** Where a slide between two tabs has got to, if one is playing in a scope. */
function readSlide(host: GestureHost, scope: Scope): Opening | undefined {
  const playing = host.playing();
  const run = playing?.run as StagedRun | undefined;
  if (playing?.scope !== scope || !run?.motion || run.shown?.choice.effect.name !== "slide") return;
  const { transform } = run.motion.plan.new(run.playback.progress());
  const offset = new DOMMatrix(transform as string).e;
  const path = playing.navigation.from;
  if (Math.abs(offset) >= NEAR) return { sign: Math.sign(offset), path, offset };
}

/** Says which presses may drag tabs. */
export class TabPresses implements Contender {
  private latest?: Pager;

  constructor(private readonly host: GestureHost) {}

  /** The pager that is on screen in a scope. */
  pagerIn(scope: Scope): Pager | undefined {
    const { latest } = this;
    return latest?.scope === scope && !latest.stage.ended ? latest : undefined;
  }

  offer(press: PointerEvent, path: Element[]): Offer | undefined {
    const { latest } = this;
    if (latest?.spread && !latest.stage.ended) {
      const { box, page } = latest.spread;
      const isNear = Math.abs(latest.readOffset()) < NEAR;
      if (!holds(box, press) || !isOnPage(page.view, path)) return void latest.hurry();
      if (!isNear || latest.isWaiting()) return this.offerToCatch(latest, press);
      latest.stage.end("swipe");
    }
    // A sideways drag pans a page that has been pinched open.
    if (isScreenTaken() || (visualViewport?.scale ?? 1) > 1.01) return;
    // An inner scope comes later.
    for (const scope of this.host.scopes().reverse()) {
      const offer = this.offerIn(scope, press, path);
      if (offer) return offer;
    }
  }

  private offerToCatch(pager: Pager, press: PointerEvent): Offer {
    return {
      lapse: pager.wait(press),
      accept: (moved) => (isSideways(moved) && !pager.stage.ended ? pager.grab(press) : undefined),
    };
  }

  private offerIn(scope: Scope, press: PointerEvent, path: Element[]): Offer | undefined {
    const { host } = this;
    const row = rowOf(scope);
    if (!row?.has(pageOf(scope))) return;
    const view = measureView(scope);
    if (!isOnPage(view, path) || !holds(areaOf(view), press)) return;
    if (hasRival(press, path, view.host, "sideways")) return;

    const start = (opening: Opening): Pager | undefined => {
      host.playing()?.end("swipe");
      this.latest = new Pager(host, scope, row, opening);
      return this.pagerIn(scope);
    };
    // The native engine takes the bars out of hit testing.
    const isOnBar = view.bars.some((bar) => holds(rectOf(bar), press));
    const slide = isOnBar ? undefined : readSlide(host, scope);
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
