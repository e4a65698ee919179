import { rectOf } from "../../dom/measure.js";
import { takeSnapshot } from "../../layout/snapshot.js";
import { hasPoint } from "../../motion/rect.js";
import { mountedScopes, type Scope } from "../../navigation/scope.js";
import { player } from "../../player/player.js";
import { progressOf } from "../../timeline/playback.js";
import { isOnPage, isScreenTaken, NEAR } from "../page-drag.js";
import type { Contender, Offer } from "../recogniser.js";
import { hasRival } from "../rivals.js";
import { entersAgainst } from "./scrub.js";
import { startSwipe, type Swipe } from "./swipe.js";
import { edgeOf, keptBehind } from "./trail.js";

/** The effects that are pulled down. */
const FALLING = /^(pinterest|instagram|sheet)$/;

/** How much of the push to a scope's page is still to play, if a drag this way can undo it. */
function restOfPush(scope: Scope, sign: number): number {
  const playing = player.playing();
  if (playing?.scope !== scope || playing.info.direction === "back") return 0;
  const { motion, box } = playing.timeline?.storyboard ?? {};
  if (!motion || !box || entersAgainst(motion.plan, sign)) return 0;
  const rest = 1 - progressOf(playing.timeline);
  return rest * box.width < NEAR ? 0 : rest;
}

/** Says which presses may become a swipe back. */
export function createContender(): Contender {
  let swipe: Swipe | undefined;

  function offerIn(scope: Scope, press: PointerEvent, path: Element[]): Offer | undefined {
    const kept = keptBehind(scope);
    const edge = kept && edgeOf(scope);
    if (!kept || edge === undefined) return;
    const snapshot = takeSnapshot(scope);
    if (!isOnPage(snapshot, path)) return;

    const start = (sign: number): Swipe | undefined => {
      if (kept !== keptBehind(scope)) return;
      const share = restOfPush(scope, sign);
      // To wait for the end of a transition would lose the finger to the browser.
      player.playing()?.end("gesture");
      swipe = startSwipe(scope, kept, { sign, share });
      return swipe;
    };
    const { box, clip, bars } = snapshot;
    const sign = snapshot.isRtl ? -1 : 1;
    const fromEdge = (press.x - (sign > 0 ? box.left : box.right)) * sign;
    // While the page is still arriving, the strip reaches to where its edge is drawn.
    const gap = restOfPush(scope, sign) * box.width;
    const isInStrip = fromEdge >= -edge && fromEdge <= edge + gap;
    const goesSideways = isInStrip && !hasRival(press, path, snapshot.host, "sideways");
    const goesDown =
      FALLING.test(kept.choice.effect.name) &&
      hasPoint(clip.open, press) &&
      !hasRival(press, path, snapshot.host, "down");
    if (!goesSideways && !goesDown) return;

    // The native engine takes the bars out of hit testing.
    const isOnBar = bars.some((bar) => hasPoint(rectOf(bar), press));
    const stopsPush =
      gap > 0 && goesSideways && !goesDown && !isOnBar && hasPoint(clip.open, press);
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
      for (const scope of [...mountedScopes].reverse()) {
        const offer = offerIn(scope, press, path);
        if (offer) return offer;
      }
    },
  };
}
