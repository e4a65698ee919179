import { captureNothing } from "../../../polyfill/engine.js";
import type { Scope } from "../../core/scope.js";
import { unshadowed } from "../../dom/element.js";
import { OWN_ID } from "../../dom/ours.js";
import { sampleCurve, type Curve } from "../../motion/curve.js";
import type { Style, Track } from "../../motion/keyframes.js";
import { mix } from "../../motion/mix.js";
import type { Rect } from "../../motion/rect.js";
import { arrange } from "../../play/arrange.js";
import type { LayerName, OldAndNew, Stage } from "../../play/engine.js";
import { planShow, type Side } from "../../play/plan.js";
import { createStage } from "../../play/stage.js";
import { measureView } from "../../play/view.js";
import { findKeptTab, readTab, type KeptTab } from "./kept.js";

/** The page's motion from one offset to another, in px. */
export interface Glide {
  from: number;
  to: number;
  curve: Curve;
  /** When it began, on the document's timeline. */
  since: number;
}

/** The live page and one neighbour, side by side on an overlay. */
export interface Spread {
  stage: Stage;
  box: Rect;
  page: Side;
  /** The sign of the offsets that bring the neighbour into view. */
  sign: number;
  /** The neighbour. There is none beyond the first and the last tab. */
  path?: string;
  picture?: KeptTab;
  /** Stands still, with the page this many px to the right of its place. */
  draw(offset: number): void;
  /** Plays on the compositor, because the router renders the next tab meanwhile. */
  play(glide: Glide): void;
}

const STILL = {
  plan: { old: () => ({}), new: () => ({}) },
  curve: { duration: 1, at: () => 0 },
};

/** Shows a scope's page with the tab at `path`, or the bare backing, beside it. */
export function showSpread(scope: Scope, sign: number, path?: string): Spread | undefined {
  const page = readTab(scope);
  const picture = path === undefined ? undefined : findKeptTab(scope, path, page);
  const neighbour = picture?.side ?? page;
  const arrangement = arrange(neighbour.view, page.view);
  if (!arrangement) return;
  const { box } = arrangement;
  const show = planShow(STILL, arrangement, neighbour, page);

  const stage = createStage();
  const layers = new Map<LayerName, HTMLElement>();
  const placeLayer = (element: Element, track: Track): void => {
    stage.hold(element, { ...track.still, willChange: "transform" });
    layers.set(track === show.layers.new ? "new" : "old", element as HTMLElement);
  };
  try {
    const capture = picture?.capture ?? captureNothing();
    void capture.show(page, show, () => measureView(scope), {
      ...stage,
      play: placeLayer,
      get ended() {
        return stage.ended;
      },
    });
  } catch (error) {
    stage.end("mistake");
    throw error;
  }
  if (stage.ended) return;

  const fades =
    scope.config.reducedMotion !== "ignore" && matchMedia("(prefers-reduced-motion)").matches;
  const posesAt = (offset: number): OldAndNew<Style> => {
    if (fades) return { old: {}, new: { opacity: 1 - Math.abs(offset) / box.width } };
    return {
      old: { transform: `translateX(${offset - sign * box.width}px)` },
      new: { transform: `translateX(${offset}px)` },
    };
  };
  const playing: Animation[] = [];
  const stop = (): void => playing.splice(0).forEach((animation) => animation.cancel());
  stage.defer(stop);

  function draw(offset: number): void {
    stop();
    for (const [name, element] of layers) Object.assign(element.style, posesAt(offset)[name]);
  }

  function play({ from, to, curve, since }: Glide): void {
    draw(to);
    for (const [name, element] of layers) {
      const keyframes = sampleCurve(curve, (done, offset) => ({
        ...posesAt(mix(from, to, done))[name],
        offset,
      }));
      const timing = { duration: curve.duration, fill: "backwards", id: OWN_ID } as const;
      const animation = unshadowed(element).animate(keyframes, timing);
      animation.startTime = since;
      playing.push(animation);
    }
  }

  return { stage, box, page, sign, path, picture, draw, play };
}
