import type { GestureHost } from "../../core/player.js";
import type { Scope } from "../../core/scope.js";
import { rectOf, styleOf } from "../../dom/measure.js";
import { holds } from "../../motion/rect.js";
import type { StagedRun } from "../../play/run.js";
import { measureView } from "../../play/view.js";
import { isOnPage, isScreenTaken, NEAR } from "../page-drag.js";
import type { Contender, Offer } from "../recogniser.js";
import { hasRival } from "../rivals.js";
import { entersAgainst } from "./scrub.js";
import { startSwipe, type Swipe } from "./swipe.js";
import { edgeOf, keptBehind } from "./trail.js";

/** The effects that are pulled down. */
const FALLING = /^(pinterest|instagram|sheet)$/;

/** How much of the push to a scope's page is still to play, if a drag this way can undo it. */
function restOfPush(host: GestureHost, scope: Scope, sign: number): number {
  const playing = host.playing();
  const run = playing?.run as StagedRun | undefined;
  if (playing?.scope !== scope || playing.navigation.direction === "back") return 0;
  if (!run?.motion || !run.show || entersAgainst(run.motion.plan, sign)) return 0;
  const rest = 1 - run.playback.progress();
  return rest * run.show.box.width < NEAR ? 0 : rest;
}

/** Says which presses may become a swipe back. */
export function createContender(host: GestureHost): Contender {
  let swipe: Swipe | undefined;

  function offerIn(scope: Scope, press: PointerEvent, path: Element[]): Offer | undefined {
    const kept = keptBehind(scope);
    const edge = kept && edgeOf(scope);
    if (!kept || edge === undefined) return;
    const view = measureView(scope);
    if (!isOnPage(view, path)) return;

    const start = (sign: number): Swipe | undefined => {
      if (kept !== keptBehind(scope)) return;
      const share = restOfPush(host, scope, sign);
      // To wait for the end of a transition would lose the finger to the browser.
      host.playing()?.end("swipe");
      swipe = startSwipe(host, scope, kept, { sign, share });
      return swipe;
    };
    const { box, clip, bars } = view;
    const sign = styleOf(view.host).direction === "rtl" ? -1 : 1;
    const fromEdge = (press.x - (sign > 0 ? box.left : box.right)) * sign;
    // While the page is still arriving, the strip reaches to where its edge is drawn.
    const gap = restOfPush(host, scope, sign) * box.width;
    const isInStrip = fromEdge >= -edge && fromEdge <= edge + gap;
    const goesSideways = isInStrip && !hasRival(press, path, view.host, "sideways");
    const goesDown =
      FALLING.test(kept.choice.effect.name) &&
      holds(clip.open, press) &&
      !hasRival(press, path, view.host, "down");
    if (!goesSideways && !goesDown) return;

    // The native engine takes the bars out of hit testing.
    const isOnBar = bars.some((bar) => holds(rectOf(bar), press));
    const stopsPush = gap > 0 && goesSideways && !goesDown && !isOnBar && holds(clip.open, press);
    const stopped = stopsPush ? start(sign) : undefined;
    const lapse = stopped?.wait(press);
    return {
      lapse,
      accept({ x, y }) {
        const falls = y > Math.abs(x);
        const isMeant = falls ? goesDown : goesSideways && x * sign > Math.abs(y);
        if (isMeant) return (stopped ?? start(falls ? 0 : sign))?.grab(press);
      },
    };
  }

  return {
    catch: (press) => swipe?.catch(press),
    offer(press, path) {
      if (isScreenTaken()) return;
      // An inner scope comes later.
      for (const scope of host.scopes().reverse()) {
        const offer = offerIn(scope, press, path);
        if (offer) return offer;
      }
    },
  };
}
